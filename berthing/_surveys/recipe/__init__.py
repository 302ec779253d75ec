"""Recipes: what they hold, how one is written, and how it turns grids into rows."""
