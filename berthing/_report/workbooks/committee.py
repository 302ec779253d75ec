"""The tables that a committee's paper can take, in their order."""

from berthing._config.unusual import unusual_settings
from berthing._dataset.citing import Cited
from berthing._language.text import LANGUAGES, joined, say, suffixed
from berthing._report.content import (
    angles,
    candidates,
    conditions,
    distributions,
    in_use,
    plan,
    regressions,
    selections,
    sources,
    trust,
    velocities,
)
from berthing._report.content.inputs import Inputs
from berthing._report.content.table import Table
from berthing._report.workbooks.sheets import Cover, workbook


def committee_tables(inputs: Inputs) -> list[Table]:
    tables = [velocities.size_by_coverage(inputs, group) for group in inputs.velocities]
    tables += [
        regressions.fits(inputs),
        regressions.coverage_curves(inputs),
        trust.table(inputs),
        distributions.verdicts(inputs),
    ]
    if inputs.params.candidates:
        tables += [
            selections.table(inputs),
            candidates.fits(inputs),
            *candidates.with_bounds(inputs),
            *candidates.consequences(inputs),
            candidates.worst_cases(inputs),
        ]
    tables += [
        conditions.effects(inputs),
        conditions.adjustments(inputs),
        angles.by_size(inputs),
        angles.contacts(inputs),
        plan.table(inputs),
        sources.overview(inputs),
        sources.signatures(inputs),
        in_use.ranges(inputs),
        in_use.berths(inputs),
        in_use.brolsma(inputs),
    ]
    return [table for table in tables if table.rows]


def committee_workbooks(inputs: Inputs) -> dict[str, bytes]:
    """By file name."""
    cited = Cited.of(inputs.params.publish, inputs.version)
    cover = Cover(
        say("{title} (tables for a committee paper)", title=sources.title(inputs)),
        inputs.version,
        notes=[
            say("These tables are not the port standard itself."),
            *inputs.checked.notes(),
            *sources.withheld(inputs),
            cited.reference,
            *([joined([say("Licence"), cited.licence], ": ")] if cited.licence else []),
        ],
        warnings=[
            *(joined(["params.yaml", one], ": ") for one in unusual_settings(inputs.params)),
            *sources.overlaps(),
        ],
    )
    tables = committee_tables(inputs)
    return {
        f"{suffixed('committee', language)}.xlsx": workbook(tables, cover, language)
        for language in LANGUAGES
    }
