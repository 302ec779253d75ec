"""A campaign's rows for a proofreader, and what is typed as corrections of its table."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Self

import numpy as np

from berthing._config import paths
from berthing._config.params import Params
from berthing._dataset.berthings import Campaign, verified
from berthing._dataset.campaigns import stored_campaign
from berthing._dataset.columns import COLUMNS
from berthing._dataset.folders import Stored, open_folder
from berthing._dataset.printed import printed
from berthing._dataset.proofreading import Check, campaign_stamps, read_checks
from berthing._dataset.source import Correction
from berthing._dataset.summary import note864_block, printed_summary
from berthing._language.errors import Problem, raise_on_errors
from berthing._language.known import known_correction
from berthing._language.names import code_name
from berthing._language.text import joined, say
from berthing._provenance.state import some_of
from berthing._study.proofreading.campaign_cells import Spot, columns_of
from berthing._study.proofreading.proofs import Change, Finding, Line, Page, Trial, Typed

_JAPANESE = {column.field: column.japanese for column in COLUMNS if column.field} | {
    "tonnage": "トン数",
    "tonnage_unit": "トン数の種類",
    "velocity_unit": "速度の単位",
    "bow": "船首の速度",
    "stern": "船尾の速度",
}
_NO_OPTION = say(
    "(No option applies to a sheet: retype the value, with a decimal point and in the table's "
    "unit, or as a date like 2008-08-29.)"
)
_MEAN_TOLERANCE = 0.002  # Appendix B prints three decimals


@dataclass(frozen=True)
class CampaignProofs:
    stored: Stored
    campaign: Campaign
    params: Params
    checks: list[Check]

    @classmethod
    def open(cls, name: str, study: Path, params: Params) -> Self:
        stored = open_folder(study / paths.RAW / name)
        campaign = _read(stored, params)
        raise_on_errors(campaign.survey.problems, say("Mend the campaign first."))
        return cls(stored, campaign, params, read_checks(study, paths.RAW / name))

    @property
    def name(self) -> str:
        return self.stored.id

    @property
    def citation(self) -> str:
        return self.stored.source.citation

    @property
    def folder(self) -> Path:
        return paths.RAW / self.name

    @property
    def decimal(self) -> str:
        return self.campaign.survey.recipe.decimal

    @cached_property
    def _spots(self) -> dict[str, Spot]:
        survey = self.campaign.survey
        columns = {table: columns_of(table.region) for table in survey.tables}
        places = zip(self.campaign.rows["id"], survey.owners, survey.row_numbers, strict=True)
        return {key: Spot(survey, table, row, columns[table]) for key, table, row in places}

    @cached_property
    def pages(self) -> list[Page]:
        stamps = campaign_stamps(self.campaign)
        names = (name for table in self.campaign.survey.tables for name in columns_of(table.region))
        correctable = list(dict.fromkeys(["velocity", *names]))
        lines = [
            Line(
                key,
                stamps[key],
                spot.shown(),
                spot.units(),
                list(map(known_correction, spot.table.corrections.get(spot.row, ()))),
                spot.closed(correctable),
            )
            for key, spot in self._spots.items()
        ]
        return [Page(None, lines, correctable, self.stored.name, _JAPANESE)]

    def change(self, line: Line, column: str, typed: Typed) -> Change:
        record = self._spots[line.id].correction(column, typed, self.stored.edits)
        return Change(line.id, column, line.cells[column], _text(record["new"]), record)

    def tried(self, changes: Sequence[Change], evidence: str) -> Trial:
        edits = [Correction(**one.record, evidence=evidence).edit() for one in changes]
        stored = replace(self.stored, edits=[*self.stored.edits, *edits])
        after = replace(self, stored=stored, campaign=_read(stored, self.params))
        known = set(self._problems())
        findings = [self._finding(one, changes) for one in after._problems() if one not in known]
        ids = {spot.place: key for key, spot in after._spots.items()}
        renamed = {key: ids.get(spot.place, key) for key, spot in self._spots.items()}
        return Trial(after, [*findings, *self._undone(changes)], renamed)

    def doubts(self, ticked: Sequence[str]) -> list[str]:
        rows = self.campaign.rows
        lacking = list(rows["id"][rows["id"].isin(ticked) & rows["velocity_m_s"].isna()])
        message = say(
            "These rows are ticked, but still have no velocity: {ids}. If the print has one, type "
            "it under printed_velocity."
        )
        return [say(message, ids=some_of(lacking))] if lacking else []

    def _problems(self) -> Iterator[Problem]:
        """Those of `validate`, and of velocities that Note 864's summary no longer carries."""
        survey = self.campaign.survey
        yield from survey.problems
        for ship_type in () if survey.faulty else self.stored.source.note864_summary:
            block, problems = note864_block(self.campaign.rows, ship_type, "", self.stored.study)
            yield from problems if block or problems else self._against_summary(ship_type)

    def _against_summary(self, ship_type: str) -> Iterator[Problem]:
        """Once every velocity is supplied, the printed mean can still reveal a typing error."""
        study = self.stored.study
        note = printed("note864", "appendix_a", study).query("ship_type == @ship_type")
        own = self.campaign.rows.query("ship_type == @ship_type").drop_duplicates("record_no")
        supplied = note["no"].astype("str").map(own.set_index("record_no")["velocity_m_s"])
        mean = np.log((note["velocity_cm_s"] / 100).fillna(supplied)).mean()
        printed_mean, *_ = printed_summary(ship_type, study)
        if abs(mean - printed_mean) > _MEAN_TOLERANCE:
            message = say(
                "With these velocities the mean of ln V ({name}) is {mean:.3f}, and Note 864's "
                "Appendix B prints {printed:.3f}. Look for a typing error.",
                name=code_name(ship_type),
                mean=mean,
                printed=printed_mean,
            )
            yield Problem(message, severity="warning")

    def _finding(self, problem: Problem, changes: Sequence[Change]) -> Finding:
        """A typed value must be read as it is meant, so even a warning in its row stops it."""
        in_row = [one for one in changes if self._spots[one.id].has(problem)]
        if not in_row:
            return Finding(None, problem.placed(), problem.severity)
        in_cell = (
            one for one in in_row if self._spots[one.id].header(one.column) == problem.column
        )
        remedy = _NO_OPTION if " --" in problem.message else ""
        return Finding(next(in_cell, in_row[0]), joined([problem.message, remedy]))

    def _undone(self, changes: Sequence[Change]) -> Iterator[Finding]:
        """An earlier correction may have mended the print itself."""
        message = say(
            "This undoes an earlier correction. If that one mended a misprint, remove the new one "
            "from corrections.yaml."
        )
        for change in changes:
            if self._spots[change.id].is_in_the_file(change.column, change.record["new"]):
                yield Finding(change, message, "warning")


def _read(stored: Stored, params: Params) -> Campaign:
    return verified([stored_campaign(stored, params)], params)[0]


def _text(value: Any) -> str:
    return "" if value is None else value if isinstance(value, str) else f"{value:.15g}"
