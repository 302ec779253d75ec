"""Values that are allowed, but look like slips."""

from berthing._language.text import say

USUAL_CONFIDENCES = (75, 100)


def unusual(key: str, value: float, low: float, high: float) -> list[str]:
    """A warning for a setting that is allowed, but lies outside its usual limits."""
    if low <= value <= high:
        return []
    message = say(
        "{key} is {value:g}, where {low:g} to {high:g} is usual. The results use it as it is, "
        "so check it for a slip.",
        key=key,
        value=value,
        low=low,
        high=high,
    )
    return [message]
