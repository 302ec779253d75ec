"""What every layer shares: errors, files, parameters and the definition of the columns."""
