"""Builds the result tables from the dataset."""
