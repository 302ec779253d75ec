"""What a berth is called in the dataset, and which berth a typed name means."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd


def berth_names(rows: pd.DataFrame) -> pd.Series:
    """Ports share berth names, so a recorded port is part of the name."""
    return (rows["port"] + " / " + rows["berth"]).fillna(rows["berth"])


def plain_name(name: str) -> str:
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())


def matching_berths(berth: str, known: Collection[str]) -> list[str]:
    """By full name or without the port, whatever the case, the spaces and the width of digits."""
    if berth in known:
        return [berth]
    return [
        name
        for name in known
        if plain_name(berth) in (plain_name(name), plain_name(name.split(" / ")[-1]))
    ]
