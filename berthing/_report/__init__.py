"""Writes the report pages from the results."""
