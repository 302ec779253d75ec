"""`berthing.fit`."""
