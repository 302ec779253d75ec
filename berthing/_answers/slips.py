"""Dimensions that no hull has, each with its likely cause. The design page applies the same
limits.
"""

from berthing._engineering.energy import Ship
from berthing._language.checks import require_positive
from berthing._language.errors import BerthingError
from berthing._language.text import say

# The limits are ours, and lie well outside any ship afloat. Each is checked in turn.
HULL_LIMITS = {
    "beam_per_draft": (
        1.2,
        15,
        say(
            "The beam is {value:.3g} times the draft, and a hull's is {low:g} to {high:g} times. "
            "Are beam and draft swapped, or is one in feet?"
        ),
    ),
    "lpp_per_beam": (
        2,
        14,
        say(
            "Lpp is {value:.3g} times the beam, and a hull's is {low:g} to {high:g} times. Are two "
            "of length, beam and draft swapped, or is one in feet?"
        ),
    ),
    "lpp_m": (
        5,
        480,
        say(
            "Lpp is {value:g} m, and a ship's is {low:g} to {high:g} m. Is it in feet or in "
            "another unit?"
        ),
    ),
    "draft_m": (
        0.3,
        30,
        say(
            "The draft is {value:g} m, and a ship's is {low:g} to {high:g} m. Is it in feet or in "
            "another unit?"
        ),
    ),
    "block_coefficient": (
        0.2,
        1,
        say(
            "The block coefficient is {value:.3g}, and a hull has {low:g} to {high:g}. Check "
            "displacement (t, not kN, DWT or GT), lpp, beam and draft (m)."
        ),
    ),
}


def require_hull(ship: Ship) -> None:
    require_positive(
        displacement=ship.displacement_t, lpp=ship.lpp_m, beam=ship.beam_m, draft=ship.draft_m
    )
    for name, (low, high, message) in HULL_LIMITS.items():
        if not low <= (value := getattr(ship, name)) <= high:
            raise BerthingError(say(message, value=value, low=low, high=high))
