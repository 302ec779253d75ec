"""The user's catalogue of fenders, and a study's own table of ships."""

import math

import openpyxl
import pytest
from pytest import approx

pytestmark = pytest.mark.usefixtures("in_built")
DESIGN = "design --ship-type container --dwt 30000 --velocity 0.15"  # needs 741.7 kN·m
FENDERS = "name,energy (kN·m),reaction (kN)\nL,1030,1470\nS,741,900\nHard,742,1300\nM,742,1150.5\n"
SHIPS = (
    "ship_type,tonnage,tonnage_kind,lpp_m,beam_m,draft_m,displacement_t\n"
    "container,20000,dwt,165,27.1,9.4,28000\ncontainer,45000,dwt,226,32.3,11.7,60000\n"
)


@pytest.fixture
def pick(cli, tmp_path):
    def call(text, encoding="utf-8", status=0, options=""):
        (tmp_path / "fenders.csv").write_bytes(text.encode(encoding))
        return cli(f"{DESIGN} {options} --catalogue", tmp_path / "fenders.csv", status=status)

    return call


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (FENDERS, "utf-8-sig"),
        (FENDERS.replace(",", "\t"), "utf-16"),
        (FENDERS.replace(",", ";").replace(".", ","), "cp1252"),
        ("防舷材一覧\n\n型式,反力,吸収エネルギー\n-,kN,kJ\nM,1150.5,７４２\nS,900,741\n", "cp932"),
        (f"Model,Energy (tf·m),Reaction (MN)\nM,{742 / 9.80665},1.1505\nS,75,0.9\n", "utf-8"),
    ],
)
def test_the_smallest_fender_that_suffices_is_picked(pick, text, encoding):
    fender = pick(text, encoding)["fender"]
    assert (fender["name"], fender["suffices"]) == ("M", True)
    assert fender["energy_kn_m"] == approx(742, rel=1e-3)
    assert fender["design_reaction_kn"] == approx(1.1 * 1150.5)


def test_a_catalogue_may_be_a_workbook(cli, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet("Cells")
    for row in (["Name", "Energy (kNm)", "Reaction (kN)"], [1150, 710, 1150], [1300, 1030, 1470]):
        sheet.append(row)
    book.save(tmp_path / "list.xlsx")
    assert cli(f"{DESIGN} --catalogue", tmp_path / "list.xlsx")["fender"]["name"] == "1300"
    refused = cli(
        f"{DESIGN} --catalogue", tmp_path / "list.xlsx", "--sheet", tmp_path / "list.xlsx", status=1
    )
    assert "would replace it" in refused["error"]


@pytest.mark.parametrize(
    "text",
    [
        "name,energy,reaction,height,deflection,panel_width,panel_height\nM,800,1200,1.2,72,2,3",
        "型式,高さ(mm),吸収エネルギー,反力,設計ひずみ(%),受衝板幅(mm),受衝板高さ(cm)\nM,1200,800,1200,72%,2000,300",
        "Model,Panel height,Panel width,H,Energy,Reaction,Deflection\nM,3,2,1200,800,1200,0.72",
    ],
)
def test_a_fenders_height_and_panel_are_read_in_their_units(pick, text):
    inputs = pick(text, options="--fender-spacing 10 --clearance 0.1")["inputs"]
    names = ("fender_height_m", "deflection_percent", "panel_width_m", "panel_height_m")
    assert [inputs[name]["value"] for name in names] == approx([1.2, 72, 2, 3])


@pytest.mark.parametrize(("header", "cell"), [("height", "1200H"), ("deflection (mm)", "860")])
def test_a_further_column_that_cannot_be_read_is_left_out_aloud(pick, header, cell):
    found = pick(f"name,energy (kNm),reaction (kN),{header}\nM,800,1200,{cell}")
    assert found["fender"]["name"] == "M"
    assert "go without this value" in str(found["warnings"])


def test_pneumatic_fenders_go_by_their_size_and_have_their_own_pressure(pick):
    text = "diameter_mm,length_mm,energy_kn_m,reaction_kn,hull_pressure_kpa\n2500,5500,943,2019,148"
    fender = pick(text)["fender"]
    assert (fender["name"], fender["hull_pressure_kpa"]) == ("2500 × 5500", approx(1.1 * 148))


def test_a_catalogue_that_falls_short_fails_and_its_total_is_no_fender(pick):
    found = pick("name,energy,reaction\nS,400,600\nM,700,900\nTotal,1100,1500\n", status=1)
    assert (found["fender"]["name"], found["fender"]["suffices"]) == ("M", False)
    assert any("row 4" in warning and "left out" in warning for warning in found["warnings"])
    assert any("taken as kN·m" in warning for warning in found["warnings"])


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("741", "", "row 3, column energy"),
        ("741", "700-800", "value '700-800'"),
        ("741", "-741", "above zero"),
        ("S,", ",", "no name"),
        ("1030", "1,030", "comma"),
        ("(kN·m)", "(kgf·cm)", "not known"),
        ("reaction", "height", "No header row"),
        ("name", "name,energy at 50%", "could each be"),
    ],
)
def test_a_faulty_catalogue_is_refused(pick, old, new, told):
    assert told in str(pick(FENDERS.replace(old, new), status=1))


def test_a_studys_own_ships_replace_the_published_ones_of_their_type(cli, study):
    (study / "data/design").mkdir(exist_ok=True)
    (study / "data/design/港湾計画.csv").write_text(SHIPS + "合計,65000\n", encoding="cp932")
    found = cli(DESIGN)
    assert found["lpp_m"] == approx(math.sqrt(165 * 226))
    assert found["displacement_t"] == approx(math.sqrt(28_000 * 60_000))
    assert "港湾計画.csv" in str(found["sources"])
    assert "Korea's port standard" not in str(found["sources"])
    assert "left out" in str(found["warnings"])
    assert "Korea's port standard" in str(cli("design --ship-type bulk --dwt 100000")["sources"])


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("27.1,9.4", "9.4,27.1", "swapped"),
        ("45000", "20000", "twice"),
        ("45000,dwt", "45000,gt", "one kind"),
        ("container,45000", "barge,45000", "Use one of"),
        (SHIPS.partition("\n")[2], "", "lists no ship"),
    ],
)
def test_a_faulty_table_of_ships_is_refused(cli, study, old, new, told):
    (study / "data/design").mkdir(exist_ok=True)
    (study / "data/design/ships.csv").write_text(SHIPS.replace(old, new), encoding="utf-8")
    assert told in str(cli(DESIGN, status=1))
