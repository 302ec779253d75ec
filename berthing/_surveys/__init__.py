"""Reads tables as people save them: bytes, then a grid, a layout and typed values."""
