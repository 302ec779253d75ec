"""From bytes to grids of cells. Nothing here knows what a cell means."""
