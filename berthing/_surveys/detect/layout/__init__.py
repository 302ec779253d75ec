"""Where the tables are, and which column holds which field."""
