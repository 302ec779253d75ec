"""What users stored with a release keeps exactly the rows that the release gave it."""

import contextlib
import hashlib
import io
import json

import pandas as pd
import pytest

from berthing._config.params import load_params
from berthing._dataset.assemble import validate_study
from berthing._dataset.campaigns import load_campaign
from berthing._dataset.convert import convert_tonnage
from berthing._dataset.folders import Stored
from berthing._dataset.source import Source
from berthing._dataset.unrecorded import read_unrecorded
from berthing._study.campaigns.upkeep import campaign_warnings, recording_recipes
from berthing._study.runner.scaffold import upgrade_study
from berthing._tables.csv_files import to_csv
from tests.made_up_surveys import errors, save
from tests.studies import released_study
from tests.support import ROOT, SAMPLES, STORED


def as_text(csv):
    return pd.read_csv(io.StringIO(csv), dtype=str, keep_default_na=False)


@pytest.mark.parametrize("is_recorded", [False, True])
@pytest.mark.parametrize("release", ["0.1.0", pytest.param("0.2.0", marks=pytest.mark.slow)])
def test_a_released_study_keeps_its_rows(tmp_path, release, is_recorded):
    study = released_study(release, tmp_path)
    stored = as_text((study / "data/processed/measurements.csv").read_text(encoding="utf-8"))
    with recording_recipes(study) if is_recorded else contextlib.nullcontext():
        upgrade_study(study)
    recipes = {file.stem for file in (study / "data/recipes").glob("*.yaml")}
    assert recipes == (set(stored["campaign"]) if is_recorded else set())
    # Today's reader would take that table's column Pier as the berth, and says so.
    read_better = ["data/raw/by-hand/t.csv"] if release == "0.2.0" else []
    assert [warning.split(":")[0] for warning in campaign_warnings(study)] == read_better
    params = load_params(study)
    rows = convert_tonnage(validate_study(params, study).rows, params.tonnages)
    pd.testing.assert_frame_equal(as_text(to_csv(rows, digits=9))[list(stored)], stored)


@pytest.mark.parametrize(
    ("name", "velocities"),
    [("unit-spelling", [0.041, 0.052, 0.033]), ("second-speed", [0.041, 0.052])],
)
def test_a_folder_made_by_hand_is_read_by_its_releases_words(params, name, velocities):
    campaign = load_campaign(STORED / "by-hand" / name, params)
    assert list(campaign.rows["velocity_m_s"]) == velocities
    (warning,) = campaign.survey.problems
    assert warning.severity == "warning" and "Run `berthing repro`" in warning.message


def checksum_of(survey):
    places = enumerate(zip(survey.owners, survey.row_numbers, strict=True))
    values = survey.values.items()
    rows = [
        [
            row,
            {name: one[at] for name, one in values if one[at] is not None},
            table.extra.get(row, {}),
        ]
        for at, (table, row) in places
    ]
    return hashlib.sha256(json.dumps(rows, sort_keys=True).encode()).hexdigest()[:12]


@pytest.mark.parametrize("kind", ["csv", pytest.param("other", marks=pytest.mark.slow)])
@pytest.mark.parametrize(("version", "release"), [(1, "0.1.0"), (2, "0.2.0")])
def test_detection_still_reads_a_releases_folders_as_it_did(
    tmp_path, params, version, release, kind
):
    """If this fails, a change to detection must ask for the format: see detect/detection.py."""
    lines = (
        (ROOT / f"tests/stored/by-hand-{release}.jsonl").read_text(encoding="utf-8").splitlines()
    )
    for case in map(json.loads, lines):
        if case.get("text", "[").startswith("[") == (kind == "csv"):
            continue
        file = save(tmp_path, case["text"]) if "text" in case else SAMPLES / case["sample"]
        source = Source(format_version=version, citation="Test", reading=case["reading"])
        survey = read_unrecorded(Stored("new", file, "", source, [], None), params)
        assert (errors(survey), checksum_of(survey)) == ([], case["rows"]), case
