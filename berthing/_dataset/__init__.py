"""Turns campaign folders and printed tables into the validated dataset."""
