"""`berthing velocity` and `berthing coverage`."""
