"""`design`: from a ship's type and tonnage to a fender and its calculation sheet."""

import difflib
import inspect
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from berthing._answers.arguments import File, Folder, public
from berthing._answers.reading import reading_of
from berthing._answers.study import open_study
from berthing._config.design_inputs import BY_OPTION, FENDER
from berthing._config.design_inputs.declare import DesignInput
from berthing._fender_design.answer import Design, design_of, why_no_fender
from berthing._fender_design.checks.berth import Berth
from berthing._fender_design.checks.catalogue import Product, read_catalogue
from berthing._fender_design.method.limits import sound
from berthing._fender_design.method.rules import Request
from berthing._fender_design.sheets.report import Report, require_sheet, write_sheet
from berthing._fender_design.ships.basis import Basis
from berthing._fender_design.ships.measurements import read_measurements
from berthing._fender_design.ships.question import Question
from berthing._fender_design.ships.solve import solve
from berthing._language.checks import require_known, suggest
from berthing._language.errors import BerthingError, UsageError
from berthing._language.text import LANGUAGES, say

_ANNOTATIONS: dict[str, Any] = {
    "number": float | None,
    "ratio": float | str | None,
    "choice": str | None,
    "text": str | None,
    "file": File | None,
    "switch": bool,
}


def _parameter(one: DesignInput) -> inspect.Parameter:
    default = False if one.kind == "switch" else one.default if one.kind == "choice" else None
    return inspect.Parameter(
        one.option,
        inspect.Parameter.KEYWORD_ONLY,
        default=default,
        annotation=_ANNOTATIONS[one.kind],
    )


def _with_every_input(function: Callable[..., Design]) -> Callable[..., Design]:
    """So that help() shows each input as a keyword, and `public` checks its type."""
    signature = inspect.signature(function)
    first, *others = signature.parameters.values()
    inputs = [_parameter(one) for one in BY_OPTION.values() if one.option != first.name]
    vars(function)["__signature__"] = signature.replace(parameters=[first, *inputs, *others])
    return function


def _given_fender(given: dict[str, Any], *, has_list: bool) -> list[Product]:
    """Takes the fender's inputs out of `given`."""
    values = {one.name: given.pop(one.name) for one in FENDER.inputs if one.name in given}
    if not values:
        return []
    if has_list or values.keys() == {"fender_name"}:
        raise UsageError(
            say("Give either --catalogue, or a fender's --energy with its name and reaction.")
        )
    if "fender_energy_kn_m" not in values:
        message = say("A fender's other values go with its catalogue energy. Give that too.")
        raise Request(message, "fender_energy_kn_m")
    return [Product(values.pop("fender_name", None), values)]


def _require_reading(options: dict[str, Any]) -> None:
    """A keyword that is neither an input nor an option for reading may be a misspelt input."""
    try:
        reading_of(options)
    except BerthingError:
        for name in options:
            if close := difflib.get_close_matches(name, BY_OPTION, n=1, cutoff=0.85):
                hint = suggest(name, close)
                raise BerthingError(
                    say("Unknown option {name!r}. {hint}", name=name, hint=hint)
                ) from None
        raise


def _reading(options: dict[str, Any], worksheet: str | None, *, has_a_file: bool) -> dict[str, Any]:
    reading = {name: value for name, value in options.items() if name not in BY_OPTION}
    reading |= {"sheet": worksheet} if worksheet else {}
    _require_reading(reading)
    if reading and not has_a_file:
        raise UsageError(
            say("The options for reading a file go with --measurements or --catalogue.")
        )
    return reading


def _sound_inputs(options: dict[str, Any]) -> dict[str, Any]:
    """By the inputs' names."""
    return {
        one.name: sound(one, value)
        for option, value in options.items()
        if (one := BY_OPTION.get(option)) and value is not None
    }


@public
@_with_every_input
def design(
    ship_type: str,
    *,
    catalogue: File | None = None,
    project: str | None = None,
    sheet: File | None = None,
    appendix: bool = True,
    language: str = "en",
    worksheet: str | None = None,
    study: Folder = None,
    **options: Any,
) -> Design:
    """The catalogue energy that a fender needs for a ship of this type and tonnage.

    Units: t, m, m/s, degrees, kN·m, kN, kPa. `gt` is international unless `gt_kind` is "domestic".
    What is not given comes from the table of ships, the measurements and `design_sheet` in
    params.yaml. `energy` checks a fender, and `catalogue` picks one. `sheet` is an .html or .xlsx
    file to write, in `language`. `worksheet` and further `options` say how `measurements` is read,
    or else `catalogue`. Where no measurement fits, BerthingError asks for `velocity`, and its
    `details["references"]` has velocities to choose among, each with a code for `reference`.
    """
    given = _sound_inputs(options | {"ship_type": ship_type})
    files = [Path(file) for file in (given.get("measurements"), catalogue) if file is not None]
    reading = _reading(options, worksheet, has_a_file=bool(files))
    fenders = _given_fender(given, has_list=catalogue is not None)
    require_known(say("language"), language, LANGUAGES)
    if sheet is not None:
        require_sheet(Path(sheet), files)

    opened = open_study(study)
    ship = solve(Basis(opened), Question(given, None, read_measurements(opened, given, reading)))
    berth = Berth([ship], fenders, is_listed=False)
    remarks = list(ship.measurements.remarks) if ship.measurements else []
    if catalogue is not None:
        listed, notes = read_catalogue(
            Path(catalogue), reading_of({} if ship.measurements else reading)
        )
        berth = Berth([ship], listed, is_listed=True, list_file=Path(catalogue))
        remarks += notes
    if sheet is not None:
        report = Report(berth=berth, study=opened, project=project, appendix=appendix)
        write_sheet(report, Path(sheet), language)
    return replace(
        design_of(berth, berth.governing, project),
        warnings=[*opened.warnings, *remarks, *berth.warnings],
        sheet=None if sheet is None else str(sheet),
        _why_it_fails=why_no_fender(berth),
    )
