"""The one pandera schema, and who passes through it."""

import pandas as pd
import pandera.pandas as pa
import pytest

import berthing
from berthing._config.params import load_params
from berthing._dataset.assemble import validate_study
from berthing._dataset.published import validate_publications
from berthing._questions.data import schema
from tests.support import SAMPLES, edit, run


@pytest.fixture(scope="module")
def rows(built):
    return berthing.measurements(built)


def with_cell(rows, name, value):
    changed = rows.copy()
    changed.loc[rows["first_contact_m_s"].first_valid_index(), name] = value
    return changed


def test_the_measurements_obey_it_unchanged(built, rows):
    pd.testing.assert_frame_equal(schema(built).validate(rows), rows)
    schema(built).validate(berthing.read_campaign(SAMPLES / "survey-form.xlsx", study=built))


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda rows: with_cell(rows, "velocity_m_s", 7.3), "plausible range for container"),
        (lambda rows: with_cell(rows, "dwt", 400_000), "500 to 300,000 DWT"),
        (lambda rows: with_cell(rows, "velocity_m_s", 0.01), "larger of the first"),
        (lambda rows: with_cell(rows, "id", rows["id"][0]), "duplicate"),
        (lambda rows: with_cell(rows, "ship_type", "barge"), "barge"),
        (lambda rows: with_cell(rows, "wind_m_s", 99), "in_range"),
        (lambda rows: with_cell(rows, "dwt", None), "non-nullable"),
        (lambda rows: rows.assign(tugs=7.5), "Int64"),
        (lambda rows: rows.assign(dwt=rows["dwt"].astype(str)), "float64"),
        (lambda rows: rows.drop(columns="berth"), "berth"),
    ],
)
def test_it_refuses_and_never_coerces(built, rows, spoil, words):
    with pytest.raises((pa.errors.SchemaError, pa.errors.SchemaErrors), match=words):
        schema(built).validate(spoil(rows))


def test_every_way_in_follows_the_studys_ranges(study, cli):
    edit(study / "params.yaml", "velocity_m_s: [0.001, 0.6]", "velocity_m_s: [0.001, 0.07]")
    file, words = SAMPLES / "yokohama-2002.csv", "container ships, 0.001 to 0.07 m/s"
    for command in ("check", "add --source T --campaign new", "assess --ship-type bulk --dwt 9000"):
        (found,) = [one for one in cli(command, file, status=1)["problems"] if one["row"]]
        assert (found["row"], found["value"]) == (3, "7.3") and words in found["message"]
    with pytest.raises(berthing.BerthingError, match=words):
        validate_study(load_params())


def test_a_frame_given_to_fit_is_verified(built):
    rows = pd.DataFrame(
        {"dwt": [9000, 9], "velocity_cm_s": [730, 5], "direction": ["normal", "up"]}
    )
    with pytest.raises(berthing.BerthingError) as raised:
        berthing.fit("container", rows, study=built)
    assert {(one.file, one.column, one.value) for one in raised.value.problems} == {
        ("rows.loc[0]", "velocity_cm_s", "730"),
        ("rows.loc[1]", "dwt", "9"),
        ("rows.loc[1]", "direction", "up"),
    }


def test_resampled_rows_are_still_fitted(built, rows):
    sample = rows.query("ship_type == 'bulk'").sample(80, replace=True, random_state=1)
    assert berthing.fit("bulk", sample, study=built).n == 80


@pytest.mark.slow
def test_a_studys_own_conditions_are_columns(study):
    own = "conditions: {night: {kind: yes_no, headers: [夜間]}, tide_m: {kind: number}}"
    edit(study / "params.yaml", "\nfits:", f"\n{own}\nfits:")
    run(study, "dvc", "repro", "publish_dataset")
    with pytest.warns(UserWarning, match="stale"):
        found = schema().validate(berthing.measurements())
    assert found.dtypes[-2:].to_dict() == {"night": "boolean", "tide_m": "float64"}
    assert '"night"' in (study / "data/processed/datapackage.json").read_text(encoding="utf-8")


def test_an_own_condition_cannot_take_a_columns_name(study):
    edit(study / "params.yaml", "\nfits:", "\nconditions: {berth: {kind: levels}}\nfits:")
    with pytest.raises(berthing.BerthingError, match="berth"):
        validate_study(load_params())


@pytest.mark.parametrize(
    ("new", "words"), [("1x", "a number"), ("-5", "no negative"), ("", "a value")]
)
def test_a_printed_cell_is_checked(study, new, words):
    edit(study / "data/published/note170/cargo.csv", "13839.0", new)
    (found,) = [problem for problem in validate_publications(study)[1] if problem.row]
    assert (found.row, found.column, found.value) == (2, "displacement_t", new or None)
    assert words in found.message


def test_a_printed_row_cannot_come_twice(study):
    table = study / "data/published/note170/energy.csv"
    table.write_bytes(table.read_bytes() + table.read_bytes().splitlines(keepends=True)[1])
    (found,) = [problem for problem in validate_publications(study)[1] if problem.row]
    assert (found.row, found.column) == (34, "record_id")
