"""The result tables: their columns, and their CSV files."""
