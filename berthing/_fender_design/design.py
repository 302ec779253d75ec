"""`design`: from a ship's type and tonnage to a fender and its calculation sheet."""

from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import Any

from berthing._answers.arguments import File, Folder, public
from berthing._answers.reading import reading_of
from berthing._answers.sizes import given_size
from berthing._answers.study import Study, open_study, type_code
from berthing._config.files import write_file
from berthing._fender_design.answer import Design
from berthing._fender_design.catalogue import read_catalogue
from berthing._fender_design.conditions import require_sound
from berthing._fender_design.evidence import Evidence, has_fit
from berthing._fender_design.findings import Size, asking
from berthing._fender_design.formulas import METHODS
from berthing._fender_design.quantities import QUANTITIES
from berthing._fender_design.solve import Question, solve
from berthing._language.checks import require_known, require_percent
from berthing._language.errors import BerthingError, UsageError
from berthing._language.text import LANGUAGES, say
from berthing._model.choice import Choice, choose

_SHEET_SUFFIXES = (".html", ".htm", ".xlsx")


def _ratio(text: float | str | None) -> float | None:
    if not isinstance(text, str):
        return text
    try:
        return None if text.lower() == "pari" else float(Fraction(text))
    except (ValueError, ArithmeticError):
        raise asking(
            say(
                "The parallel side is {text!r}. Give a share of Lpp, such as 0.5 or 1/3, or pari.",
                text=text,
            ),
            "parallel_ratio",
        ) from None


def _require_sheet(sheet: Path, inputs: list[File | None]) -> None:
    if sheet.suffix.lower() not in _SHEET_SUFFIXES:
        raise UsageError(
            say(
                "--sheet names the file to write, ending in .html or .xlsx. To choose a "
                "worksheet to read, give --worksheet."
            )
        )
    if sheet.exists() and any(
        file and Path(file).exists() and sheet.samefile(file) for file in inputs
    ):
        raise BerthingError(
            say(
                "{file} is an input, and the sheet would replace it. Choose another name.",
                file=str(sheet),
            )
        )


def _curve(
    study: Study, name: str, berth: str | None, file: File | None, options: dict[str, Any]
) -> tuple[Choice | None, list[str]]:
    if file is None:
        return choose(study.model, name, berth) if berth or has_fit(study.model, name) else None, []
    from berthing._answers.own_berth import own_choice  # the reader of campaigns is slow to import

    own = own_choice(study, Path(file), name, berth, options)
    if own.longitudinal:
        raise asking(
            say(
                "{file} gives velocities along the ship's axis, and this design is for berthing "
                "sideways. Leave the file out, and give the berthing velocity.",
                file=Path(file).name,
            ),
            "velocity_m_s",
        )
    return replace(own.choice, berth=own.choice.berth or Path(file).name), own.warnings


def _write_sheet(answer: Design, sheet: Path, language: str) -> None:
    # Only a sheet needs Jinja or XlsxWriter.
    if sheet.suffix.lower() == ".xlsx":
        from berthing._fender_design.workbook import render_workbook

        write_file(sheet, render_workbook(answer, language))
    else:
        from berthing._fender_design.sheet import render_sheet

        write_file(sheet, render_sheet(answer, language))


@public
def design(
    ship_type: str,
    *,
    dwt: float | None = None,
    gt: float | None = None,
    gt_kind: str | None = None,
    displacement: float | None = None,
    lpp: float | None = None,
    beam: float | None = None,
    draft: float | None = None,
    velocity: float | None = None,
    coverage: float | None = None,
    confidence: float | None = None,
    berth: str | None = None,
    measurements: File | None = None,
    extrapolate: bool = False,
    method: str = "japan",
    angle: float | None = None,
    fender_spacing: float | None = None,
    parallel_ratio: float | str | None = None,
    contact_from_bow: float | None = None,
    underkeel: float | None = None,
    cm: float | None = None,
    ce: float | None = None,
    softness: float | None = None,
    berth_configuration: float | None = None,
    water_density: float | None = None,
    abnormal_factor: float | None = None,
    absorption_factor: float | None = None,
    reaction_factor: float | None = None,
    energy: float | None = None,
    reaction: float | None = None,
    fender_name: str | None = None,
    catalogue: File | None = None,
    project: str | None = None,
    sheet: File | None = None,
    language: str = "en",
    worksheet: str | None = None,
    study: Folder = None,
    **options: Any,
) -> Design:
    """The catalogue energy that a fender needs for a ship of this type and tonnage.

    Units: t, m, m/s, degrees, kN·m, kN. `gt` is international unless `gt_kind` is "domestic".
    What is not given comes from the table of ships, the measurements and `design_sheet` in
    params.yaml. `energy` checks a fender, and `catalogue` picks one. `sheet` is an .html or .xlsx
    file to write, in `language`. `worksheet` and `options` say how `measurements` is read, or
    else `catalogue`. Where no measurement fits, BerthingError asks for `velocity`, and its
    `details["references"]` has velocities to choose among.
    """
    arguments: dict[str, Any] = locals() | {"parallel_ratio": _ratio(parallel_ratio)}
    given = {
        name: arguments[one.option]
        for name, one in QUANTITIES.items()
        if one.option and arguments[one.option] is not None
    }
    require_sound(given)
    require_known(say("method"), method, METHODS)
    require_known(say("language"), language, LANGUAGES)
    options |= {"sheet": worksheet} if worksheet else {}
    reading = reading_of(options)
    if options and measurements is None and catalogue is None:
        raise UsageError(
            say("The options for reading a file go with --measurements or --catalogue.")
        )
    if (catalogue is not None and energy is not None) or (fender_name and energy is None):
        raise UsageError(
            say("Give either --catalogue, or a fender's --energy with its name and reaction.")
        )
    if sheet is not None:
        _require_sheet(Path(sheet), [measurements, catalogue])

    opened = open_study(study)
    name, settings = type_code(ship_type, opened.model.tonnages), opened.params.design
    opened.model.tonnage(name)
    coverage = settings.coverage if coverage is None else coverage
    confidence = settings.confidence if confidence is None else confidence
    require_percent("coverage", coverage)
    require_percent("confidence", confidence)
    size = Size(
        *given_size(
            dwt,
            gt,
            (gt_kind or "international") if gt is not None else None if measurements else gt_kind,
        )
    )
    choice, warnings = _curve(
        opened, name, berth, measurements, options | ({"gt_kind": gt_kind} if gt_kind else {})
    )
    products, notes = (
        (None, [])
        if catalogue is None
        else read_catalogue(Path(catalogue), reading_of({}) if measurements else reading)
    )
    answer = solve(
        Question(
            evidence=Evidence(opened, name, size, choice, coverage, confidence, extrapolate),
            method=method,
            given=given,
            pari=parallel_ratio is not None and "parallel_ratio" not in given,
            project=project,
            fender_name=fender_name,
            catalogue=products,
        )
    )
    files = [
        (say("The berth's own measurements: {file}."), measurements),
        (say("Fenders: the user's catalogue, {file}."), catalogue),
    ]
    answer = replace(
        answer,
        sources=[say(text, file=Path(file).name) for text, file in files if file] + answer.sources,
        warnings=[*opened.warnings, *warnings, *notes, *answer.warnings],
        sheet=None if sheet is None else str(sheet),
    )
    if sheet is not None:
        _write_sheet(answer, Path(sheet), language)
    return answer
