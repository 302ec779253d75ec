"""`berthing dimensions`."""
