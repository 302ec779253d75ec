"""The worksheet of fenders: each against each ship, and the live choice among them."""

import re

from xlsxwriter.utility import quote_sheetname, xl_col_to_name

from berthing._fender_design import words
from berthing._fender_design.checks.berth import Berth, Case
from berthing._fender_design.checks.declared import CHECKS, ENERGY, SLACK, Check
from berthing._fender_design.checks.trials import Pair, Trial
from berthing._fender_design.method.expressions import in_spreadsheet
from berthing._fender_design.method.quantities import QUANTITIES
from berthing._fender_design.sheets.content import heading_of
from berthing._fender_design.sheets.workbook.cells import NO_VALUE, Cells, allow_only_sound
from berthing._fender_design.sheets.workbook.worksheet import Book, Cell, Worksheet
from berthing._language.text import joined, say

_FIRST_ROW = 3
_UNBOUNDED = 1e9  # the ratio of a check that has no capacity, or that this fender cannot be held to
_RATIO = '[>=1000]"NG";0.000'
_PASSED = '[>1]"NG";"OK"'
# The choice is the least rank: each failed check adds this much to the fender's energy.
_RANK_PER_FAULT = 1e7
_RANK_WITHOUT_ENERGY = 1e9

Kind = frozenset[str]


def _inlined(name: str, pair: Pair) -> str:
    """With every step that depends on the fender written out."""
    if name in pair.ship.values or name not in pair.calculation.steps:
        return f"{{{name}}}"
    formula = in_spreadsheet(pair.calculation.steps[name])
    return "(" + re.sub(r"\{(\w+)\}", lambda found: _inlined(found[1], pair), formula) + ")"


def _ratio(pair: Pair, check: Check) -> float:
    if not pair.makes(check):
        return _UNBOUNDED
    ratio, _ = pair.strain(check)
    return min(ratio, _UNBOUNDED)


