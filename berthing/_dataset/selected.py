"""Only for `stages/convert_tonnage.py`, until it imports from `selection`."""

from berthing._dataset.selection import write_selected

__all__ = ["write_selected"]
