"""What a candidate proposes for one ship type: a curve at a coverage, or a stepped table."""

from dataclasses import dataclass

from berthing._config.tonnage import ALL
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError
from berthing._language.names import code_name
from berthing._language.numbers import tonnage
from berthing._language.text import joined, listed, say
from berthing._model.choice import Choice, choose
from berthing._model.stored import Model, Step


@dataclass(frozen=True)
class Proposal:
    """`choice` is the fit of the candidate's own rows. Sizes are in `size_index`.

    A curve has a `choice` and no `steps`. Steps have no `choice` where no velocities in their
    direction were fitted, and then cover an unknown share.
    """

    candidate: str
    name: str
    size_index: str
    direction: str
    choice: Choice | None
    curve_coverage: float
    steps: list[Step]

    def step_at(self, size: float) -> Step | None:
        """A converted tonnage on an edge must not pass it by its last bit."""
        return next((step for step in self.steps if round(size, 3) <= step.size_to), None)

    def velocity_m_s(self, size: float) -> float:
        if self.choice and not self.steps:
            return self.choice.curve.quantile(size, self.curve_coverage)
        if (step := self.step_at(size)) is None:
            raise BerthingError(
                say(
                    "The steps of {candidate!r} for {name} end at {size}. Add a step for larger "
                    "ships in params.yaml.",
                    candidate=self.candidate,
                    name=code_name(self.name),
                    size=tonnage(self.steps[-1].size_to, self.size_index),
                )
            )
        return step.velocity_m_s

    def coverage(self, size: float) -> float | None:
        """A step has none outside the measured sizes."""
        if not self.steps:
            return self.curve_coverage
        if self.choice is None or not self.choice.covers(size):
            return None
        return self.choice.curve.coverage(size, self.velocity_m_s(size))

    def upper_bound_m_s(self, size: float, confidence: float) -> float | None:
        """A step is a decision and no estimate, so it has no bound."""
        if self.steps or self.choice is None:
            return None
        return self.choice.upper_bound(size, self.curve_coverage, confidence)


def comparable(name: str, direction: str, other: str) -> bool:
    """Velocities toward the quay are never set against those along the ship's axis.

    The all-type fit pools both by its definition, so only a wholly lengthwise one stands apart.
    """
    if name == ALL:
        return (direction == "longitudinal") == (other == "longitudinal")
    return direction == other


def _require_candidate(model: Model, candidate: str) -> None:
    if candidate not in model.candidates:
        cause = say("The results hold no candidate {candidate!r}.", candidate=candidate)
        hint = suggest(candidate, model.candidates) if model.candidates else ""
        remedy = say("A new one goes under candidates in params.yaml; then run `berthing repro`.")
        raise BerthingError(joined([cause, hint, remedy]))


def proposed_types(model: Model, candidate: str) -> list[str]:
    """The groups for which a candidate gives a velocity."""
    _require_candidate(model, candidate)
    stored = model.candidates[candidate]
    return list(stored.steps) or [name for name, group in stored.groups.items() if group.fit]


def proposal(model: Model, candidate: str, name: str) -> Proposal:
    """`name` is a ship type or `all`."""
    size_index = model.size_index(name)
    if name not in (known := proposed_types(model, candidate)):
        raise BerthingError(
            say(
                "The candidate {candidate!r} gives no velocity for {name}. It has: {known}.",
                candidate=candidate,
                name=code_name(name),
                known=listed(map(code_name, known)) or "-",
            )
        )
    stored = model.candidates[candidate]
    fits = model.candidate_fits[candidate]
    steps = stored.steps.get(name, [])
    direction = steps[0].direction if steps else fits.groups[name].direction
    has_fit = fits.has_fit(name) and comparable(name, direction, fits.groups[name].direction)
    choice = choose(fits, name) if has_fit else None
    return Proposal(candidate, name, size_index, direction, choice, stored.coverage, steps)
