"""Statistics as plain functions over numbers and arrays. No files, no plots."""
