"""The design page in Chromium and Firefox, held to the command."""

# ruff: noqa: E501 (the scripts have long lines)

import random
import re
import sys

import pytest

import berthing
from berthing._config.files import write_file
from berthing._fender_design.page import render_design_pages
from tests.browsers import opened
from tests.fender_design.berths import FENDERS, MARKUP, NORTH_QUAY, random_project, written
from tests.support import ROOT, edit, run

pytestmark = pytest.mark.usefixtures("in_built")
PAGES = {"en": "design.html", "ja": "design.ja.html"}
# Every filled part of a report. Only the command reads files, and knows that a study is stale.
PARTS = """(sheet) => {
  const parts = [...sheet.querySelectorAll("[data-slot], [data-items] li, [data-rows] tr, [data-figures] figure")];
  const shown = parts.filter((one) => !one.closest("[hidden], [data-rows=files]"));
  const text = (one) => (one.matches("figure") ? one.querySelector("svg").innerHTML.trim() + one.lastChild.textContent
    : one.matches("tr") ? [...one.cells].map((cell) => cell.textContent).join(" | ") : one.textContent);
  return shown.map(text).filter(Boolean);
}"""
ON_THE_PAGE = f"""(file) => {{
  change(() => {{ design = designInFile(file); current = 0; }});
  return report ? ({PARTS})(byId("sheet")) : byId("refusal").firstChild.textContent;
}}"""
IN_A_FILE = f"(html) => ({PARTS})(new DOMParser().parseFromString(html, 'text/html'))"


def numbers_in(line):
    return [float(number) for number in re.findall(r"\d+\.?\d*", line.replace(",", ""))]


def agrees(page, file, language="en"):
    """Returns whether there is a report, and not a refusal."""
    shown = page.evaluate(ON_THE_PAGE, file.read_text(encoding="utf-8"))
    sheet = file.with_suffix(".html")
    try:
        berthing.project(file, sheet=sheet, language=language)
    except berthing.BerthingError as error:
        assert isinstance(shown, str), error
        assert language != "en" or shown.partition(": ")[2] in str(error)
        return False
    printed = page.evaluate(IN_A_FILE, sheet.read_text(encoding="utf-8"))
    assert isinstance(shown, list), shown
    for ours, theirs in zip(printed, shown, strict=True):
        if re.match(
            "Upper bound|カバー率 .* 値の信頼上限", ours
        ):  # each integrates it in its own way
            assert numbers_in(theirs) == pytest.approx(numbers_in(ours), rel=1e-3)
        else:
            assert theirs == ours
    return True


def one_ship(folder, **ship):
    return written(folder / "one.yaml", {"revisions": [{"date": "2026-04-01"}], "ships": [ship]})


@pytest.mark.parametrize("language", PAGES)
def test_the_page_prints_the_commands_report_for_random_berths(
    each_browser, built, tmp_path, language
):
    chance = random.Random(f"{each_browser.browser_type.name} {language}")
    with opened(each_browser, built, PAGES[language]) as page:
        reported = [
            agrees(page, written(tmp_path / "berth.yaml", random_project(chance)), language)
            for _ in range(60)
        ]
    assert 20 < sum(reported) < 58


def test_the_page_warns_and_refuses_where_the_command_does(browser, built, tmp_path):
    container = {"ship_type": "container", "dwt": 30000}
    doubted = [
        {"ship_type": "bulk", "dwt": 10000, "berth": "F-8"},
        {"ship_type": "lng", "gt": 109632},
        {"ship_type": "lng", "gt": 109632, "coverage": 95},
        {"ship_type": "tanker", "dwt": 300000, "coverage": 99.9},
        {"ship_type": "car_carrier", "gt": 20000, "gt_kind": "domestic"},
        {"ship_type": "ferry", "gt": 5000, "approach": "end"},
        container | {"dwt": 2000, "lpp": 80, "beam": 14, "draft": 4.5, "extrapolate": True},
        container | {"displacement": 30000, "angle": 0.087, "parallel_ratio": "pari"},
    ]
    refused = [
        {"ship_type": "tanker", "dwt": 5000, "extrapolate": True},
        {"ship_type": "ferry", "gt": 50000},
        container | {"beam": 12.7, "draft": 32.3},
        container | {"loading": "ballast"},
        container | {"velocity": 15},
    ]
    with opened(browser, built, "design.html") as page:
        assert all(agrees(page, one_ship(tmp_path, **ship)) for ship in doubted)
        assert not any(agrees(page, one_ship(tmp_path, **ship)) for ship in refused)
        assert page.is_hidden("#sheet")


