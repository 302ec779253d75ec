"""A module for each topic, with its tables and the findings that are read off them."""
