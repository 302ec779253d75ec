"""A study's measurements and result tables, as DataFrames."""

import warnings
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from berthing._answers.arguments import Folder, public
from berthing._answers.study import Study, open_study
from berthing._config import paths
from berthing._dataset.blocks import Block
from berthing._dataset.columns import BY_NAME, study_columns
from berthing._dataset.processed import read_blocks, read_measurements, typed, with_real_dates
from berthing._language.checks import require_known
from berthing._language.text import say
from berthing._model.fitting import build_model
from berthing._model.stored import Model
from berthing._tables.results import declared, read_table

if TYPE_CHECKING:
    from pandera.pandas import DataFrameSchema

_WATCHED = (paths.PARAMS, paths.RAW, paths.RECIPES, paths.MEASUREMENTS_CSV, paths.PROVENANCE)


def _labelled(frame: pd.DataFrame, study: Study) -> pd.DataFrame:
    for text in study.warnings:
        warnings.warn(str(text), stacklevel=4)
    frame.attrs["version"] = study.version
    return frame


def _measurements(study: Study) -> pd.DataFrame:
    rows = read_measurements(study.folder)
    has_own_conditions = not set(rows) <= set(BY_NAME)
    return typed(rows, study_columns(study.params.conditions if has_own_conditions else {}))


@public
def measurements(study: Folder = None) -> pd.DataFrame:
    """The berthings behind the main result, one in a row. `attrs["version"]` names the results.

    `velocity_m_s` is NaN where only a printed summary carries the row. Keep such rows for `fit`.
    """
    opened = open_study(study)
    return _labelled(with_real_dates(_measurements(opened)), opened)


@public
def schema(study: Folder = None) -> "DataFrameSchema":
    """The pandera schema that `measurements()` obeys, from the columns and params.yaml.

    It checks types, each ship type's ranges, the larger contact and unique ids. It never coerces.
    """
    from berthing._dataset.schema import dataset_schema  # pandera is slow to import

    params = open_study(study).params
    return dataset_schema(study_columns(params.conditions), params.ship_types)


@public
def table(name: str, study: Folder = None) -> pd.DataFrame:
    """A result table, such as `design_velocities`. reports/dictionary.csv lists them all."""
    opened, name = open_study(study), name.removesuffix(".csv")
    require_known(say("table"), name, declared(opened.folder))
    return _labelled(read_table(name, opened.folder), opened)


@dataclass(frozen=True)
class Unselected:
    """All of a study's rows and blocks, also those that its own selection leaves out."""

    study: Study
    settings: Model  # without groups
    rows: pd.DataFrame
    blocks: list[Block]


@lru_cache(maxsize=2)
def _load(folder: Path, _file_states: object) -> Unselected:
    study = Study(folder)
    settings = build_model([], study.params, folder)
    if not study.warnings:
        campaigns = read_table("campaigns", folder)
        if campaigns["rows_read"].sum() == campaigns["n"].sum():
            return Unselected(study, settings, _measurements(study), read_blocks(folder))
    from berthing._dataset.assemble import validate_study  # slow to import, and seldom needed
    from berthing._dataset.convert import convert_tonnage
    from berthing._dataset.proofreading import with_checks
    from berthing._dataset.withholding import withheld

    found = with_checks(validate_study(study.params, folder), study.params, folder)
    found, _ = withheld(found, study.params)
    return Unselected(
        study, settings, convert_tonnage(found.rows, study.params.tonnages), found.blocks
    )


def unselected(study: Folder) -> Unselected:
    """Read once, and again when a file changes."""
    folder = open_study(study).folder.resolve()
    files = (file for path in _WATCHED for file in paths.files_under(folder / path))
    return _load(
        folder, tuple((file, (state := file.stat()).st_mtime_ns, state.st_size) for file in files)
    )
