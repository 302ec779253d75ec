"""Words that several figures share, and users' names made fit to be drawn."""

from berthing._language.layout import shown_width
from berthing._language.names import name_of
from berthing._language.text import joined, say
from berthing._model.groups import Group
from berthing._report.content.labels import directed_name

VELOCITY = say("Berthing velocity (cm/s)")
SIZE = {"dwt": say("Deadweight (t)"), "gt": say("Gross tonnage")}


def named(code: str, suffix: str = "") -> str:
    return joined([name_of(code), suffix], "")


def at_size(group: str, size: float, size_index: str) -> str:
    return named(group, f", {size:,.0f} {size_index.upper()}")


def with_count(group: Group) -> str:
    n = len(group.rows)
    along = group.rows["direction"] == "longitudinal"
    name = directed_name(group.name, "longitudinal" if along.all() else "normal")
    if carried := group.n_from_summary:
        return name + say(" (n = {n:,}; {carried} by summary)", n=n, carried=carried)
    return name + f" (n = {n:,})"


def shortened(name: str, most: int = 22) -> str:
    """A wide character counts as two. The end stays, because names often differ only there."""
    width = shown_width(name)
    if width <= most:
        return name
    kept = (most - 1) * len(name) // width
    return f"{name[: kept - kept // 2]}…{name[len(name) - kept // 2 :]}"
