"""The report, as HTML and as a workbook."""
