"""The section at high and low water, as a chart that follows the cells."""

from xlsxwriter.utility import xl_rowcol_to_cell

from berthing._fender_design.checks.berth import Case
from berthing._fender_design.method.expressions import evaluate
from berthing._fender_design.method.quantities import QUANTITIES
from berthing._fender_design.sheets.section import LEVELS, TIDES
from berthing._fender_design.sheets.workbook.cells import Cells
from berthing._fender_design.sheets.workbook.worksheet import Worksheet
from berthing._language.text import say, translate

_ROWS = 16  # that the chart covers
_FIRST_COLUMN = 8  # of its points, outside the printed area
_HALF = 10  # the width of each tide's half
# Each line, with its colour and width, and its points: a place across, and a level.
_LINES = (
    (say("Water level"), "#56B4E9", 1.5, [(0.5, "water"), (8, "water")]),
    (
        say("Hull"),
        "#1C2530",
        1.5,
        [(2, "keel"), (7, "keel"), (7, "deck"), (2, "deck"), (2, "keel")],
    ),
    (say("Fender panel"), "#D55E00", 5, [(7.25, "panel_bottom"), (7.25, "panel_top")]),
)


def add_section(page: Worksheet, case: Case, cells: Cells) -> None:
    sheet = page.sheet
    language = page.language
    chart = page.book.file.add_chart({"type": "scatter", "subtype": "straight"})
    row = 0
    for half, (tide, *_) in enumerate(TIDES):
        for name, colour, width, points in _LINES:
            first = row
            for across, level in points:
                expression = LEVELS.get(level, level).replace("water", tide)
                formula = "=" + cells.formula(case, expression)
                sheet.write_number(row, _FIRST_COLUMN, half * _HALF + across)
                sheet.write_formula(
                    row, _FIRST_COLUMN + 1, formula, None, evaluate(expression, case.values)
                )
                row += 1
            series = {
                key: [sheet.name, first, column, row - 1, column]
                for key, column in (("categories", _FIRST_COLUMN), ("values", _FIRST_COLUMN + 1))
            }
            line = {"color": colour, "width": width}
            chart.add_series(series | {"name": translate(name, language), "line": line})
    high, low = (QUANTITIES[tide].label for tide, *_ in TIDES)
    title = translate(say("Left: {high}. Right: {low}.", high=high, low=low), language)
    chart.set_title({"name": title, "name_font": {"size": 10}})
    chart.set_legend({"delete_series": list(range(len(_LINES), 2 * len(_LINES)))})
    chart.set_x_axis({"visible": False, "min": 0, "max": 2 * _HALF})
    chart.set_y_axis({"name": "m", "num_format": "0", "major_gridlines": {"visible": False}})
    chart.set_size({"width": 760, "height": 19 * _ROWS})
    sheet.insert_chart(xl_rowcol_to_cell(page.row - 1, 0), chart, {"y_offset": 6})
    page.row += _ROWS
