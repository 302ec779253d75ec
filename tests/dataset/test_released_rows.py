"""What users stored with a release keeps exactly the rows that the release gave it."""

import io

import pandas as pd
import pytest

from berthing._config.params import load_params
from berthing._dataset.assemble import validate_study
from berthing._dataset.convert import convert_tonnage
from berthing._study.runner.scaffold import upgrade_study
from berthing._tables.csv_files import to_csv
from tests.studies import released_study


def as_text(csv):
    return pd.read_csv(io.StringIO(csv), dtype=str, keep_default_na=False)


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_a_released_study_keeps_its_rows(tmp_path, release):
    study = released_study(release, tmp_path)
    stored = as_text((study / "data/processed/measurements.csv").read_text(encoding="utf-8"))
    upgrade_study(study)
    params = load_params(study)
    rows = convert_tonnage(validate_study(params, study).rows, params.tonnages)
    pd.testing.assert_frame_equal(as_text(to_csv(rows, digits=9))[list(stored)], stored)
