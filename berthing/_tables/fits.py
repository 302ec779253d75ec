"""Only for `stages/publish_dataset.py`, until it imports from `campaigns`."""

from berthing._tables.campaigns import Campaign

__all__ = ["Campaign"]