def test_the_page_and_the_command_design_with_a_candidate(browser, study, tmp_path):
    candidates = (
        "candidates:\n  since_2000: {from_year: 2000}\n  sure: {coverage: 99}\n"
        "  table: {steps: {container: {10000: 0.20, 50000: 0.15}, roro: {20000: 0.2}}}\n"
    )
    edit(study / "params.yaml", "\nfits:", f"\n{candidates}fits:")
    run(study, "berthing", "repro")
    container = {"ship_type": "container", "dwt": 50000}

    compared = {one.code: one for one in berthing.design(**container).references}
    assert round(compared["adopted"].required_energy_kn_m) == 923
    assert round(compared["since_2000"].required_energy_kn_m) == 1494
    recent = berthing.design(**container, candidate="since_2000")
    assert recent.velocity_m_s == compared["since_2000"].velocity_m_s
    sure = berthing.design(**container, candidate="sure")
    assert sure.velocity_m_s == pytest.approx(
        berthing.design(**container, coverage=99).velocity_m_s
    )
    stepped = berthing.design(**container, candidate="table")
    assert (stepped.velocity_m_s, round(stepped.coverage, 1)) == (0.15, 97.2)

    with opened(browser, study, "design.html") as page:
        for name in ("since_2000", "sure", "table"):
            assert agrees(page, one_ship(tmp_path, **container, candidate=name))
        assert agrees(page, one_ship(tmp_path, ship_type="roro", gt=9000, candidate="table"))
        for beyond in ({"dwt": 50001}, {"approach": "end"}):
            assert not agrees(page, one_ship(tmp_path, **container | beyond, candidate="table"))


def saved(page, file):
    """Firefox cannot hand a download to the test, so this is the text that it would hold."""
    write_file(file, page.evaluate("fileOf(design)"))
    return file


@pytest.mark.parametrize("language", ["en", "ja"])
def test_a_new_project_opens_in_the_page_and_its_saved_file_in_both(
    each_browser, built, tmp_path, language
):
    first = tmp_path / "new.yaml"
    berthing.project(first, new=True, language=language)
    edit(first, "format_version: 1", "format_version: 1\nangle: 6")
    with opened(each_browser, built, PAGES[language]) as page:
        page.set_input_files("#file", first)
        page.wait_for_selector("#undo")
        assert page.locator("#ships button").count() == 5
        page.fill("#project", MARKUP)
        page.fill("#name", MARKUP)
        second = saved(page, tmp_path / "saved.yaml")
        assert agrees(page, second, language)
        assert page.locator("img").count() == 0
    before, after = berthing.project(first), berthing.project(second)
    assert (after.project, after.governing_ship) == (MARKUP, MARKUP)
    assert (after.required_energy_kn_m, after.chosen) == (
        before.required_energy_kn_m,
        before.chosen,
    )


def test_the_saved_file_is_downloaded_with_a_pasted_list(browser, built, tmp_path):
    pneumatic = (ROOT / "docs/examples/pneumatic-fenders.csv").read_text(encoding="utf-8")
    (tmp_path / "quay.yaml").write_text(NORTH_QUAY, encoding="utf-8")
    (tmp_path / "fenders.csv").write_text(FENDERS, encoding="utf-8")
    with opened(browser, built, "design.html") as page:
        page.set_input_files("#file", tmp_path / "quay.yaml")
        page.wait_for_selector("#remarks:has-text('fenders.csv')")
        page.fill("#fenders", "型式\t吸収エネルギー（tf·m）\t反力(MN)\nM\t105\t1.47\nS\t1,0\t1")
        assert "line 3" in page.inner_text("#glance")
        page.set_input_files("#file", [tmp_path / "quay.yaml", tmp_path / "fenders.csv"])
        page.wait_for_selector("#glance:has-text('OK: M')")
        page.fill("#fenders", pneumatic)
        with page.expect_download() as download:
            page.click("#save")
        download.value.save_as(tmp_path / "saved.yaml")
        edit(tmp_path / "quay.yaml", "panel:", "pannel:")
        page.set_input_files("#file", tmp_path / "quay.yaml")
        page.wait_for_selector("#notice:has-text('pannel')")
    (tmp_path / "quay.yaml").write_text(NORTH_QUAY, encoding="utf-8")
    (tmp_path / "fenders.csv").write_text(pneumatic, encoding="utf-8")
    pasted, read = (berthing.project(tmp_path / name) for name in ("saved.yaml", "quay.yaml"))
    assert len(read.fenders) == 17
    assert pasted.to_dict()["fenders"] == read.to_dict()["fenders"]


