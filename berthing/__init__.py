"""Berthing velocities of ships, and the design values that follow from them.

The names below are the public interface. Everything in the underscored packages is private.
"""

from berthing._answers.velocity import (
    Answer,
    design_velocity,
    return_period_coverage,
    velocity_coverage,
)
from berthing._words.errors import BerthingError

__version__ = "0.1.0"
__all__ = [
    "Answer",
    "BerthingError",
    "design_velocity",
    "return_period_coverage",
    "velocity_coverage",
]
