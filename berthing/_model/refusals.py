"""Questions that the model cannot answer."""

from collections.abc import Sequence

from berthing._language.checks import one_of, suggest
from berthing._language.errors import BerthingError
from berthing._language.names import code_name
from berthing._language.text import joined, say


def unknown_ship_type(name: str, known: Sequence[str]) -> BerthingError:
    return BerthingError(
        say("Unknown ship type {name!r}. {hint}", name=name, hint=suggest(name, known))
    )


def no_fit(name: str, n: int) -> BerthingError:
    return BerthingError(
        say(
            "There is no fit for {name}: the dataset has {n} such berthings, too few or too alike. "
            "Add a campaign with `berthing add`.",
            name=code_name(name),
            n=n,
        )
    )


def unknown_distribution(name: str, known: Sequence[str]) -> BerthingError:
    return BerthingError(
        say("Unknown distribution {name!r}. {hint}", name=name, hint=suggest(name, known))
    )


def berth_with_distribution() -> BerthingError:
    return BerthingError(say("Berth effects are lognormal. Give a berth or a distribution."))


def too_few_for(name: str, distribution: str) -> BerthingError:
    return BerthingError(
        say(
            "{name} has too few velocities for {distribution}. Use lognormal.",
            name=code_name(name),
            distribution=code_name(distribution),
        )
    )


def unknown_berth(berth: str, name: str, known: Sequence[str]) -> BerthingError:
    return BerthingError(
        joined(
            [
                say(
                    "{berth!r} is not one measured berth of {name}.",
                    berth=berth,
                    name=code_name(name),
                ),
                one_of(known),
            ]
        )
    )
