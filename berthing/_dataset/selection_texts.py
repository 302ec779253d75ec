"""What is said of a selection: its refusals, and what it loses besides the rows that it names."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from berthing._language.checks import one_of
from berthing._language.errors import BerthingError, refusal
from berthing._language.names import code_name
from berthing._language.text import joined, say


def unknown(key: str, name: str, known: Iterable[str]) -> BerthingError:
    return BerthingError(
        joined(
            [say("{key}: {name!r} is not one of the dataset's.", key=key, name=name), one_of(known)]
        )
    )


def nothing_left() -> BerthingError:
    return BerthingError(say("No berthing is left. Check exclude_campaigns and selection."))


@contextmanager
def placed_in_params(key: str) -> Iterator[None]:
    try:
        yield
    except BerthingError as error:
        raise refusal(f"{key}." + error.message, "params.yaml") from error


def losses(split: Sequence[Sequence[Any]], undated: int) -> list[str]:
    found = [
        say(
            "The selection takes {count} of the {n} rows ({name}, {campaign}) that only a "
            "printed summary carries. A summary cannot be split, so all of them are dropped.",
            count=count,
            n=n,
            name=code_name(ship_type),
            campaign=campaign,
        )
        for campaign, ship_type, count, n in split
    ]
    if undated:
        found.append(
            say(
                "{count} rows have no year, and are left out. Give their campaign a `year` in "
                "its source.yaml.",
                count=undated,
            )
        )
    return found
