"""What follows the campaign in a row's id. It outlasts the row's place in a table."""

import re
from collections.abc import Iterator, Mapping

from berthing._dataset.source import Source
from berthing._surveys.recipe.survey import Survey

_COUNTED = re.compile(r"(.*?)([1-9]\d{0,6})")
_RUN = re.compile(r"(.*?)([1-9]\d{0,6})\.\.\1([1-9]\d{0,6})")


def plain_keys(survey: Survey, source: Source) -> list[str | None]:
    """As `id_from` gives them."""
    if source.id_from == "row":
        return list(survey.keys())
    numbers = survey.column("record_no")
    if source.id_from == "record_no":
        return numbers
    pairs = zip(survey.column("ship_type"), numbers, strict=True)
    return [ship_type and number and f"{ship_type}-{number}" for ship_type, number in pairs]


def _expanded(run: str) -> Iterator[str]:
    if match := _RUN.fullmatch(run):
        yield from (f"{match[1]}{number}" for number in range(int(match[2]), int(match[3]) + 1))
    else:
        yield run


def row_keys(survey: Survey, source: Source) -> list[str | None]:
    keys = plain_keys(survey, source)
    if source.ids is None:
        return keys
    runs = source.ids.kept.items()
    kept = dict(
        pair for now, then in runs for pair in zip(_expanded(now), _expanded(then), strict=False)
    )
    return [key and kept.get(key, f"r{source.ids.revision}-{key}") for key in keys]


def _next(key: str) -> str | None:
    match = _COUNTED.fullmatch(key)
    return f"{match[1]}{int(match[2]) + 1}" if match and len(match[2]) < 7 else None


def as_runs(kept: Mapping[str, str]) -> dict[str, str]:
    """Keys that count up on both sides are written as 25..49: 24..48."""
    runs: list[list[tuple[str, str]]] = []
    for pair in kept.items():
        if runs and tuple(map(_next, runs[-1][-1])) == pair:
            runs[-1].append(pair)
        else:
            runs.append([pair])

    def written(keys: tuple[str, ...]) -> str:
        return f"{keys[0]}..{keys[-1]}" if keys[1:] else keys[0]

    sides = (zip(*run, strict=True) for run in runs)
    return {written(now): written(then) for now, then in sides}
