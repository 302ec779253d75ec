"""A result table is declared once, as the class of its rows, beside the code that computes it.

A field is a column. One that `columns.SHARED` has needs only its type.
"""

import importlib
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from types import ModuleType
from typing import Any, TypeVar, dataclass_transform, get_type_hints

from berthing._tables.columns import SHARED, Column

RowT = TypeVar("RowT")


@dataclass(frozen=True)
class ResultTable:
    """`types` has each column's annotation, such as `float | None`."""

    name: str
    meaning: str
    columns: dict[str, Column]
    types: dict[str, Any]


DECLARED: dict[type, ResultTable] = {}


def column(
    heading: str,
    kind: str | int,
    meaning: str = "",
    *,
    unit: str = "",
    codes: Mapping[str, str] | None = None,
) -> Any:
    """A column that every row fills. `Column` explains the arguments."""
    return field(metadata={"column": Column(heading, kind, meaning, unit, codes or {})})


def optional(
    heading: str,
    kind: str | int,
    meaning: str = "",
    *,
    unit: str = "",
    codes: Mapping[str, str] | None = None,
) -> Any:
    """A column that a row may leave empty."""
    declared = column(heading, kind, meaning, unit=unit, codes=codes)
    return field(default=None, metadata=declared.metadata)


@dataclass_transform(kw_only_default=True, field_specifiers=(column,))
def result(name: str, meaning: str) -> Callable[[type[RowT]], type[RowT]]:
    """Declare the rows of `reports/tables/<name>.csv`. A field `from_` is the column `from`."""

    def declare(row: type[RowT]) -> type[RowT]:
        made: Any = dataclass(kw_only=True, eq=False, repr=False)(row)
        own = {one.name.rstrip("_"): one for one in fields(made)}
        columns = {key: one.metadata.get("column") or SHARED[key] for key, one in own.items()}
        types = {key.rstrip("_"): kind for key, kind in get_type_hints(row).items()}
        DECLARED[row] = ResultTable(name, meaning, columns, types)
        return row

    return declare


def tables_of(*packages: ModuleType) -> dict[str, ResultTable]:
    """The tables that the modules of these packages declare, in the order of their names."""
    modules = {
        importlib.import_module(module.name).__name__
        for package in packages
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    }
    found = {table.name: table for row, table in DECLARED.items() if row.__module__ in modules}
    return dict(sorted(found.items()))
