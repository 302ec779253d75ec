"""What a fit rests on: the rows of the main result, or those of a candidate."""

import math
from dataclasses import dataclass, replace

import pandas as pd

from berthing._answers.study import Study
from berthing._dataset.blocks import Block
from berthing._dataset.processed import read_blocks, read_measurements
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError
from berthing._language.names import code_name
from berthing._language.text import joined, say
from berthing._model.choice import UNMEASURED, choose
from berthing._model.fitting import candidate_model
from berthing._model.groups import Group, form_groups, groups_of
from berthing._model.proposal import Proposal, proposal
from berthing._study.audit.stored_rows import StoredRows
from berthing._study.audit.trace.answer import filled, matching
from berthing._tables.csv_files import Row
from berthing._tables.results import read_table

_COEFFICIENTS = ("alpha", "beta", "xi")
_OF_THE_FIT = ("group", "size_index", "n", "n_from_summary", *_COEFFICIENTS, "size_min", "size_max")


@dataclass(frozen=True)
class Basis:
    """`fit` is as the result tables have it. `rows` have its `size` and their `site`.

    The blocks' sums are over DWT, as they are stored.
    """

    fit: Row
    rows: pd.DataFrame
    blocks: list[Block]
    proposed: Proposal | None = None
    berth: str | None = None

    def at_berth(self, study: Study, typed: str) -> "Basis":
        """A measured berth keeps its own rows, and an unmeasured one rests on them all."""
        model = (
            self.proposed.choice.model if self.proposed and self.proposed.choice else study.model
        )
        berth = choose(model, self.fit["group"], typed).berth
        if berth == UNMEASURED:
            return replace(self, berth=berth)
        return replace(self, berth=berth, rows=self.rows[self.rows["site"] == berth], blocks=[])


def _carrying(group: Group, blocks: list[Block]) -> list[Block]:
    used = {(one.campaign, one.ship_type) for one in group.blocks}
    return [one for one in blocks if (one.campaign, one.ship_type) in used]


def main_basis(study: Study, name: str) -> Basis:
    """The model says which rows were fitted. params.yaml may have changed since."""
    fits = matching(read_table("regressions", study.folder), "group", name)
    model = study.model
    blocks = read_blocks(study.folder)
    groups = []
    if fits and name in model.groups:
        tonnages = {key: one for key, one in model.tonnages.items() if key == name}
        directions = {name: model.groups[name].direction}
        rows = read_measurements(study.folder)
        groups = form_groups(rows, blocks, tonnages, study.params.fits, directions)
    if not groups or groups[0].name != name:
        message = say("The dataset has no {name} berthings. Add some with `berthing add`.")
        raise BerthingError(say(message, name=code_name(name)))
    return Basis(filled(fits[0]), groups[0].rows, _carrying(groups[0], blocks))


def _gives(group: Group, fit: Row) -> bool:
    """Whether rows give a fit of the result tables, which have six digits."""
    if len(group.rows) != fit["n"]:
        return False
    return all(
        math.isclose(getattr(group.fit, key, math.nan), fit[key], rel_tol=1e-5, abs_tol=1e-9)
        for key in _COEFFICIENTS
        if key in fit
    )


def _require_candidate(study: Study, candidate: str) -> None:
    known = study.params.candidates
    if candidate not in known:
        cause = say("The results hold no candidate {candidate!r}.", candidate=candidate)
        raise BerthingError(joined([cause, suggest(candidate, known) if known else ""]))


def candidate_basis(study: Study, name: str, candidate: str) -> Basis:
    """No file lists a candidate's rows, so they are selected again, and held to its stored fit."""
    _require_candidate(study, candidate)
    params = study.params
    selection = params.selections[candidate]
    stored = StoredRows(study.folder, params)
    data = stored.under(params, selection, stored.campaigns.index)
    groups = groups_of(data.rows, data.blocks, params, selection) if len(data.rows) else []
    model = study.model
    if not model.candidates:  # release 0.2.0 kept their fits in candidates.csv alone
        again = candidate_model(params.candidates[candidate], groups, params)
        model = replace(model, candidates={candidate: again})
    proposed = proposal(model, candidate, name)

    table = read_table("candidates", study.folder)
    values = matching(table[table["candidate"] == candidate], "group", name)
    fit = filled({key: values[0][key] for key in _OF_THE_FIT}) if values else {}
    group = next((one for one in groups if one.name == name), None)
    if proposed.steps and fit.get("n") == 0:
        return Basis(fit, data.rows.head(0), [], proposed)
    if not (fit and group and _gives(group, fit)):
        message = say(
            "The candidate {candidate!r} of params.yaml does not give the stored results, so its "
            "rows cannot be told. The results must be built again."
        )
        raise BerthingError(say(message, candidate=candidate))
    return Basis(fit, group.rows, _carrying(group, data.blocks), proposed)
