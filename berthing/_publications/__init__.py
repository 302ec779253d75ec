"""Recomputes the publications from their own rows and settings."""
