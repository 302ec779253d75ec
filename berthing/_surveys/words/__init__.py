"""The words that people write in their files, as data. Replaying a recipe needs none."""
