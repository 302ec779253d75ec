"""The sheet, the workbook in LibreOffice and the page in Chromium, each held to the command."""

import os
import random
import re
import shutil
import sys
from urllib.parse import urlencode

import openpyxl
import pytest
from pytest import approx

import berthing
from berthing._dataset.printed import printed
from berthing._fender_design.quantities import QUANTITIES
from tests.browsers import opened
from tests.support import ROOT, run

pytestmark = pytest.mark.usefixtures("in_built")
PAGES = {"en": "design.html", "ja": "design.ja.html"}
NAMES = ["=1+1", "</script><img src=x onerror=alert(1)>{{ 7*7 }} {name} & 第３岸壁"]
SHIPS = printed("kds2024", "design_ships", ROOT)
RANGES = {
    "velocity": (0.03, 0.4),
    "coverage": (60, 99.9),
    "angle": (0, 12),
    "fender_spacing": (3, 30),
    "parallel_ratio": (0.25, 0.7),
    "contact_from_bow": (10, 60),
    "underkeel": (0.3, 6),
    "abnormal_factor": (1, 2),
    "absorption_factor": (0.8, 1),
    "softness": (0.9, 1),
    "berth_configuration": (0.8, 1),
    "water_density": (1, 1.03),
    "energy": (50, 3000),
}
# What the page shows for a link: its answer, or its refusal.
READ = """(link) => {
  history.replaceState(null, "", "#" + link);
  restore();
  if (!answer) return { refusal: document.querySelector("#refusal p").textContent };
  const { values, references, warnings, sources, coverage, reliability } = answer;
  return { values, references, warnings, sources, coverage, reliability };
}"""


def random_question(chance):
    """A ship near a tabulated one, with about a third of the options given."""
    ship = SHIPS.iloc[chance.randrange(len(SHIPS))]
    kind = "dwt" if ship["tonnage_kind"] == "dwt" or chance.random() < 0.2 else "gt"
    ranges = RANGES | {
        option: (0.9 * ship[column], 1.1 * ship[column])
        for option, column in (("lpp", "lpp_m"), ("beam", "beam_m"), ("draft", "draft_m"))
    }
    options = {
        name: round(float(chance.uniform(*limits)), 3)
        for name, limits in ranges.items()
        if chance.random() < (0.5 if name == "velocity" else 0.3)
    }
    if "energy" in options:
        options["reaction"] = 1000
    if chance.random() < 0.1:
        options[chance.choice(["cm", "ce"])] = 1
    berths = {"container": ["J1", "J2", "unmeasured"], "bulk": ["F-8", "E-7", "unmeasured"]}
    if ship["ship_type"] in berths and chance.random() < 0.6:
        options["berth"] = chance.choice(berths[ship["ship_type"]])
    return options | {
        "ship_type": ship["ship_type"],
        kind: round(ship["tonnage"] * chance.uniform(0.85, 1.15)),
        "method": chance.choice(["japan", "pianc"]),
        "extrapolate": chance.random() < 0.4,
    }


def link_of(question):
    fields = dict(question, extrapolate=int(question.get("extrapolate", False)))
    kind = "dwt" if "dwt" in fields else "international_gt"
    size = fields.pop("dwt", None) or fields.pop("gt")
    return urlencode(fields | {"kind": kind, "size": size})


def on_the_page(question):
    """The page hides the other method's fields."""
    hidden = {
        "japan": ("contact_from_bow", "underkeel"),
        "pianc": ("fender_spacing", "parallel_ratio"),
    }[question.get("method", "japan")]
    return {name: value for name, value in question.items() if name not in hidden}


