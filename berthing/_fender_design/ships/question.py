"""From a ship's inputs to the curve that they ask for."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from berthing._answers.sizes import given_size
from berthing._answers.study import type_code
from berthing._fender_design.method.rules import Findings, Request
from berthing._fender_design.ships.basis import Basis
from berthing._fender_design.ships.doubts import RIVALS
from berthing._fender_design.ships.evidence import DIRECTIONS, Evidence
from berthing._fender_design.ships.particulars import Size
from berthing._language.errors import BerthingError
from berthing._model.choice import Choice, choose
from berthing._model.proposal import proposal
from berthing._tables.csv_files import Row


@dataclass(frozen=True)
class Measurements:
    """A client's rows, and their curve. `remarks` are the reader's, which a report leaves out."""

    file: Path
    choice: Choice
    rows: list[Row]
    warnings: list[str]
    remarks: list[str]


@dataclass(frozen=True)
class Question:
    """`given` is by the inputs' names, and holds sound values."""

    given: dict[str, Any]
    name: str | None = None
    measurements: Measurements | None = None


def _size(given: Mapping[str, Any]) -> Size:
    """Beside a DWT, `gt_kind` can only be about the measurements."""
    gt_kind = given.get("gt_kind")
    if "gt" in given:
        gt_kind = gt_kind or "international"
    elif "measurements" in given:
        gt_kind = None
    return Size(*given_size(given.get("dwt"), given.get("gt"), gt_kind))


def _stored(basis: Basis, ship_type: str, given: Mapping[str, Any]) -> dict[str, Any]:
    """The fields of Evidence that name a stored curve."""
    model = basis.study.model
    try:
        if "candidate" in given:
            found = proposal(model, given["candidate"], ship_type)
            coverage = given.get("coverage", found.curve_coverage)
            curve = {"asked": found.choice, "direction": found.direction}
            return curve | {"proposal": found, "coverage": coverage}
        if "berth" in given or model.has_fit(ship_type):
            choice = choose(model, ship_type, given.get("berth"))
            return {"asked": choice, "direction": choice.group.direction}
    except BerthingError as error:
        raise Request(error.message, "candidate" if "candidate" in given else "berth") from None
    return {}


def evidence_for(basis: Basis, question: Question) -> Evidence:
    given = question.given
    asked = Findings()
    asked.give(given)
    asked.follow(RIVALS)
    model = basis.study.model
    ship_type = type_code(given["ship_type"], model.tonnages)
    model.tonnage(ship_type)
    settings = basis.study.params.design
    plain = Evidence(
        basis=basis,
        ship_type=ship_type,
        tonnage=_size(given),
        approach=given.get("approach", "side"),
        coverage=given.get("coverage", settings.coverage),
        confidence=given.get("confidence", settings.confidence),
        extrapolate=given.get("extrapolate", False),
    )
    if measured := question.measurements:
        return replace(plain, asked=measured.choice, direction=DIRECTIONS[plain.approach])
    return replace(plain, **_stored(basis, ship_type, given))
