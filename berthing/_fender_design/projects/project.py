"""`project`: from a berth's project file to a fender and its report."""

import datetime
from dataclasses import replace
from pathlib import Path

from berthing._answers.arguments import File, Folder, public
from berthing._answers.outputs import require_replaceable
from berthing._answers.study import Study, open_study
from berthing._config.files import write_file
from berthing._fender_design import words
from berthing._fender_design.answer import Project, checked_fender, design_of
from berthing._fender_design.checks.berth import Berth
from berthing._fender_design.projects.example import example_file
from berthing._fender_design.projects.reading import ProjectFile
from berthing._fender_design.sheets import terminal
from berthing._fender_design.sheets.report import Report, require_sheet, write_sheet
from berthing._fender_design.ships.basis import Basis
from berthing._language.checks import require_known
from berthing._language.errors import BerthingError, UsageError
from berthing._language.text import LANGUAGES, say


def _today() -> str:
    return datetime.date.today().isoformat()


def _new(file: Path, language: str, study: Study) -> Project:
    if file.is_file() and file.stat().st_size:
        message = say(
            "{file} exists, and --new replaces nothing. Choose another name.", file=str(file)
        )
        raise BerthingError(message)
    require_replaceable(file, marks=())
    write_file(file, example_file(_today(), language))
    told = say(
        "Wrote {file}, with made-up ships and fenders. Put in yours, and run `berthing project "
        "{file} --sheet report.html`.",
        file=str(file),
    )
    return Project(ships=[], fenders=[], created=str(file), version=study.version, _text=[told])


def _report(file: Path, read: ProjectFile, berth: Berth, study: Study) -> Report:
    dates = [one["date"] for one in read.revisions[-1:] if one.get("date")]
    return Report(
        berth=berth,
        study=study,
        project=read.name,
        appendix=read.appendix,
        date=dates[0] if dates else _today(),
        revisions=read.revisions,
        project_file=file,
    )


def _answer(read: ProjectFile, berth: Berth, study: Study) -> Project:
    measured = [ship.measurements for ship in berth.ships if ship.measurements]
    remarks = dict.fromkeys([*read.remarks, *(line for one in measured for line in one.remarks)])
    lone = say(words.SHIP_NUMBER, number=1)  # only a ship without others can lack a name
    return Project(
        project=read.name,
        ships=[
            replace(design_of(berth, case, read.name), name=case.ship.name or lone)
            for case in berth.cases
        ],
        governing_ship=berth.governing.ship.name or lone,
        required_energy_kn_m=berth.governing.values["required_rating_kn_m"],
        chosen=berth.chosen.fender.name if berth.chosen else None,
        fenders=[checked_fender(trial) for trial in berth.trials],
        version=study.version,
        warnings=[*study.warnings, *remarks, *berth.warnings],
        _text=terminal.of_a_berth(berth, read.name),
    )


@public
def project(
    file: File,
    *,
    sheet: File | None = None,
    appendix: bool = True,
    new: bool = False,
    language: str = "en",
    study: Folder = None,
) -> Project:
    """Check every fender of a project file against every ship, and choose the smallest that passes.

    `sheet` is an .html or .xlsx report to write, in `language`. `new` writes a commented example
    to `file` instead. A faulty file raises BerthingError, whose `problems` has each fault, with its
    line as `row`.
    """
    require_known(say("language"), language, LANGUAGES)
    opened = open_study(study)
    if new:
        if sheet is not None:
            raise UsageError(say("--new only writes the file. Give --sheet once it is filled in."))
        return _new(Path(file), language, opened)
    read = ProjectFile(Path(file), Basis(opened))
    berth = Berth(read.ships, read.fenders, is_listed=True, list_file=read.fender_file)
    answer = _answer(read, berth, opened)
    if sheet is None:
        return answer
    require_sheet(Path(sheet), read.files)
    report = _report(Path(file), read, berth, opened)
    write_sheet(replace(report, appendix=appendix and read.appendix), Path(sheet), language)
    return replace(answer, sheet=str(sheet))
