"""Engineering formulas as plain functions over numbers. No files, no plots."""
