"""`berthing project`, and the file that it reads."""
