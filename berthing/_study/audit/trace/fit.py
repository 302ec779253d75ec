"""From a fit, or one of its values, back to its rows, settings and code."""

from dataclasses import asdict, dataclass, replace
from pathlib import Path

import pandas as pd

from berthing import __version__
from berthing._answers import caveats, past
from berthing._answers.sizes import both_tonnages, given_size, size_in_index
from berthing._answers.study import Study
from berthing._config.tonnage import ALL
from berthing._dataset.checked import Checked
from berthing._language.checks import require_percent
from berthing._language.errors import BerthingError, UsageError
from berthing._language.text import say
from berthing._model.choice import choose
from berthing._model.proposal import Proposal
from berthing._questions.velocity.answer import Answer, answer_at
from berthing._questions.velocity.question import choice_in, for_one_size
from berthing._study.audit.trace.answer import Proofread, disagreements
from berthing._study.audit.trace.basis import Basis, candidate_basis, main_basis
from berthing._study.audit.trace.fit_answer import FitTrace
from berthing._study.audit.trace.printed_in import printed_campaigns, printed_fit
from berthing._study.git import results_commit
from berthing._tables.csv_files import Row, records
from berthing._tables.results import read_table

_CONFIDENCE = 95  # as `velocity` has it
_ROW_COLUMNS = [
    *("id", "size", "velocity_m_s", "berth"),
    *("source_file", "source_sheet", "source_row", "source_cell"),
]


@dataclass(frozen=True)
class Asked:
    """The options of `trace` that go with a ship type."""

    dwt: float | None = None
    gt: float | None = None
    gt_kind: str | None = None
    coverage: float | None = None
    berth: str | None = None
    candidate: str | None = None

    @property
    def has_size(self) -> bool:
        return self.dwt is not None or self.gt is not None


def _campaigns(folder: Path, rows: pd.DataFrame) -> list[Row]:
    sources = read_table("campaigns", folder).set_index("campaign")[["file", "sha256", "citation"]]
    tables = printed_campaigns(folder)
    return [
        {"campaign": name, "n": len(own), **sources.loc[name], "printed_in": tables.get(name)}
        for name, own in rows.groupby("campaign")
    ]


def _summary_blocks(basis: Basis) -> list[Row]:
    origin = say("Note 864, Appendix B, less the rows that have a velocity")
    return [block.to_json() | {"from": origin} for block in basis.blocks]


def _parameters(study: Study, name: str, candidate: str | None) -> Row:
    params = study.params
    found = params.model_dump(include={"coverages", "exclude_campaigns", "selection", "fits"})
    if candidate:
        found["selection"] = params.selections[candidate].model_dump()
    types = params.ship_types.items()
    return found | {"gt_per_dwt": {key: one.gt_per_dwt for key, one in types if name in (key, ALL)}}


def _code(study: Study) -> tuple[Row, list[str]]:
    """A commit is named only if it holds the results and their inputs. Also Git's refusal."""
    standing = past.standing(study)
    commit = None
    refusals = []
    if revision := past.revision_of(study):
        commit = revision.commit if standing.is_current else None
    elif standing.is_current:
        try:
            commit = results_commit(study.folder)
        except BerthingError as refusal:
            refusals.append(refusal.message)
    code = {
        "installed_version": __version__,
        "release": standing.release,
        "git_commit": commit,
        "git_refused": bool(refusals),
        "fingerprints": standing.fingerprints or None,
    }
    return code, refusals


def _at_step(study: Study, found: FitTrace, proposed: Proposal, asked: Asked) -> FitTrace:
    kind, given = given_size(asked.dwt, asked.gt, asked.gt_kind)
    size = size_in_index(study.model, found.group, kind, given)
    of_gt = both_tonnages(study.model.tonnages.get(found.group), kind, given)
    of_rows = caveats.of_the_rows(proposed.choice) if proposed.choice else []
    return replace(
        found,
        velocity_m_s=proposed.velocity_m_s(size),
        size=size,
        coverage=proposed.coverage(size),
        warnings=[*found.warnings, *of_gt, *of_rows],
    )


def _on_curve(
    study: Study, found: FitTrace, proposed: Proposal | None, asked: Asked, extrapolate: bool
) -> FitTrace:
    if proposed and proposed.choice:
        choice = choose(proposed.choice.model, found.group, asked.berth)
        usual = proposed.curve_coverage
    else:
        choice = choice_in(study, found.group, asked.berth)
        usual = caveats.USUAL_COVERAGE
    coverage = usual if asked.coverage is None else asked.coverage
    require_percent("coverage", coverage)

    def answer(size: float) -> Answer:
        caveats.require_covered(choice, size, coverage, extrapolate=extrapolate)
        return answer_at(choice, size, _CONFIDENCE, coverage=coverage)

    value = for_one_size(study, found.group, asked.dwt, asked.gt, asked.gt_kind, answer)
    return replace(
        found,
        velocity_m_s=value.velocity_m_s,
        upper_bound_m_s=value.upper_bound_m_s,
        size=value.size,
        coverage=value.coverage,
        formula=value.formula,
        warnings=[*found.warnings, *value.warnings],
    )


def _of_the_fit(study: Study, name: str, basis: Basis, asked: Asked) -> FitTrace:
    rows = basis.rows
    steps = basis.proposed.steps if basis.proposed else []
    code, refusals = _code(study)
    lists_rows = asked != Asked() or past.revision_of(study)
    return FitTrace(
        group=name,
        berth=basis.berth,
        candidate=asked.candidate,
        steps=[asdict(step) for step in steps] or None,
        fit=basis.fit,
        printed_fit=None if basis.proposed else printed_fit(study.folder, name),
        campaigns=_campaigns(study.folder, rows),
        summary_blocks=_summary_blocks(basis),
        corrected_rows=records(rows.dropna(subset="corrections")[["id", "corrections"]]),
        differs_from_note170=disagreements(study.folder, rows),
        proofreading=Proofread.of(Checked.read(study.folder).of_rows(rows["id"]), len(rows)),
        parameters=_parameters(study, name, asked.candidate),
        code=code,
        rows=records(rows.reindex(columns=_ROW_COLUMNS)) if lists_rows else None,
        warnings=refusals,
    )


def trace_fit(study: Study, name: str, asked: Asked, *, extrapolate: bool) -> FitTrace:
    if asked.candidate is None:
        basis = main_basis(study, name)
    else:
        basis = candidate_basis(study, name, asked.candidate)
    stepped = basis.proposed if basis.proposed and basis.proposed.steps else None
    if stepped and (asked.coverage, asked.berth) != (None, None):
        raise UsageError(say("A stepped table has no --coverage and no --berth. Leave them out."))
    if asked.berth is not None:
        basis = basis.at_berth(study, asked.berth)
    found = _of_the_fit(study, name, basis, asked)
    if not asked.has_size:
        return found
    if stepped:
        return _at_step(study, found, stepped, asked)
    return _on_curve(study, found, basis.proposed, asked, extrapolate)
