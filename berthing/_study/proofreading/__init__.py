"""`berthing proofread`: a sheet goes out, and comes back as corrections and a record."""
