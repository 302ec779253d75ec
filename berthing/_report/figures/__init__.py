"""Draws the figures, in English and Japanese."""
