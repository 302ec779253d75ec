"""The kinds of value that settings have, each with its check."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from berthing._language.text import say


def percentage(value: float) -> float:
    if not 1 < value < 100:
        raise ValueError(say("Give a percentage above 1 and below 100, such as 95."))
    return value


def listed_once(values: list[float]) -> list[float]:
    if len(set(values)) < len(values):
        raise ValueError(say("A value is listed twice. Remove one."))
    return values


def ordered(limits: tuple[float, float]) -> tuple[float, float]:
    if limits[0] >= limits[1]:
        raise ValueError(say("Give the lower limit first."))
    return limits


Positive = Annotated[float, Field(gt=0, strict=True)]
Percent = Annotated[float, Field(strict=True), AfterValidator(percentage)]
Percents = Annotated[
    list[Percent], Field(min_length=1), AfterValidator(listed_once), AfterValidator(sorted)
]
Edges = Annotated[list[Positive], AfterValidator(listed_once), AfterValidator(sorted)]
Limits = Annotated[tuple[Positive, Positive], AfterValidator(ordered)]
Code = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
Seed = Annotated[int, Field(ge=0, strict=True)]
Year = Annotated[int, Field(ge=1900, le=2200, strict=True)]
Direction = Literal["normal", "longitudinal", "unknown"]
Family = Literal["lognormal", "normal", "weibull", "gamma"]
