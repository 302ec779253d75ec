"""What the results were computed from, and whether they are current."""
