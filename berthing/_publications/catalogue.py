"""Every result table: those of the dataset, and those of the publications."""

from functools import cache

from berthing import _analysis, _publications, _tables
from berthing._tables.declare import ResultTable, tables_of


@cache
def all_tables() -> dict[str, ResultTable]:
    return tables_of(_tables, _analysis, _publications)
