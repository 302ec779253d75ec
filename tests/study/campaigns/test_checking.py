"""`check` and `add` on files with doubts, and the preview."""

import html.parser
import re
import shlex

import pytest

import berthing
from berthing._config.params import load_params
from berthing._dataset.assemble import validate_study
from berthing._dataset.campaigns import load_campaign
from berthing._study.audit.trace.cells import raw_cells
from berthing._study.campaigns import screening
from berthing._tables.csv_files import records
from tests.made_up_surveys import said, save
from tests.support import SAMPLES, checksums, edit

MISREAD = SAMPLES / "misread"
HIDDEN = MISREAD / "01a_hidden_rows.xlsx"


def stored_rows(campaign):
    return validate_study(load_params()).rows.query("campaign == @campaign")


def test_a_doubt_stops_add_until_it_is_settled_and_the_choice_is_stored(cli, study):
    before = checksums(study / "data")
    found = cli("check", HIDDEN, status=1)
    assert (found["n"], found["problems"][0]["doubt"]) == (4, "hidden-rows")
    assert "Nothing was added" in cli("add --source T --campaign new", HIDDEN, status=1)["error"]
    assert checksums(study / "data") == before

    cli("add --source T --campaign new --keep-row 3 --skip-row 6", HIDDEN)
    record = (study / "data/raw/new/source.yaml").read_text(encoding="utf-8")
    assert "format_version: 3" in record and "keep_rows" in record
    assert list(stored_rows("new")["source_row"]) == [2, 3, 4, 5, 7]


def test_assess_warns_of_a_doubt(cli, in_built):
    found = cli("assess --ship-type container --dwt 30000", HIDDEN)
    assert found["n"] == 4
    assert "--keep-row 3,6" in " ".join(found["warnings"])


def test_rows_of_several_sheets_are_told_apart_corrected_and_traced(study):
    added = berthing.add(MISREAD / "08a_sheet_per_berth.xlsx", "new", "Test", keep_row="N1:3")
    assert added.text().startswith("Added data/raw/new, with 6 berthings.")
    corrections = study / "data/raw/new/corrections.yaml"
    fix = "corrections: [{row: 2, column: velocity, old: 3.9, new: 4.1, evidence: Test}]"
    corrections.write_text(fix, encoding="utf-8")
    with pytest.raises(berthing.BerthingError, match="Give its `sheet`"):
        stored_rows("new")

    edit(corrections, "row: 2", "sheet: N2, row: 2")
    campaign = load_campaign(corrections.parent, load_params())
    row = records(campaign.rows.dropna(subset="corrections"))[0]
    assert (row["id"], row["berth"], row["velocity_m_s"]) == ("new:2-2", "N2", 0.041)
    traced = raw_cells(study, row, campaign.source.sha256)
    assert (traced["sheet"], traced["cells"][-1]["value"]) == ("N2", "3.9")


def test_check_does_not_reread_the_processed_campaigns(in_built, monkeypatch, tmp_path):
    stored = berthing.measurements().query("campaign == 'ports-bureau-2011'").iloc[0]
    row = f"{stored['ship_type']},{stored['dwt']},{stored['velocity_m_s']}"
    monkeypatch.delattr(screening, "stored_campaign")
    found = berthing.check(save(tmp_path, f"type,dwt,v (m/s)\n{row}"))
    assert found.can_be_added
    assert "repeats ports-bureau-2011:" in said(found)