class FenderList:
    """Its columns: name, values, verdict and each check's worst ratio. Then, outside the printed
    area, the rank, and each check's ratio for each ship.
    """

    def __init__(self, book: Book, berth: Berth, cells: Cells) -> None:
        self._berth = berth
        self._cells = cells
        self._columns = {name: index for index, name in enumerate(cells.of_fenders, 1)}
        self._ratios = {one: found for one in CHECKS if (found := self._ratio_columns(one))}
        self._verdict_column = len(self._columns) + 1
        self._rank_column = self._verdict_column + len(self._ratios) + 1
        widths = (28, *[11] * (self._rank_column - 1))
        self._page = Worksheet(book, say("Catalogue"), widths)
        self._write_head()
        for trial in berth.trials:
            self._write_row(trial)

    def _range(self, column: int) -> str:
        letter = xl_col_to_name(column)
        last = _FIRST_ROW + len(self._berth.trials) - 1
        return f"{quote_sheetname(self._page.sheet.name)}!${letter}${_FIRST_ROW}:${letter}${last}"

    def picked(self, name: str | None) -> str:
        """A formula for a value of the chosen fender, or for its name."""
        ranks = self._range(self._rank_column)
        column = self._range(self._columns[name] if name else 0)
        return f"INDEX({column},MATCH(MIN({ranks}),{ranks},0))"

    def _ratio_formula(self, case: Case, pair: Pair, check: Check) -> str:
        """With {row} open."""
        if not pair.makes(check):
            return f"{_UNBOUNDED:.0f}"
        demand = _inlined(check.demand, pair) if check.demand else "0"

        def cell(found: re.Match[str]) -> str:
            if (column := self._columns.get(found[1])) is None:
                return self._cells.of_ship(case, found[1])
            return f"${xl_col_to_name(column)}{{row}}"

        ratio = re.sub(r"\{(\w+)\}", cell, f"{demand}/{_inlined(check.capacity, pair)}")
        return f"IFERROR({ratio},{_UNBOUNDED:.0f})"

    def _ratio_columns(self, check: Check) -> list[tuple[Case, dict[Kind, str]]]:
        """Ships that give the same formula share a column."""
        found: dict[tuple[str, ...], tuple[Case, dict[Kind, str]]] = {}
        for case in self._berth.cases:
            if check in self._cells.checks(case):
                pairs = self._cells.pairs[id(case)]
                formulas = {kind: self._ratio_formula(case, pairs[kind], check) for kind in pairs}
                found.setdefault(tuple(formulas.values()), (case, formulas))
        return list(found.values())

    def _write_head(self) -> None:
        page = self._page
        page.line(
            say(
                "Each check shows its demand over its capacity for the worst ship, and passes up "
                "to 1. Change a yellow cell, and the choice follows. To add a fender, run the "
                "command again."
            )
        )
        numbers = [*map(heading_of, self._columns), words.VERDICT]
        numbers += [check.label for check in self._ratios]
        page.add(words.FENDER, *(Cell(text, decimals=0) for text in numbers), style="header")
        unprinted = [say("Order of choice")] + [
            joined([check.label, case.ship.name or ""], ": ")
            for check, columns in self._ratios.items()
            for case, _ in columns
        ]
        for column, text in enumerate(unprinted, self._rank_column):
            page.put(page.row - 2, column, Cell(text, decimals=0), "header")
        last = _FIRST_ROW + len(self._berth.trials) - 1
        for name, column in self._columns.items():
            letter = xl_col_to_name(column)
            allow_only_sound(page, f"{letter}{_FIRST_ROW}:{letter}{last}", name)
        page.sheet.set_landscape()
        page.sheet.repeat_rows(_FIRST_ROW - 2)
        page.sheet.freeze_panes(_FIRST_ROW - 1, 1)

    def _value(self, trial: Trial, name: str) -> Cell:
        decimals = QUANTITIES[name].decimals
        if name in trial.fender.values:
            return Cell(trial.fender.values[name], decimals=decimals, style="input")
        if name in self._cells.shared:  # the berth's panel
            return Cell(self._cells.shared[name].value, name, decimals)
        return Cell(NO_VALUE, decimals=decimals)

    def _write_ratios(self, trial: Trial) -> list[Cell]:
        """Returns each check's worst."""
        page = self._page
        kind = frozenset(trial.fender.values)
        column = self._rank_column + 1
        worst = []
        for check, columns in self._ratios.items():
            ratios = [_ratio(trial.pair_of(case.ship), check) for case, _ in columns]
            first = xl_col_to_name(column)
            for (_, formulas), ratio in zip(columns, ratios, strict=True):
                formula = formulas[kind].format(row=page.row)
                page.sheet.write_formula(page.row - 1, column, formula, None, ratio)
                column += 1
            highest = f"MAX({first}{page.row}:{xl_col_to_name(column - 1)}{page.row})"
            worst.append(Cell(max(ratios), highest, 3, shown=_RATIO if check.demand else _PASSED))
        return worst

    def _rank(self, trial: Trial, faults: str) -> Cell:
        row = self._page.row
        energy = f"{xl_col_to_name(self._columns['fender_energy_kn_m'])}{row}"
        lacks_energy = f"{xl_col_to_name(self._verdict_column + 1)}{row}>1+{SLACK}"
        ranks = f"{_RANK_WITHOUT_ENERGY:.0f}-{energy},{_RANK_PER_FAULT:.0f}*{faults}+{energy}"
        rated, _ = trial.fender.size
        rank = _RANK_PER_FAULT * trial.faults + rated
        stored = _RANK_WITHOUT_ENERGY - rated if trial.fails(ENERGY) else rank
        return Cell(stored, f"IF({lacks_energy},{ranks})", 0)

    def _write_row(self, trial: Trial) -> None:
        page = self._page
        first, last = map(xl_col_to_name, (self._verdict_column + 1, self._rank_column - 1))
        faults = f"SUMPRODUCT(--({first}{page.row}:{last}{page.row}>1+{SLACK}))"
        verdict = Cell(
            "OK" if trial.passes else "NG", f'IF({faults}=0,"OK","NG")', 0, style="result"
        )
        page.put(page.row - 1, self._rank_column, self._rank(trial, faults), "prose")
        values = [self._value(trial, name) for name in self._columns]
        page.add(trial.fender.name or "", *values, verdict, *self._write_ratios(trial))
