"""A fit, or one of its values, with all that it came from."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from berthing._answers.readable import optional
from berthing._language.known import known_correction
from berthing._language.layout import Block, Facts, Table
from berthing._language.names import code_name
from berthing._language.numbers import share, speed, tonnage
from berthing._language.text import joined, listed, say
from berthing._model.choice import UNMEASURED, size_range
from berthing._study.audit.trace.answer import Trace, disagreement_blocks
from berthing._tables.csv_files import Row

_MOST_ROWS_SHOWN = 1000


def _shown(row: Row) -> list[Any]:
    velocity = row["velocity_m_s"]
    cell = "!".join(filter(None, [row["source_sheet"], row["source_cell"]]))
    return [
        row["id"],
        f"{row['size']:,.0f}",
        f"{100 * velocity:.4g}" if velocity else say("in the summary"),
        row["source_file"],
        cell or say("row {row}", row=row["source_row"]),
    ]


@dataclass(frozen=True, kw_only=True)
class FitTrace(Trace):
    """With a measured `berth`, the rows, campaigns and corrections are that berth's own.

    `coverage` is that of a curve, or the share that a candidate's step covers at this size.
    """

    group: str
    berth: str | None = optional()
    candidate: str | None = optional()
    steps: list[Row] | None = optional()
    velocity_m_s: float | None = optional()
    upper_bound_m_s: float | None = optional()
    size: float | None = optional()
    coverage: float | None = optional()
    formula: str | None = optional()
    fit: Row
    printed_fit: str | None = optional()
    campaigns: list[Row]
    summary_blocks: list[Row]
    corrected_rows: list[Row]
    differs_from_note170: list[Row]
    parameters: Row
    code: Row
    rows: list[Row] | None = optional()

    def _value(self) -> Iterator[str]:
        if not (self.velocity_m_s and self.size):
            return
        ship = {"name": code_name(self.group), "size": tonnage(self.size, self.fit["size_index"])}
        velocity = speed(self.velocity_m_s)
        if not self.steps:
            message = say("{speed} is the velocity at {coverage:.10g}% coverage ({name}, {size}).")
            yield say(message, speed=velocity, coverage=self.coverage, **ship)
            yield self.formula or ""
            return
        yield say(
            "{speed} is a step that params.yaml gives ({name}, {size}).", speed=velocity, **ship
        )
        if self.coverage is not None:
            yield say("By the fit below, it covers {share}.", share=share(self.coverage))

    def _curve(self) -> Iterator[str]:
        fit = self.fit
        name = code_name(self.group)
        if not fit["n"]:
            yield say("No berthing of {name} in the steps' direction is selected.", name=name)
            return
        sizes = size_range((fit["size_min"], fit["size_max"]), fit["size_index"])
        rows = say("{n} rows, of {range}", n=fit["n"], range=sizes)
        if "alpha" not in fit:
            yield say("{name} has no fit: {rows}.", name=name, rows=rows)
            return
        curve = say("{name}: V50 = {alpha:.4g} * X^{beta:.4g} m/s, with scatter xi = {xi:.3f}")
        yield say(curve, name=name, **fit)
        yield say("It is fitted by least squares on logarithms to {rows}.", rows=rows)

    def _berth(self) -> str | None:
        if self.berth in (None, UNMEASURED):
            return self.berth and code_name(self.berth)
        return say(
            "{berth}. Its {count} rows are listed. Its curve also rests on the type's other rows.",
            berth=self.berth,
            count=len(self.rows or []),
        )

    def _steps(self) -> str | None:
        index = self.fit["size_index"]
        steps = (
            say(
                "{velocity:g} m/s up to {size}",
                velocity=one["velocity_m_s"],
                size=tonnage(one["size_to"], index),
            )
            for one in self.steps or []
        )
        return listed(steps) or None

    def _facts(self) -> Iterator[tuple[str, Any]]:
        yield say("Candidate"), self.candidate
        yield say("Steps"), self._steps()
        yield say("Berth"), self._berth()
        if self.at is None:
            yield say("Version"), self.version
            yield say("Commit"), self._commit()
        yield say("Published fit"), self.printed_fit
        for block in self.summary_blocks:
            carried = say(
                "{count} rows of {campaign} ({name}) are carried by {origin}",
                count=block["sums"]["n"],
                campaign=block["campaign"],
                name=code_name(block["ship_type"]),
                origin=block["from"],
            )
            yield say("Summary"), carried
        for row in self.corrected_rows:
            for text in row["corrections"].split(" | "):
                yield say("Correction"), joined([row["id"], known_correction(text)], ": ")
        yield from self.proofreading.facts()

    def _commit(self) -> str:
        if commit := self.code["git_commit"]:
            return str(commit[:10])
        if self.code["git_refused"]:
            return say("not known")
        return say("none: these results are not committed")

    def _row_blocks(self) -> Iterator[Block]:
        if self.rows is None:
            yield say("Give --dwt N for one velocity, with every row behind it.")
            return
        header = [say("Row"), self.fit["size_index"].upper(), "V (cm/s)", say("File"), say("Cell")]
        yield Table(header, list(map(_shown, self.rows[:_MOST_ROWS_SHOWN])))
        if (more := len(self.rows) - _MOST_ROWS_SHOWN) > 0:
            yield say("... and {more:,} more (--json lists them all).", more=more)

    def _body(self) -> list[Block]:
        lead: list[Block] = [*self._value(), *self._curve(), Facts(list(self._facts()))]
        if not self.campaigns:
            return lead
        header = [say("Campaign"), say("Rows"), say("File"), say("Printed in")]
        keys = ("campaign", "n", "file", "printed_in")
        return [
            *lead,
            Table(header, [[one[key] for key in keys] for one in self.campaigns]),
            *disagreement_blocks(self.differs_from_note170),
            "",
            *self._row_blocks(),
        ]
