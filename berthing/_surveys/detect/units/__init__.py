"""Units, signs and dates that the header does not settle."""
