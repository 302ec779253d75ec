"""Writing a sheet, filling it in and reading it back, as a proofreader does."""

from pathlib import Path
from uuid import uuid4

import pandas as pd
import pytest

import berthing
from berthing._config.params import load_params
from berthing._dataset.assemble import validate_study
from berthing._dataset.convert import convert_tonnage
from berthing._dataset.proofreading import with_checks
from tests.support import checksums


def blank(name):
    """The sheet as text, by its ids."""
    file = Path("..", f"{uuid4().hex}.csv")
    berthing.proofread(name, write=file)
    sheet = pd.read_csv(file, dtype="str", keep_default_na=False)
    return sheet.set_index("id", drop=False).rename_axis(None)


def saved(sheet, encoding="utf-8", **options):
    file = Path("..", f"{uuid4().hex}.csv")
    sheet.to_csv(file, index=False, encoding=encoding, errors="replace", **options)
    return file


def read(name, sheet, by="A. Reader", against="the library's copy"):
    file = sheet if isinstance(sheet, Path) else saved(sheet)
    return berthing.proofread(name, read=file, by=by, against=against)


def refused(name, sheet):
    """The errors, after a check that nothing was written."""
    before = checksums(Path("data"))
    with pytest.raises(berthing.BerthingError) as refusal:
        read(name, sheet)
    assert checksums(Path("data")) == before
    return [one for one in refusal.value.problems if one.severity == "error"]


def validated():
    params = load_params()
    return with_checks(validate_study(params), params)


def dataset():
    return convert_tonnage(validated().rows, load_params().tonnages).set_index("id")
