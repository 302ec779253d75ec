"""From grids to a recipe and its doubts."""
