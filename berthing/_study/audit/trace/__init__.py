"""`berthing trace`."""
