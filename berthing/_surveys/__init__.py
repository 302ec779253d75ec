"""From a user's file to its rows: `open` it, `detect` its recipe, and replay the `recipe`."""
