"""A result table is declared once, as the class of its rows: its columns, in order, with types."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Any, TypeVar, dataclass_transform, get_args

RowT = TypeVar("RowT")
NAMES: dict[type, str] = {}


@dataclass_transform(kw_only_default=True)
def result(name: str) -> Callable[[type[RowT]], type[RowT]]:
    """Declare the rows of `reports/tables/<name>.csv`."""

    def declare(row: type[RowT]) -> type[RowT]:
        NAMES[row] = name
        # Every stage declares these anew, and methods that nobody calls take time to make.
        return dataclass(kw_only=True, eq=False, repr=False)(row)

    return declare


def columns_of(row: type) -> dict[str, Any]:
    """A field such as `from_` is the column `from`."""
    return {field.name.rstrip("_"): (*get_args(field.type), field.type)[0] for field in fields(row)}
