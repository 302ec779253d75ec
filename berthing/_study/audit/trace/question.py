"""Follow a value, a measurement, a fit or a printed table back to where it came from."""

from dataclasses import replace

import pandas as pd

from berthing._answers.arguments import Folder, public
from berthing._answers.past import revision_of, study_at
from berthing._answers.study import Study, open_study, type_code
from berthing._config import paths
from berthing._config.params import MAIN
from berthing._config.selection import Selection
from berthing._config.tonnage import ALL
from berthing._dataset.processed import read_measurements
from berthing._dataset.published import PUBLICATIONS
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError, UsageError
from berthing._language.text import joined, say
from berthing._study.audit.stored_rows import StoredRows
from berthing._study.audit.trace.answer import Trace, matching
from berthing._study.audit.trace.fit import Asked, trace_fit
from berthing._study.audit.trace.row import trace_row
from berthing._study.audit.trace.source import trace_campaign, trace_publication
from berthing._tables.results import read_table

_MOST_IDS_SUGGESTED = 2000


def _left_out_row(study: Study, name: str) -> Trace | None:
    """A candidate may rest on a row that measurements.csv lacks."""
    campaign, _, _ = name.partition(":")
    everything = StoredRows(study.folder, study.params).under(study.params, Selection(), [campaign])
    if not (rows := matching(everything.rows, "id", name)):
        return None
    found = trace_row(study.folder, rows[0], study.params)
    return replace(found, warnings=[say("The main result's selection leaves this row out.")])


def _unknown(study: Study, name: str, known: list[str]) -> BerthingError:
    if name in study.params.candidates:
        message = say("{name!r} is a candidate. Give a ship type, with --candidate {name}.")
        return BerthingError(say(message, name=name))
    cause = say("Nothing is called {name!r}.", name=name)
    where = say("Ids are in {paths}.", paths=paths.MEASUREMENTS_CSV.as_posix())
    return BerthingError(joined([cause, suggest(name, known), where, *study.warnings]))


def _trace_record(study: Study, name: str, campaigns: pd.DataFrame) -> Trace | None:
    """A row, a campaign or a publication."""
    rows = read_measurements(study.folder)
    if row := matching(rows, "id", name):
        return trace_row(study.folder, row[0], study.params)
    if about := matching(campaigns, "campaign", name):
        return trace_campaign(study.folder, about[0], rows)
    if name.split(":")[0] in PUBLICATIONS:
        return trace_publication(study.folder, name)
    return _left_out_row(study, name)


def _traced(study: Study, name: str, asked: Asked, extrapolate: bool) -> Trace:
    groups = [*study.params.ship_types, ALL]
    campaigns = read_table("campaigns", study.folder)
    is_record = ":" in name or name in set(campaigns["campaign"])
    group = name if is_record else type_code(name, groups)
    if group in groups:
        if not asked.has_size and (asked.gt_kind or asked.coverage is not None):
            raise UsageError(say("One velocity is traced by a ship type with --dwt or --gt."))
        return trace_fit(study, group, asked, extrapolate=extrapolate)
    if (found := _trace_record(study, name, campaigns)) is None:
        ids = read_measurements(study.folder)["id"].head(_MOST_IDS_SUGGESTED)
        raise _unknown(study, name, [*groups, *campaigns["campaign"], *PUBLICATIONS, *ids])
    if asked != Asked():
        message = say("--dwt, --gt, --coverage, --berth and --candidate go with a ship type.")
        raise UsageError(message)
    return found


@public
def trace(
    name: str,
    *,
    dwt: float | None = None,
    gt: float | None = None,
    gt_kind: str | None = None,
    coverage: float | None = None,
    extrapolate: bool = False,
    berth: str | None = None,
    candidate: str | None = None,
    at: str | None = None,
    study: Folder = None,
) -> Trace:
    """Where a measurement's id, a ship type, a campaign or a publication comes from.

    A ship type with a size gives that one velocity, its formula, and every row with its cell: of
    the main result or of a `candidate`, over all berths or at one `berth`. With `at`, a version or
    a Git revision, all is as it was that day.
    """
    asked = Asked(dwt, gt, gt_kind, coverage, berth, None if candidate == MAIN else candidate)
    with study_at(open_study(study), at) as opened:
        found = _traced(opened, name, asked, extrapolate)
        return replace(
            found,
            version=opened.version,
            stale=opened.is_stale,
            at=revision_of(opened),
            warnings=list(dict.fromkeys(opened.warnings + found.warnings)),
        )
