"""From ships to a fender and its report: ships → checks → sheets.

`method` holds formulas and rules as data, which the command, the workbook and the `page` all run.
`projects` reads a project file. The inputs are declared in `_config/design_inputs`.
"""
