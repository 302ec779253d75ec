"""The workbook, recalculated by LibreOffice and held to the command."""

import math
import os
import random
import shutil

import openpyxl
import pytest
from pytest import approx

import berthing
from berthing._config.design_inputs import INPUTS
from tests.fender_design.berths import MARKUP, random_project, written
from tests.support import run

pytestmark = pytest.mark.usefixtures("in_built")


def named_cells(book):
    return {
        name.removeprefix("coefficient_"): book[sheet][cell.replace("$", "")]
        for name, defined in book.defined_names.items()
        for sheet, cell in defined.destinations
        if ":" not in cell
    }


def all_values(book):
    return [cell.value for sheet in book for row in sheet.iter_rows() for cell in row]


def recalculated(folder, files):
    """A file that openpyxl saved has no stored results."""
    office = shutil.which("soffice")
    if office is None and not os.environ.get("CI"):
        pytest.skip("Install LibreOffice")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    run(folder, office, profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", *files)
    return [openpyxl.load_workbook(folder / "out" / file.name, data_only=True) for file in files]


def reports(folder, count):
    """Random projects that have an answer, each with its workbook."""
    chance = random.Random("workbook")
    while count:
        project, file = random_project(chance), folder / f"{count}.xlsx"
        try:
            answer = berthing.project(
                written(folder / "a.yaml", project),
                sheet=file,
                language=chance.choice(["en", "ja"]),
            )
        except berthing.BerthingError:
            continue
        count -= 1
        yield project, answer, file, chance


def of_ship(name, number):
    return name if number == 1 else f"{name}_{number}"


def change_inputs(project, answer, book, chance):
    """The same changes in the project and in its workbook."""
    cells = named_cells(book)
    for number, (ship, before) in enumerate(zip(project["ships"], answer.ships, strict=True), 1):
        for key in ("coverage", "reference", "berth"):
            ship.pop(key, None)
        ship["velocity"] = cells[of_ship("velocity_m_s", number)].value = chance.uniform(0.05, 0.3)
        ship["displacement"] = 0.97 * before.displacement_t
        cells[of_ship("displacement_t", number)].value = ship["displacement"]
        if radius := cells.get(of_ship("bow_radius_m", number)):  # an assumed one stays as it is
            ship["bow_radius"] = radius.value
    if "panel_centre_m" in cells:
        project["panel"]["centre_m"] = cells["panel_centre_m"].value = chance.uniform(0, 5)
    project.setdefault("factors", {}).setdefault("energy", {})["speed"] = 1.1
    cells["energy_factor_speed"].value = 1.1


def assert_agrees(book, answer):
    cells = {name: cell.value for name, cell in named_cells(book).items()}
    values = all_values(book)
    assert not any(str(value).startswith(("#", "Err:")) for value in values)
    for number, ship in enumerate(answer.ships, 1):
        shown = {name: cells[of_ship(name, number)] for name in ship.calculated}
        assert shown == approx(ship.calculated)
    result = [row[2] for row in book.worksheets[0].iter_rows(max_row=22, values_only=True)]
    assert approx(math.ceil(10 * answer.required_energy_kn_m) / 10) in result
    assert len(answer.ships) == 1 or any(
        str(one)[-1] == answer.governing_ship[-1] for one in result
    )
    if not answer.fenders:
        return
    assert answer.ships[0].fender.name in result
    assert any(str(one).startswith("OK" if answer.chosen else "NG") for one in result)
    listing = next(sheet for sheet in book if sheet.title in ("Catalogue", "カタログ"))
    rows = list(listing.iter_rows(min_row=3, values_only=True))
    verdicts = {row[0]: "OK" in row for row in rows}
    assert verdicts == {one.name: one.passes for one in answer.fenders}


@pytest.mark.slow
def test_libreoffice_recalculates_changed_inputs_to_the_commands_answer(tmp_path):
    expected = {}
    for project, answer, file, chance in reports(tmp_path, 30):
        book = openpyxl.load_workbook(file)
        change_inputs(project, answer, book, chance)
        book.save(file)
        expected[file] = berthing.project(written(tmp_path / "b.yaml", project))
    assert 5 < sum(one.chosen is not None for one in expected.values()) < 25
    for book, answer in zip(recalculated(tmp_path, expected), expected.values(), strict=True):
        assert_agrees(book, answer)
        assert named_cells(book)["any_alert"].value


@pytest.mark.slow
def test_every_stored_result_is_what_its_formula_gives(tmp_path):
    files = [file for _, _, file, _ in reports(tmp_path, 12)]
    files += [tmp_path / "new.xlsx", tmp_path / "one.xlsx"]
    berthing.project(tmp_path / "new.yaml", new=True)
    berthing.project(tmp_path / "new.yaml", sheet=tmp_path / "new.xlsx", language="ja")
    berthing.design("bulk", dwt=10_000, energy=400, reaction=800, sheet=tmp_path / "one.xlsx")
    stored = [openpyxl.load_workbook(file, data_only=True) for file in files]
    for file in files:
        openpyxl.load_workbook(file).save(file)
    for before, after in zip(stored, recalculated(tmp_path, files), strict=True):
        for sheet in before:
            for cell in (cell for row in sheet.iter_rows() for cell in row if cell.value):
                found = after[sheet.title][cell.coordinate].value
                assert found == approx(cell.value), (sheet.title, cell.coordinate)


@pytest.mark.parametrize("name", ["=1+1", MARKUP])
def test_names_stay_text_in_the_workbook_and_its_results_are_stored(tmp_path, name):
    ship = {"ship_type": "container", "dwt": 30000, "velocity": 0.15}
    fenders = [{"name": name, "energy": 800, "reaction": 1200}]
    project = {"project": name, "ships": [ship | {"name": name}, ship], "fenders": fenders}
    berthing.project(written(tmp_path / "a.yaml", project), sheet=tmp_path / "a.xlsx")
    berthing.design(**ship, project=name, energy=800, fender_name=name, sheet=tmp_path / "b.xlsx")
    for file, count in ((tmp_path / "a.xlsx", 3), (tmp_path / "b.xlsx", 2)):
        book = openpyxl.load_workbook(file)
        cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
        assert [cell.data_type for cell in cells if cell.value == name] == ["s"] * count
        assert named_cells(book)["required_energy_kn_m"].data_type == "f"
        stored = openpyxl.load_workbook(file, data_only=True)
        assert round(named_cells(stored)["required_energy_kn_m"].value, 1) == 741.7
        assert any("not the technical standard" in str(text) for text in all_values(stored))


def test_each_input_that_a_result_rests_on_is_a_cell_with_its_declared_limits(tmp_path):
    berthing.project(tmp_path / "new.yaml", new=True)
    answer = berthing.project(tmp_path / "new.yaml", sheet=tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx", data_only=True)
    cells = named_cells(book)
    inputs = answer.ships[0].inputs
    assert {name: cells[name].value for name in inputs} == approx(
        {name: one.value for name, one in inputs.items()}
    )
    friction = cells["friction"]
    rules = friction.parent.data_validations.dataValidation
    (rule,) = (one for one in rules if friction.coordinate in one.sqref)
    assert (float(rule.formula1), float(rule.formula2)) == INPUTS["friction"].limits
