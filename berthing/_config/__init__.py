"""Where a study keeps its files, how they are read and written, and `params.yaml`."""
