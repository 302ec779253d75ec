"""The questions that a study answers. Each command has one module or folder."""
