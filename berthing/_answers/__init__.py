"""Answers single design questions from stored results."""
