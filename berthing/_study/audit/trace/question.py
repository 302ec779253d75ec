"""Follow a value, a measurement, a fit or a printed table back to where it came from."""

from dataclasses import replace

from berthing._answers.arguments import Folder, public
from berthing._answers.study import open_study, type_code
from berthing._config import paths
from berthing._config.tonnage import ALL
from berthing._dataset.processed import read_measurements
from berthing._dataset.published import PUBLICATIONS
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError, UsageError
from berthing._language.text import joined, say
from berthing._questions.velocity.question import design_velocity
from berthing._study.audit.trace.answer import Trace, matching
from berthing._study.audit.trace.fit import trace_fit
from berthing._study.audit.trace.row import trace_row
from berthing._study.audit.trace.source import trace_campaign, trace_publication
from berthing._tables.results import read_table


@public
def trace(
    name: str,
    *,
    dwt: float | None = None,
    gt: float | None = None,
    gt_kind: str | None = None,
    coverage: float | None = None,
    extrapolate: bool = False,
    study: Folder = None,
) -> Trace:
    """Where a measurement's id, a ship type, a campaign or a publication comes from.

    A ship type with a size gives that one velocity, its formula, and every row with its cell.
    """
    opened = open_study(study)
    folder, groups = opened.folder, [*opened.params.ship_types, ALL]
    rows, campaigns = read_measurements(folder), read_table("campaigns", folder)
    about = matching(campaigns, "campaign", name)
    group = name if about or ":" in name else type_code(name, groups)
    sized = dwt is not None or gt is not None
    found: Trace
    if row := matching(rows, "id", name):
        found = trace_row(folder, row[0])
    elif group in groups:
        level = 95 if coverage is None else coverage
        value = (
            design_velocity(
                group,
                dwt=dwt,
                gt=gt,
                gt_kind=gt_kind,
                coverage=level,
                extrapolate=extrapolate,
                study=folder,
            )
            if sized
            else None
        )
        found = trace_fit(opened, group, rows, value)
    elif about:
        found = trace_campaign(folder, about[0], rows)
    elif name.split(":")[0] in PUBLICATIONS:
        found = trace_publication(folder, name)
    else:
        hint = suggest(
            name, [*groups, *campaigns["campaign"], *PUBLICATIONS, *rows["id"].head(2000)]
        )
        where = say("Ids are in {paths}.", paths=paths.MEASUREMENTS_CSV.as_posix())
        raise BerthingError(
            joined([say("Nothing is called {name!r}.", name=name), hint, where, *opened.warnings])
        )
    if (sized or gt_kind or coverage is not None) and not (sized and group in groups):
        raise UsageError(say("One velocity is traced by a ship type with --dwt or --gt."))
    warnings = list(dict.fromkeys(opened.warnings + found.warnings))
    return replace(found, version=opened.version, stale=opened.is_stale, warnings=warnings)