def test_another_type_keeps_the_typed_tonnage_and_nothing_of_the_last_ship(each_browser, built):
    with opened(each_browser, built, "design.html") as page:
        page.fill("#size", "33,000")
        page.fill("#velocity", "0.12")
        page.click("summary >> nth=0")
        page.fill("#displacement", "45000")
        page.select_option("#ship_type", "tanker")
        typed = [page.input_value(field) for field in ("#size", "#velocity", "#displacement")]
        assert typed == ["33,000", "", ""]
        page.click("#undo")
        before = page.inner_text("#sheet")
        assert "45,000" in before
        page.click("#clear")
        assert page.input_value("#velocity") == ""
        page.click("#undo")
        assert page.inner_text("#sheet") == before


def test_the_result_bar_never_covers_the_focused_field(each_browser, built):
    is_seen = """() => [...document.querySelectorAll("#form :is(input, select, textarea)")].filter((field) => {
      field.closest("details")?.setAttribute("open", "");
      field.focus();
      const { left, top, bottom } = field.getBoundingClientRect();
      const seen = [top + 3, Math.min(bottom, top + 30) - 3].every((y) => document.elementFromPoint(left + 6, y) === field);
      return !field.closest("[hidden]") && !seen;
    }).map((field) => field.id)"""
    with opened(each_browser, built, "design.html", height=800) as page:
        assert page.evaluate(is_seen) == []


@pytest.mark.parametrize("name", [PAGES["en"], PAGES["ja"]])
def test_a_link_and_a_saved_copy_restore_what_was_typed_on_a_phone(browser, built, tmp_path, name):
    assert (built / "reports" / name).stat().st_size < 500_000
    with opened(browser, built, name, width=360) as page:
        assert page.is_visible("#notice")
        page.select_option("#ship_type", "roro")
        assert page.is_hidden("#sheet")
        page.click("#refusal button:has-text('Brolsma') >> nth=2")
        assert "Brolsma" in page.inner_text("[data-rows=conditions]")
        page.click("#add")
        for field, text in (("size", "３万"), ("velocity", "0.15"), ("project", MARKUP)):
            page.fill(f"#{field}", text)
        assert "741.8" in page.inner_text("[data-rows=ships]")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        link, sheet = page.url, page.inner_text("#sheet")
        write_file(tmp_path / "reports/copy.html", page.content())
        page.fill("#velocity", "0,15")
        assert page.is_hidden("#sheet")
    with opened(browser, built, name, width=360) as page:
        page.goto(link)
        page.reload()
        assert page.inner_text("#sheet") == sheet
    with opened(browser, tmp_path, "copy.html", width=360) as page:
        assert page.inner_text("#sheet") == sheet


def test_a_link_of_the_second_release_gives_the_sheet_of_design(browser, built, tmp_path):
    link = (
        "#ship_type=car_carrier&size=20%2C000&kind=international_gt&method=pianc&energy=240"
        "&reaction=560&fender_name=A&project=B"
    )
    fender = {"energy": 240, "reaction": 560, "fender_name": "A", "project": "B"}
    berthing.design("car_carrier", gt=20000, method="pianc", **fender, sheet=tmp_path / "a.html")
    with opened(browser, built, "design.html") as page:
        page.goto(page.url + link)
        page.wait_for_selector("#glance:has-text('NG')")
        shown = page.evaluate(f"({PARTS})(byId('sheet'))")
        undated = [line for line in shown if not re.fullmatch(r"\d{4}-\d\d-\d\d", line)]
        assert undated == page.evaluate(IN_A_FILE, (tmp_path / "a.html").read_text("utf-8"))


def test_a_berths_name_stays_text_in_the_page(browser, altered):
    with opened(browser, altered, "design.html") as page:
        page.select_option("#berth", "<img src=x onerror=alert(1)>")
        assert "<img src=x onerror=alert(1)>" in page.inner_text("#sheet")
        assert page.locator("img, #injected").count() == 0


@pytest.mark.slow
def test_every_output_has_the_same_bytes_on_each_build(built, tmp_path):
    berthing.project(tmp_path / "quay.yaml", new=True)
    script = (
        "import sys, berthing\n"
        "for name in ('a.html', 'a.xlsx'):\n"
        "    berthing.project(f'{sys.argv[1]}/quay.yaml', sheet=f'{sys.argv[1]}/{name}')\n"
    )
    run(built, sys.executable, "-c", script, tmp_path, env={"PYTHONHASHSEED": "7", "TZ": "JST-9"})
    for suffix in ("html", "xlsx"):
        answer = berthing.project(tmp_path / "quay.yaml", sheet=tmp_path / f"b.{suffix}")
        assert (tmp_path / f"a.{suffix}").read_bytes() == (tmp_path / f"b.{suffix}").read_bytes()
    for name, page in render_design_pages(answer.version).items():
        assert page.encode() == (built / "reports" / name).read_bytes()