def agrees(page, question, language="en"):
    """Returns whether there is a design, and not a refusal."""
    shown = page.evaluate(READ, link_of(question))
    try:
        found = berthing.design(**question).to_dict(language)
    except berthing.BerthingError as error:
        assert "refusal" in shown, question
        assert language != "en" or error.message.startswith(shown["refusal"]), question
        return False
    values = {name: one["value"] for name, one in found["inputs"].items()} | found["calculated"]
    assert shown.get("values") == approx(values, rel=1e-3), question
    assert (shown["coverage"] or 0) == approx(found["coverage"] or 0, rel=1e-3), question
    for theirs, ours in zip(shown["references"], found["references"], strict=True):
        tolerance = 5e-3 if ours["code"] == "upper_bound" else 1e-3
        assert (theirs.pop("code"), theirs.pop("name")) == (ours.pop("code"), ours.pop("name"))
        assert (theirs.pop("coverage") or 0) == approx(ours.pop("coverage") or 0, rel=tolerance)
        assert theirs == approx(ours, rel=tolerance), question
    assert (shown["warnings"], shown["sources"]) == (found["warnings"], found["sources"]), question
    assert shown["reliability"] == (found["reliability"] and found["reliability"]["explanation"])
    return True


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_page_agrees_with_the_command_on_random_inputs(browser, built, language):
    chance = random.Random(f"page {language}")
    with opened(browser, built, PAGES[language]) as page:
        designed = [
            agrees(page, on_the_page(random_question(chance)), language) for _ in range(150)
        ]
    assert 75 < sum(designed) < 140


def test_the_page_warns_and_refuses_where_the_command_does(browser, built):
    container = {"ship_type": "container", "dwt": 30000}
    small = {"dwt": 2000, "lpp": 80, "beam": 14, "draft": 4.5, "extrapolate": True}
    doubted = [
        {"ship_type": "bulk", "dwt": 30000},
        {"ship_type": "bulk", "dwt": 10000, "berth": "F-8"},
        {"ship_type": "lng", "gt": 109632},
        {"ship_type": "tanker", "dwt": 300000, "coverage": 99.9},
        container | small,
        container | {"displacement": 30000, "angle": 0.087, "parallel_ratio": "pari"},
    ]
    refused = [
        {"ship_type": "tanker", "dwt": 5000, "extrapolate": True},
        {"ship_type": "ferry", "gt": 50000},
        container | {"beam": 12.7, "draft": 32.3},
        container | {"velocity": 15},
    ]
    with opened(browser, built, "design.html") as page:
        assert all(agrees(page, question) for question in doubted)
        assert not any(agrees(page, question) for question in refused)
        assert page.is_hidden("#sheet")


@pytest.mark.parametrize(("language", "method"), [("en", "pianc"), ("ja", "japan")])
def test_the_page_prints_the_commands_sheet_and_names_stay_text(
    browser, built, tmp_path, language, method
):
    question = {"ship_type": "car_carrier", "gt": 20000, "method": method, "energy": 240}
    question |= {"reaction": 560, "project": NAMES[1], "fender_name": NAMES[1]}
    (tmp_path / "reports").mkdir()
    berthing.design(**question, sheet=tmp_path / "reports/sheet.html", language=language)
    texts = []
    for folder, name in ((tmp_path, "sheet.html"), (built, PAGES[language])):
        with opened(browser, folder, name) as page:
            if folder == built:
                page.evaluate(READ, link_of(question))
            texts.append(page.inner_text("#sheet"))
            assert page.locator("img").count() == 0
            printed_pages = re.findall(rb"/Type\s*/Page\b", page.pdf(prefer_css_page_size=True))
            assert len(printed_pages) in (2, 3)
    assert texts[0] == texts[1]
    assert texts[0].count(NAMES[1]) == 2


@pytest.mark.parametrize("name", PAGES.values())
def test_a_link_restores_what_was_typed_on_a_phone(browser, built, name):
    assert (built / "reports" / name).stat().st_size < 500_000
    with opened(browser, built, name, width=360) as page:
        page.select_option("#ship_type", "roro")
        assert page.is_hidden("#sheet")
        page.click("#refusal button >> nth=0")
        assert page.is_visible("#sheet")
        page.select_option("#ship_type", "container")
        for field, text in (("size", "３万"), ("velocity", "0.15"), ("project", NAMES[1])):
            page.fill(f"#{field}", text)
        assert "741.7 kN·m" in page.inner_text("#glance")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        link, sheet = page.url, page.inner_text("#sheet")
        page.fill("#velocity", "0,15")
        assert page.is_hidden("#sheet")
    with opened(browser, built, name, width=360) as page:
        page.goto(link)
        page.reload()
        assert page.input_value("#project") == NAMES[1]
        assert page.inner_text("#sheet") == sheet


def test_a_berths_name_stays_text_in_the_page(browser, altered):
    with opened(browser, altered, "design.html") as page:
        page.select_option("#berth", "<img src=x onerror=alert(1)>")
        assert "<img src=x onerror=alert(1)>" in page.inner_text("#sheet")
        assert page.locator("img, #injected").count() == 0