class Cells(html.parser.HTMLParser):
    """A page's tags, and the classes of each cell by its text."""

    def __init__(self, page):
        super().__init__()
        self.tags, self.classes, self.open = set(), {}, None
        self.feed(page.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.open = dict(attributes)["class"] if tag == "td" else None

    def handle_data(self, text):
        if self.open is not None:
            self.classes[text], self.open = self.open, None


def test_the_preview_gives_each_cell_one_role_and_keeps_text_as_text(in_built, tmp_path):
    markup = "<script>alert(1)</script>"
    lines = ["[<b>]", "Survey", "DWT|Speed (cm/s)|Pilot", "Berth: N1", f"28400|6.2|{markup}"]
    lines += ["! 41200|4.8", "Mean|5.5", "[other]", "unread"]
    file, page = save(tmp_path, "\n".join(lines)), tmp_path / "preview.html"
    found = berthing.check(file, ship_type="container", preview=page)
    cells = Cells(page)
    assert not found.can_be_added and "script" not in cells.tags
    expected = {"Survey": "note", "DWT": "header", "Berth: N1": "heading", "6.2": "value"}
    expected |= {markup: "text", "4.8": "aside error hidden", "Mean": "aside", "unread": "aside"}
    assert {text: cells.classes[text] for text in expected} == expected

    assert berthing.check(MISREAD / "10_transposed.xlsx", preview=page, language="ja").n == 0
    assert "行と列が逆" in page.read_text(encoding="utf-8")
    with pytest.raises(berthing.BerthingError, match="web page of its own"):
        berthing.check(file, preview=file)
    page.write_text("<p>Somebody's own page</p>", encoding="utf-8")
    with pytest.raises(berthing.BerthingError, match="no earlier output"):
        berthing.check(file, preview=page)


FORM = """No.,計測日,バース,船種,DWT,船首速度(cm/s),船尾速度(cm/s),スラスター
1,R5.5.8,N1,コンテナ船,3.5万,6.2,7.1,○
2,R5.5.9,〃,コンテナ船,28400,4.8,3,×
3,R5.5.10,N2,コンテナ船,28400,480,3,×
4,R5.5.11,N2,コンテナ船,9999,5,3,×"""


def test_the_preview_shows_the_values_read_and_counts_as_the_terminal(bare, tmp_path):
    page = tmp_path / "preview.html"
    found = berthing.check(save(tmp_path, FORM), preview=page, language="ja", study=bare)
    text = page.read_text(encoding="utf-8")
    beside = dict(re.findall(r">([^<>]+)<small>([^<>]+)</small></td>", text))
    assert [beside[cell] for cell in ("R5.5.8", "3.5万", "〃")] == [
        "→ 2023-05-08",
        "→ 35,000 DWT",
        "→ N1",
    ]
    assert "採用" in beside["7.1"] and "6.2" not in beside
    classes = Cells(page).classes
    assert (classes["6.2"], classes["R5.5.10"], classes["480"]) == (
        "other",
        "faulty",
        "faulty error",
    )
    assert found.n == 2 and "2 件" in text
    table = text[text.index("<table>") : text.index("</table>")]
    assert not re.findall(
        r"record_no|velocity|ship_type|berth|thruster|container|\bbow|True", table
    )


def test_the_preview_lists_what_was_not_used_and_names_no_field_by_its_key(bare, tmp_path):
    page = tmp_path / "preview.html"
    table = "場所,船種,DWT,速度(cm/s),風速(m/s)\n北,バルク船,9000,5,5~7\n南,バルク船,8000,6,3"
    berthing.check(save(tmp_path, table), preview=page, language="ja", study=bare)
    text = page.read_text(encoding="utf-8")
    assert "<b>A</b> 場所: 北、南 <code>--column berth=A</code>" in text
    assert "速度の単位でもありません" in text and "velocity" not in text


def test_the_preview_ends_with_a_command_that_adds_the_file(cli, study, tmp_path):
    file = save(tmp_path, FORM.replace("480", "4.8")).rename(tmp_path / "my $urvey.csv")
    berthing.check(file, preview=tmp_path / "p.html", port="Kobe East", skip_row=2, swap_dates=True)
    line = re.search("<code>(.*)</code>", (tmp_path / "p.html").read_text(encoding="utf-8"))[1]
    added = cli("", *shlex.split(html.unescape(line))[1:])
    assert [(row["source_row"], row["port"]) for row in added["rows"]] == [
        (3, "Kobe East"),
        (4, "Kobe East"),
    ]


@pytest.mark.parametrize(("media", "width"), [("screen", 1280), ("print", 718)])
def test_the_previews_reasons_are_in_view(bare, browser, tmp_path, media, width):
    page = tmp_path / "preview.html"
    berthing.check(SAMPLES / "round/kobe.xlsx", skip_row=9, preview=page, study=bare)
    tab = browser.new_page(viewport={"width": width, "height": 800})
    tab.emulate_media(media=media)
    tab.goto(page.as_uri())
    box = tab.get_by_text("skipped on request").bounding_box()
    assert box["x"] + box["width"] < width
    assert tab.evaluate("document.documentElement.scrollWidth") <= width
