"""The reader of small tables, under the names that this package imports."""

from berthing._surveys.small_tables import Column, SmallTable, fold

__all__ = ["Column", "SmallTable", "fold"]
