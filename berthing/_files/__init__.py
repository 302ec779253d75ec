"""Where a study keeps its files, and how they are read and written."""
