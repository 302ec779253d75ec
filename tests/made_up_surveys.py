"""Survey files from a few lines of text, and reading them as the commands do."""

import datetime
import re
import shlex
import shutil
from functools import cache

import openpyxl
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from berthing._answers.reading import reading_of
from berthing._cli.parser import build_parsers
from berthing._config.params import load_params
from berthing._config.records import parse_yaml, to_yaml
from berthing._dataset.assemble import validate_study
from berthing._dataset.berthings import new_campaign
from berthing._dataset.shape import BERTHINGS
from berthing._surveys.examine import examine
from berthing._surveys.open.files import open_file
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.model import Recipe
from berthing._surveys.recipe.replay import replay
from berthing._surveys.words.vocabulary import Rules
from tests.support import ROOT, STORED

_OPTIONS = re.compile(r'(?:--[a-z-]+(?: (?!--|to |if |or )(?:"[^"]*"|[^\s"]*[^\s".,;]))? ?)+')


def _write_cell(sheet, row, column, text):
    cell = sheet.cell(row, column)
    if text == "^":
        sheet.merge_cells(start_row=row - 1, end_row=row, start_column=column, end_column=column)
        return
    if text.startswith("(hidden)"):
        sheet.column_dimensions[get_column_letter(column)].hidden = True
    if text.startswith("~"):
        cell.font = Font(strike=True)
    text, _, code = text.removeprefix("(hidden)").lstrip("~").partition("{")
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        cell.value = datetime.date.fromisoformat(text)
    else:
        cell.value = float(text) if re.fullmatch(r"-?\d+(\.\d+)?", text) else text or None
    if code:
        cell.number_format = code[:-1]


def save(folder, text):
    """CSV as it stands, or a workbook if the text starts with `[sheet]` or `[sheet hidden]`.

    There, `|` parts the cells. `! ` hides a row, `(hidden)` a column, `~` strikes a cell through,
    `^` merges it with the one above, and `{...}` is its number format.
    """
    lines = [line.strip() for line in text.strip().split("\n")]
    if not lines[0].startswith("["):
        (folder / "survey.csv").write_text("\n".join(lines), encoding="utf-8")
        return folder / "survey.csv"
    book = openpyxl.Workbook()
    book.remove(book.active)
    for line in lines:
        if match := re.fullmatch(r"\[(.+?)( hidden)?\]", line):
            sheet, row = book.create_sheet(match[1]), 0
            sheet.sheet_state = "hidden" if match[2] else "visible"
            continue
        row += 1
        sheet.row_dimensions[row].hidden = line.startswith("! ")
        for column, cell in enumerate(line.removeprefix("! ").split("|"), 1):
            _write_cell(sheet, row, column, cell)
    book.save(folder / "survey.xlsx")
    return folder / "survey.xlsx"


@cache
def _parser():
    return build_parsers()[1]["check"]


def options_of(flags):
    given = vars(_parser().parse_args(["file", *flags]))
    del given["file"], given["function"]
    return reading_of(given)


def survey_with(file, flags, params):
    return examine(file, BERTHINGS, options_of(flags), Rules(params.ship_types))[0]


def read_with(file, flags, params):
    campaign = new_campaign(survey_with(file, flags, params), params)
    return campaign.rows, campaign.survey


def read(file, params, **options):
    """A campaign file's rows, and its survey with the problems."""
    survey, _ = examine(file, BERTHINGS, Reading(**options), Rules(params.ship_types))
    campaign = new_campaign(survey, params)
    return campaign.rows, campaign.survey


def errors(survey):
    return [problem for problem in survey.problems if problem.severity == "error"]


def bare_study(folder):
    """Enough of a study to add campaigns to and to validate. It has no campaign and no results."""
    shutil.copy(STORED / "params.yaml", folder)
    shutil.copytree(ROOT / "data/published", folder / "data/published")
    return folder


def stored_rows(study):
    return validate_study(load_params(study), study).rows


def said(answer):
    return " ".join(problem.message for problem in answer.problems)


def replayed(file, survey):
    """What the survey's recipe gives, once it has been written out and read back."""
    text = to_yaml(survey.recipe.model_dump(exclude_defaults=True), compact=True)
    recipe = Recipe(**parse_yaml(text.encode(), "source.yaml"))
    return replay(open_file(file, str(file), recipe.encoding, recipe.delimiter), recipe, BERTHINGS)


def remedies(problem):
    """Each run of options that a message names, as a shell would pass it on."""
    return [shlex.split(found) for found in _OPTIONS.findall(problem.message)]
