"""A ship's size as it was given, and in the tonnage that a fit is on."""

from berthing._config.tonnage import ALL, Tonnage
from berthing._language.checks import require_positive
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._model.stored import Model

TAKEN_AS = {
    "gt": say(
        "The GT is taken as {domestic:,.0f} GT (Japanese domestic), which is "
        "{international:,.0f} GT (international)."
    ),
    "international_gt": say(
        "The GT is taken as {international:,.0f} GT (international), which is "
        "{domestic:,.0f} GT (Japanese domestic)."
    ),
}


def given_size(dwt: float | None, gt: float | None, gt_kind: str | None) -> tuple[str, float]:
    """The kind of tonnage that was given, and its value."""
    require_positive(dwt=dwt, gt=gt)
    if gt_kind not in (None, "domestic", "international") or (gt_kind and gt is None):
        raise BerthingError(say("gt_kind goes with gt, and is domestic or international."))
    if dwt is not None and gt is None:
        return "dwt", dwt
    if gt is not None and dwt is None:
        return "international_gt" if gt_kind == "international" else "gt", gt
    raise BerthingError(say("Give the size as either dwt or gt."))


def size_in_index(model: Model, ship_type: str, kind: str, size: float) -> float:
    if ship_type == ALL:
        if kind != "dwt":
            raise BerthingError(say("The all-type fit has no GT factor. Give the size as dwt."))
        return size
    tonnage = model.tonnage(ship_type)
    return size * (tonnage.factor(kind, tonnage.size_index) or 1)


def both_tonnages(tonnage: Tonnage | None, kind: str, size: float) -> list[str]:
    """For a GT of a type that has two: how it was taken, and the other. Otherwise nothing."""
    if tonnage is None or tonnage.international_gt_per_dwt is None or kind == "dwt":
        return []
    domestic = size * (tonnage.factor(kind, "gt") or 1)
    international = size * (tonnage.factor(kind, "international_gt") or 1)
    return [say(TAKEN_AS[kind], domestic=domestic, international=international)]
