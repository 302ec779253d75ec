"""The result tables of the dataset, each declared beside the code that computes it."""
