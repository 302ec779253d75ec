"""The tables as spreadsheets."""