def named_cells(book):
    return {
        name.removeprefix("coefficient_"): book[sheet][cell.replace("$", "")]
        for name, defined in book.defined_names.items()
        for sheet, cell in defined.destinations
    }


def texts_of(book):
    return [cell.value for row in book.worksheets[0].iter_rows() for cell in row]


@pytest.mark.slow
def test_libreoffice_recalculates_changed_inputs_to_the_commands_answer(tmp_path):
    office = shutil.which("soffice")
    if office is None and not os.environ.get("CI"):
        pytest.skip("Install LibreOffice")
    chance, expected = random.Random("workbook"), {}
    while len(expected) < 24:
        question, file = random_question(chance), tmp_path / f"{len(expected)}.xlsx"
        if "energy" not in question and chance.random() < 0.5:
            question["catalogue"] = ROOT / "docs/examples/fenders.csv"
        try:
            first = berthing.design(**question, sheet=file, language=chance.choice(list(PAGES)))
            changes = {
                name: one.value * (1.02 if name.endswith("_factor") and one.value >= 1 else 0.98)
                for name, one in first.inputs.items()
                if one.note != "your catalogue" and name not in ("density_t_m3", "cm")
            } | {"velocity_m_s": chance.uniform(0.05, 0.3)}
            given = {QUANTITIES[name].option: value for name, value in changes.items()}
            expected[file] = berthing.design(**question | given)
        except berthing.BerthingError:
            continue
        book = openpyxl.load_workbook(file)  # saving it drops the stored results
        for name, value in changes.items():
            named_cells(book)[name].value = value
        book.save(file)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    run(
        tmp_path,
        office,
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        "out",
        *expected,
    )
    for file, answer in expected.items():
        book = openpyxl.load_workbook(tmp_path / "out" / file.name, data_only=True)
        values = {name: cell.value for name, cell in named_cells(book).items()}
        assert values == approx(answer._values, rel=1e-3)
        texts = texts_of(book)
        assert not any(str(text).startswith(("#", "Err:")) for text in texts)
        if answer.coverage:
            assert approx(min(max(answer.coverage, 0.01), 99.99), rel=1e-3) in texts
        if answer.fender:
            verdict = "OK" if answer.fender.suffices else "NG"
            assert any(str(text).startswith(verdict) for text in texts)
            assert answer.fender.name in texts


@pytest.mark.parametrize("name", NAMES)
def test_names_stay_text_in_the_workbook_and_its_results_are_stored(tmp_path, name):
    (tmp_path / "list.csv").write_text(f"name,energy,reaction\n{name},800,900", encoding="utf-8")
    file = tmp_path / "sheet.xlsx"
    for fender in ({"catalogue": tmp_path / "list.csv"}, {"energy": 800, "fender_name": name}):
        berthing.design("container", dwt=30000, velocity=0.15, project=name, sheet=file, **fender)
        book = openpyxl.load_workbook(file)
        cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
        assert [cell.data_type for cell in cells if cell.value == name] == ["s", "s"]
        assert named_cells(book)["required_energy_kn_m"].data_type == "f"
        stored = openpyxl.load_workbook(file, data_only=True)
        assert round(named_cells(stored)["required_energy_kn_m"].value, 1) == 741.7
        assert any("not the technical standard" in str(text) for text in texts_of(stored))


def test_every_output_has_the_same_bytes_on_each_build(built, tmp_path):
    script = (
        "import sys, pathlib, berthing\n"
        "from berthing._fender_design.page import render_design_pages\n"
        "out = pathlib.Path(sys.argv[1])\n"
        "for name in ('a.html', 'a.xlsx'):\n"
        "    answer = berthing.design('bulk', dwt=100000, energy=900, sheet=out / name)\n"
        "for name, page in render_design_pages(answer.version).items():\n"
        "    (out / name).write_bytes(page.encode())\n"
    )
    run(built, sys.executable, "-c", script, tmp_path, env={"PYTHONHASHSEED": "7", "TZ": "JST-9"})
    for name in PAGES.values():
        assert (tmp_path / name).read_bytes() == (built / "reports" / name).read_bytes()
    for suffix in ("html", "xlsx"):
        berthing.design("bulk", dwt=100000, energy=900, sheet=tmp_path / f"b.{suffix}")
        assert (tmp_path / f"a.{suffix}").read_bytes() == (tmp_path / f"b.{suffix}").read_bytes()
