"""Creates, extends, runs and audits a study folder."""
