"""`selection` and `candidates` of params.yaml."""

from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from berthing._config.records import Record
from berthing._config.values import Direction, Positive, Year
from berthing._language.text import say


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

    @model_validator(mode="after")
    def _limits_are_ordered(self) -> Self:
        for low, high in (("min_dwt", "max_dwt"), ("from_year", "to_year")):
            limits = getattr(self, low), getattr(self, high)
            if None not in limits and limits[0] > limits[1]:
                raise ValueError(say("{low} is above {high}. Swap them.", low=low, high=high))
        return self

    def overridden_by(self, other: Self) -> Self:
        """A candidate changes the keys that it names, and keeps the others."""
        return self.model_copy(update=other.model_dump(exclude_unset=True))
