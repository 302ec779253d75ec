"""Everything that is said to people: messages, names and errors, in English and Japanese."""
