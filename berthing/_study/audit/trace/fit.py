"""From a fit, or one of its values, back to its rows, settings and code."""

from dataclasses import dataclass, replace

import pandas as pd

from berthing import __version__
from berthing._answers.readable import optional
from berthing._answers.study import Study
from berthing._config import paths
from berthing._config.files import read_json
from berthing._config.tonnage import ALL
from berthing._dataset.processed import read_blocks
from berthing._language.errors import BerthingError
from berthing._language.known import known_correction
from berthing._language.layout import Block, Facts, Table
from berthing._language.names import code_name
from berthing._language.numbers import speed, tonnage
from berthing._language.text import joined, say
from berthing._model.choice import size_range
from berthing._model.groups import groups_of
from berthing._provenance.state import changed_parts
from berthing._questions.velocity.answer import Answer
from berthing._study import git
from berthing._study.audit.trace.answer import (
    Trace,
    disagreement_blocks,
    disagreements,
    filled,
    matching,
)
from berthing._tables.csv_files import Row, records
from berthing._tables.results import read_table

_MOST_ROWS_SHOWN = 1000
_ROW_COLUMNS = [
    "id",
    "size",
    "velocity_m_s",
    "berth",
    "source_file",
    "source_sheet",
    "source_row",
    "source_cell",
]


@dataclass(frozen=True, kw_only=True)
class FitTrace(Trace):
    group: str
    velocity_m_s: float | None = optional()
    upper_bound_m_s: float | None = optional()
    size: float | None = optional()
    coverage: float | None = optional()
    formula: str | None = optional()
    fit: Row
    campaigns: list[Row]
    summary_blocks: list[Row]
    corrected_rows: list[Row]
    differs_from_note170: list[Row]
    parameters: Row
    code: Row
    rows: list[Row] | None = optional()

    def _lead(self) -> list[Block]:
        fit, name = self.fit, code_name(self.group)
        rows = say(
            "{n} rows, of {range}",
            n=fit["n"],
            range=size_range((fit["size_min"], fit["size_max"]), fit["size_index"]),
        )
        if "alpha" not in fit:
            return [say("{name} has no fit: {rows}.", name=name, rows=rows)]
        curve = say(
            "{name}: V50 = {alpha:.4g} * X^{beta:.4g} m/s, with scatter xi = {xi:.3f}",
            name=name,
            alpha=fit["alpha"],
            beta=fit["beta"],
            xi=fit["xi"],
        )
        lines: list[Block] = [
            curve,
            say("It is fitted by least squares on logarithms to {rows}.", rows=rows),
        ]
        if self.velocity_m_s and self.size:
            value = say(
                "{speed} is the velocity at {coverage:.10g}% coverage ({name}, {size}).",
                speed=speed(self.velocity_m_s),
                coverage=self.coverage,
                name=name,
                size=tonnage(self.size, fit["size_index"]),
            )
            return [value, self.formula or "", *lines]
        return lines

    def _row_blocks(self) -> list[Block]:
        if self.rows is None:
            return [say("Give --dwt N for one velocity, with every row behind it.")]
        shown = [
            (
                row["id"],
                f"{row['size']:,.0f}",
                f"{100 * row['velocity_m_s']:.4g}"
                if row["velocity_m_s"]
                else say("in the summary"),
                row["source_file"],
                "!".join(filter(None, [row["source_sheet"], row["source_cell"]]))
                or row["source_row"],
            )
            for row in self.rows[:_MOST_ROWS_SHOWN]
        ]
        table = Table(
            [say("Row"), self.fit["size_index"].upper(), "V (cm/s)", say("File"), say("Cell")],
            shown,
        )
        more = len(self.rows) - len(shown)
        return [
            table,
            *[say("... and {more:,} more (--json lists them all).", more=more)] * bool(more),
        ]

    def _blocks(self) -> list[Block]:
        commit = self.code["git_commit"]
        facts = [
            (say("Version"), self.version),
            (
                say("Commit"),
                commit[:10] if commit else say("none: these results are not committed"),
            ),
            *(
                (
                    say("Summary"),
                    say(
                        "{count} rows of {campaign} ({name}) are carried by {origin}",
                        count=block["sums"]["n"],
                        campaign=block["campaign"],
                        name=code_name(block["ship_type"]),
                        origin=block["from"],
                    ),
                )
                for block in self.summary_blocks
            ),
            *(
                (say("Correction"), joined([row["id"], known_correction(text)], ": "))
                for row in self.corrected_rows
                for text in row["corrections"].split(" | ")
            ),
        ]
        campaigns = [(one["campaign"], one["n"], one["file"]) for one in self.campaigns]
        return [
            *self._lead(),
            Facts(facts),
            Table([say("Campaign"), say("Rows"), say("File")], campaigns),
            *disagreement_blocks(self.differs_from_note170),
            "",
            *self._row_blocks(),
        ]


def trace_fit(study: Study, name: str, rows: pd.DataFrame, value: Answer | None) -> FitTrace:
    folder, params = study.folder, study.params
    fits = matching(read_table("regressions", folder), "group", name)
    groups = [
        one for one in groups_of(rows, read_blocks(folder), params, only=name) if one.name == name
    ]
    if not (fits and groups):
        raise BerthingError(
            say(
                "The dataset has no {name} berthings. Add some with `berthing add`.",
                name=code_name(name),
            )
        )
    rows, sources = groups[0].rows, read_table("campaigns", folder).set_index("campaign")
    settings = params.model_dump(include={"coverages", "exclude_campaigns", "selection", "fits"})
    types = params.ship_types if name == ALL else {name: params.ship_types[name]}
    provenance, carried = (
        folder / paths.PROVENANCE,
        {(one.campaign, one.ship_type) for one in groups[0].blocks},
    )
    found = FitTrace(
        group=name,
        fit=filled(fits[0]),
        campaigns=[
            {"campaign": campaign, "n": len(own)}
            | sources.loc[str(campaign), ["file", "sha256", "citation"]].to_dict()
            for campaign, own in rows.groupby("campaign")
        ],
        summary_blocks=[
            block | {"from": say("Note 864, Appendix B, less the rows that have a velocity")}
            for block in read_json(folder / paths.BLOCKS)
            if (block["campaign"], block["ship_type"]) in carried
        ],
        corrected_rows=records(rows.dropna(subset="corrections")[["id", "corrections"]]),
        differs_from_note170=disagreements(folder, rows),
        parameters=settings | {"gt_per_dwt": {key: ship.gt_per_dwt for key, ship in types.items()}},
        code={
            "installed_version": __version__,
            "git_commit": None if changed_parts(folder) else git.results_commit(folder),
            "fingerprints": read_json(provenance)["fingerprints"] if provenance.is_file() else None,
        },
    )
    if value is None:
        return found
    return replace(
        found,
        velocity_m_s=value.velocity_m_s,
        upper_bound_m_s=value.upper_bound_m_s,
        size=value.size,
        coverage=value.coverage,
        formula=value.formula,
        rows=records(rows.reindex(columns=_ROW_COLUMNS)),
        warnings=value.warnings,
    )
