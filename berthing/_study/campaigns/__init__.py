"""Taking a survey's files into a study."""
