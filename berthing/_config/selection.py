"""`selection` and `candidates` of params.yaml."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import AfterValidator, Field, PlainValidator, model_validator

from berthing._config.records import Record
from berthing._config.values import Direction, Percent, Positive, Year
from berthing._language.text import say

_FASTEST_STEP_M_S = 1
_SLOWEST_STEP_M_S = 0.01


def _require_ordered(limits: dict[str, Any], low: str, high: str) -> None:
    if None not in (limits.get(low), limits.get(high)) and limits[low] > limits[high]:
        raise ValueError(say("{low} is above {high}. Swap them.", low=low, high=high))


def _wanted_value(given: Any) -> Any:
    """One value, a list of values, or limits. Which of them suits depends on the condition."""
    if isinstance(given, dict):
        is_valid = set(given) <= {"min", "max"}
        values = list(given.values())
        kinds: tuple[type, ...] = (int, float)
    else:
        is_valid = True
        values = given if isinstance(given, list) else [given]
        kinds = (int, float, bool, str)
    # NaN is the one value that differs from itself.
    if not (is_valid and values and all(type(one) in kinds and one == one for one in values)):
        raise ValueError(
            say("Give one value, a list such as [a, b], or limits such as {min: 2, max: 8}.")
        )
    if isinstance(given, dict):
        _require_ordered(given, "min", "max")
    return given


def _step_velocity(velocity_m_s: float) -> float:
    if not _SLOWEST_STEP_M_S <= velocity_m_s < _FASTEST_STEP_M_S:
        raise ValueError(say("Give a step's velocity in m/s, such as 0.15 for 15 cm/s."))
    return velocity_m_s


Wanted = Annotated[Any, PlainValidator(_wanted_value)]
# By the largest size of each step.
Steps = Annotated[
    dict[Positive, Annotated[float, Field(strict=True), AfterValidator(_step_velocity)]],
    Field(min_length=1),
]


class Selection(Record):
    """Limits are inclusive. A key that is left out selects everything."""

    directions: Annotated[list[Direction], Field(min_length=1)] = list(get_args(Direction))
    include_read_from_graph: bool = True
    type_directions: dict[str, Literal["normal", "longitudinal", "both"]] = {}
    min_dwt: Annotated[float, Field(ge=0, strict=True)] | None = None
    max_dwt: Positive | None = None
    from_year: Year | None = None
    to_year: Year | None = None
    instruments: Annotated[list[str], Field(min_length=1)] | None = None
    exclude_berths: list[str] = []
    exclude_campaigns: list[str] = []
    where: dict[str, Wanted] = {}

    @model_validator(mode="after")
    def _limits_are_ordered(self) -> Self:
        _require_ordered(vars(self), "min_dwt", "max_dwt")
        _require_ordered(vars(self), "from_year", "to_year")
        return self

    def overridden_by(self, other: "Selection") -> Self:
        """The other selection changes the keys that it names, and keeps the rest."""
        named = other.model_fields_set & set(Selection.model_fields)
        return self.model_copy(update={key: getattr(other, key) for key in named})


class Candidate(Selection):
    """A proposal for the standard: a selection's curves at a coverage, or a stepped table."""

    coverage: Percent | None = None
    steps: dict[str, Steps] = {}

    @model_validator(mode="after")
    def _curve_or_steps(self) -> Self:
        if self.coverage and self.steps:
            raise ValueError(say("Give coverage or steps, not both. Make them two candidates."))
        return self

    def is_along_axis(self, ship_type: str) -> bool:
        """A step is a velocity toward the quay, unless the candidate itself says otherwise."""
        return self.type_directions.get(ship_type) == "longitudinal"

    def selection_from(self, main: Selection) -> Selection:
        """A stepped type keeps the rows that were measured in its steps' direction."""
        selection = main.overridden_by(self)
        sideways = {name: "normal" for name in self.steps if not self.is_along_axis(name)}
        directions = selection.type_directions | sideways
        return selection.model_copy(update={"type_directions": directions})
