"""Making a study, upgrading it, and running its pipeline."""
