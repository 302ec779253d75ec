"""What limits the design values. Every sentence follows from the results."""

from collections.abc import Callable, Iterator, Sequence

from berthing._answers.caveats import LEAST_DESIGN_COVERAGE, low_scatter
from berthing._language.names import name_of
from berthing._language.numbers import number
from berthing._language.text import joined, listed, say
from berthing._model.choice import choose
from berthing._model.stored import GroupModel
from berthing._report.content.inputs import Inputs
from berthing._tables.csv_files import Row

# How often the 95% bound on V95 holds where berths differ in scatter as the real ones do.
# `python -m benchmarks calibration` measures these, and fails where they are no longer true.
HELD_PERCENT = {"lognormal": 93, "lognormal, borrowed": 88}
HELD_NOTE = say(
    "In simulated surveys whose berths differ as Note 864's do, the 95% bound on the 95% value "
    "held in {own}%, and in {borrowed}% where it borrows from all types.",
    own=HELD_PERCENT["lognormal"],
    borrowed=HELD_PERCENT["lognormal, borrowed"],
)


def _of_the_rows(inputs: Inputs, groups: Sequence[str]) -> Iterator[tuple[str, str]]:
    model = inputs.model

    def types(applies: Callable[[GroupModel], object]) -> str:
        return listed(name_of(name) for name in groups if applies(model.groups[name]))

    def borrows(group: GroupModel) -> bool:
        berths = model.berths_of(group)
        return berths.line is not None and not berths.stands_alone

    yield (
        say(
            "The velocities scatter far less than any real berth's, so the values are probably too "
            "low: {places}."
        ),
        listed(name_of(name) for name in groups if low_scatter(choose(model, name)) is not None),
    )
    yield (
        say("Too few berths for any upper bound: {places}."),
        types(lambda group: model.berths_of(group).line is None),
    )
    yield (
        say(
            "Too few berths, so the bound borrows how much berths differ from all types: {places}."
        ),
        types(borrows),
    )
    yield (
        say("Measured at one berth only: {places}."),
        types(lambda group: len(group.sites) == len(group.berths) == 1),
    )
    yield (
        say("No effect of size is fitted: {places}."),
        types(lambda group: group.fit and not group.fit.has_slope),
    )
    yield (
        say("Some velocities are missing, and a printed summary stands for them: {places}."),
        types(lambda group: group.n_from_summary),
    )
    yield (
        say("Includes velocities along the ship's axis, not toward the quay: {places}."),
        types(lambda group: group.n_longitudinal),
    )
    yield (
        say("Velocities in another direction are left out of the type's fit: {places}."),
        types(lambda group: group.n_other_direction),
    )


def _of_the_values(inputs: Inputs, groups: Sequence[str]) -> Iterator[tuple[str, str]]:
    model = inputs.model

    def places(applies: Callable[[Row], object]) -> str:
        found = []
        for name in groups:
            rows = inputs.leading(name, all_sizes=True)
            if sizes := [row["size"] for row in rows if applies(row)]:
                ends = "–".join(
                    dict.fromkeys(number(size, "count") for size in (sizes[0], sizes[-1]))
                )
                found.append(joined([name_of(name), ends, name_of(model.groups[name].size_index)]))
        return listed(found)

    def is_below_use(row: Row) -> bool:
        in_use = model.range_in_use(row["group"], row["size"])
        return (
            in_use is not None
            and row["velocity_m_s"] < in_use[0]
            and row["coverage"] >= LEAST_DESIGN_COVERAGE
        )

    def is_above_fastest(row: Row) -> bool:
        fastest = model.groups[row["group"]].fastest_m_s
        return fastest is not None and row["velocity_m_s"] > fastest

    yield (
        say("The {coverage}% value is below the velocities in use: {places}."),
        places(is_below_use),
    )
    yield (
        say("The {coverage}% value is above every recorded velocity of its type: {places}."),
        places(is_above_fastest),
    )


def limits(inputs: Inputs, groups: Sequence[str]) -> list[str]:
    """Of these groups, which all have a fit."""
    coverage = number(inputs.params.design.coverage, "exact")
    found = [*_of_the_values(inputs, groups), *_of_the_rows(inputs, groups)]
    return [say(template, places=places, coverage=coverage) for template, places in found if places]


def of_the_study(inputs: Inputs) -> Iterator[str]:
    if inputs.velocities:
        yield HELD_NOTE
    yield from limits(inputs, inputs.fitted_types)
    if unfitted := [name for name in inputs.params.ship_types if not inputs.model.has_fit(name)]:
        yield say(
            "No design velocity, for want of measurements: {places}.",
            places=listed(map(name_of, unfitted)),
        )
