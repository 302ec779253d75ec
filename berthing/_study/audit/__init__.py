"""Auditing a revision: what changed, and where a number came from."""
