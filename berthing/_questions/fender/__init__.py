"""`berthing fender`."""
