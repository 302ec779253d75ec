"""The answers as a terminal shows them."""

from collections.abc import Sequence

from berthing._config.design_inputs import INPUTS
from berthing._fender_design import words
from berthing._fender_design.checks.berth import Berth, Case
from berthing._fender_design.method.quantities import QUANTITIES, digits
from berthing._fender_design.sheets import content
from berthing._fender_design.sheets.content import HEADINGS, Rows
from berthing._fender_design.sheets.result import result_rows
from berthing._language.layout import Block, Facts, Table
from berthing._language.text import Text, joined, listed, say

_FENDERS_EACH_SIDE = 10  # of the chosen one


def _lines(text: str) -> list[str]:
    """The parts of a text that was joined by line ends."""
    if isinstance(text, Text) and text.values.get("separator") == "\n":
        return [line for part in text.values["parts"] for line in _lines(part)]
    return [text]


def _facts(rows: Rows) -> Facts:
    return Facts([(label, joined(_lines(text), "; ")) for label, text in rows])


def _table(name: str, rows: Rows, *, name_last: bool = False) -> list[Block]:
    """Long names go last, so that the numbers stay in view."""
    flat = [[joined(_lines(cell), "; ") for cell in row] for row in [HEADINGS[name], *rows]]
    header, *body = [[*row[1:], row[0]] for row in flat] if name_last else flat
    return ["", Table(header, body)] if rows else []


def _of_the_tables(sources: Sequence[str], case: Case) -> list[Block]:
    korean = [words.KDS_SOURCE] if words.KDS_SOURCE in sources else []
    return [*korean, *content.proofreading(case)]


def wrote(sheet: str | None) -> list[Block]:
    return [say("Wrote the calculation sheet {file}.", file=sheet)] if sheet else []


def of_a_ship(berth: Berth, case: Case, project: str | None) -> list[Block]:
    ship = case.ship
    coefficients = listed(
        f"{QUANTITIES[name].symbol} = {digits(name, case.values[name])}"
        for name in ("cb", "cm", "ce")
    )
    rows = [
        *result_rows(berth, case, [case]),
        [say("Design ship"), ship.text],
        [say("Method"), INPUTS["method"].choices[ship.values["method"]]],
        [say("Coefficients"), coefficients],
        *([[say("Project"), project]] if project else []),
    ]
    notes = [content.angle_note(ship)]
    if case.reliability:
        notes.append(joined([say("Reliability check"), case.reliability.explanation], ": "))
    return [
        _facts(rows),
        *_table("conditions", content.input_rows(case, INPUTS.keys() - {"method"})),
        *_table("references", content.reference_rows(ship.references), name_last=True),
        "",
        *filter(None, notes),
        *_of_the_tables(case.sources, case),
    ]


def _fenders(berth: Berth) -> list[Block]:
    if berth.shown is None:
        return ["", say("The project lists no fenders, so none was checked.")]
    middle = next(index for index, one in enumerate(berth.trials) if one is berth.shown)
    near = berth.trials[max(middle - _FENDERS_EACH_SIDE, 0) : middle + _FENDERS_EACH_SIDE + 1]
    others = say(
        "{count} more fenders are in the sheet and in --json.", count=len(berth.trials) - len(near)
    )
    return [
        *_table("checks", content.check_rows(berth.shown)),
        *_table("fenders", content.fender_rows(berth, near)),
        *([others] if len(near) < len(berth.trials) else []),
    ]


def of_a_berth(berth: Berth, project: str | None) -> list[Block]:
    rows = [[say("Project"), project or "–"], *result_rows(berth, berth.governing, berth.cases)]
    return [
        _facts(rows),
        *_table("ships", content.ship_rows(berth), name_last=True),
        *_fenders(berth),
        "",
        *_of_the_tables(berth.sources, berth.governing),
    ]
