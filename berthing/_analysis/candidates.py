"""What each candidate proposes, what that covers and costs, beside the main result."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from berthing._analysis.candidate_review import Review, Ships, main_curve
from berthing._config.params import MAIN, Params
from berthing._language.names import DIRECTIONS
from berthing._language.text import say
from berthing._model.groups import Group
from berthing._model.proposal import comparable, proposal, proposed_types
from berthing._model.stored import CandidateModel, Model
from berthing._tables.declare import column, optional, result


@result("candidates", say("The candidates' fits and design velocities"))
class CandidateValue:
    candidate: str
    group: str
    n: int
    n_sites: int
    alpha: float | None = None
    beta: float | None = None
    xi: float | None = None
    size: float | None = None
    coverage: float | None = optional(
        say("Coverage"),
        "exact",
        say("The coverage of a curve, or the share of berthings that a step covers at this size"),
        unit="%",
    )
    velocity_m_s: float | None = None
    upper_bound_m_s: float | None = None
    size_index: str
    size_min: float | None = None
    size_max: float | None = None
    n_from_summary: int
    change_percent: float | None = optional(
        say("Change"),
        1,
        say("Change of the velocity from the main result's; empty where their directions differ"),
    )
    direction: str = column(say("Direction of the velocity"), "text", codes=DIRECTIONS)
    step_to: float | None = optional(
        say("Step up to"), "count", say("The largest size of this step; empty for a curve")
    )
    achieved_coverage: float | None = optional(
        say("Coverage achieved"),
        "coverage",
        say(
            "Share of berthings that the velocity covers: a step's by the candidate's own fit, "
            "and a curve's by the main result's where that has the same direction"
        ),
        unit="%",
    )
    worst_coverage: float | None = optional(
        say("Least coverage"),
        "coverage",
        say("The least coverage achieved over all the measured sizes of the group"),
        unit="%",
    )
    worst_size: float | None = optional(
        say("At the size"),
        "count",
        say("The size with the least coverage. At a step's lower edge, it means just above it"),
    )
    n_compared: int | None = optional(
        say("Berthings compared"),
        "count",
        say("Berthings of the group with a velocity, at the sizes that the proposal has"),
    )
    n_above: int | None = optional(
        say("Berthings above"), "count", say("Those of them that were faster than the proposal")
    )
    required_energy_kn_m: float | None = optional(
        say("Required energy"),
        "count",
        say("Fender energy that the standard ship of this size needs at this velocity"),
    )
    energy_change_percent: float | None = optional(
        say("Change of energy"), 1, say("Change of the required energy from the main result's")
    )


def _fit_row(model: Model, candidate: str, name: str) -> CandidateValue:
    """What holds for every size. Steps rest on no rows where none are in their direction."""
    stored = model.candidates[candidate]
    steps = stored.steps.get(name)
    direction = steps[0].direction if steps else stored.groups[name].direction
    row = CandidateValue(
        candidate=candidate,
        group=name,
        n=0,
        n_sites=0,
        coverage=None if steps else stored.coverage,
        size_index=model.size_index(name),
        n_from_summary=0,
        direction=direction,
    )
    group = stored.groups.get(name)
    if group is None or not comparable(name, direction, group.direction):
        return row
    smallest, largest = group.sizes
    row = replace(
        row,
        n=group.n,
        n_sites=len(group.sites),
        size_min=smallest,
        size_max=largest,
        n_from_summary=group.n_from_summary,
    )
    fit = group.fit
    return replace(row, alpha=fit.alpha, beta=fit.beta, xi=fit.xi) if fit else row


def _percent_change(value: float | None, former: float | None) -> float | None:
    return round(100 * (value / former - 1), 4) if value and former else None


def _reviewed(row: CandidateValue, review: Review) -> Iterator[CandidateValue]:
    proposed = review.proposed
    if worst := review.worst():
        row = replace(
            row,
            worst_coverage=worst.coverage,
            worst_size=worst.size,
            n_compared=worst.n_compared,
            n_above=worst.n_above,
        )
    for size in review.sizes():
        velocity = proposed.velocity_m_s(size)
        former = review.main_m_s(size)
        energy = review.energy_kn_m(size, velocity)
        step = proposed.step_at(size)
        yield replace(
            row,
            size=size,
            coverage=proposed.coverage(size),
            velocity_m_s=velocity,
            upper_bound_m_s=proposed.upper_bound_m_s(size, review.params.design.confidence),
            change_percent=_percent_change(velocity, former),
            step_to=step.size_to if step else None,
            achieved_coverage=review.achieved_coverage(size),
            required_energy_kn_m=energy,
            energy_change_percent=_percent_change(energy, review.energy_kn_m(size, former)),
        )


def candidate_values(
    model: Model, groups: Mapping[str, Sequence[Group]], params: Params, ships: Ships
) -> Iterator[CandidateValue]:
    """`groups` are the rows of `main` and of each candidate."""
    main = CandidateModel(params.design.coverage, {}, model.groups)
    model = replace(model, candidates={MAIN: main} | model.candidates)
    rows = {(name, group.name): group for name, own in groups.items() for group in own}
    for candidate, stored in model.candidates.items():
        for name in stored.steps or stored.groups:
            row = _fit_row(model, candidate, name)
            if name not in proposed_types(model, candidate):
                yield row
                continue
            proposed = proposal(model, candidate, name)
            review = Review(
                proposed,
                main_curve(model, proposed),
                rows.get((candidate, name)),
                rows.get((MAIN, name)),
                params,
                ships,
            )
            yield from _reviewed(row, review)
