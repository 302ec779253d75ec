"""`publish.withhold` keeps a column's contents out of every output."""

import base64
import contextlib
import gzip
import html
import io
import json
import re
import unicodedata
import zipfile
import zlib

import openpyxl
import pandas as pd
import pytest

import berthing
from berthing._config.params import load_params
from berthing._config.publish import Publish
from berthing._dataset.assemble import validate_study
from berthing._dataset.columns import COLUMNS
from berthing._dataset.proofreading import with_checks
from berthing._dataset.withholding import withheld
from tests.studies import inputs_only
from tests.support import edit, result, run

MARKERS = ("qzship", "qzberth", "qzport", "秘匿")
NAMES = ["ship_name", "berth", "port"]
CORRECTIONS = """corrections:
  - {sheet: qzberth1, row: 2, column: 船名, old: QZSHIP 0, new: QZSHIP 00, evidence: Misspelt}
  - {sheet: qzberth1, row: 3, column: velocity, old: 4, new: 4.5, evidence: "A | QZSHIP 1's log"}
"""


def add_secret_survey(study):
    """Its names are also in remarks, sheets, a warning, corrections, its record and its file."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, berth in enumerate(("qzberth1", "秘匿岸壁")):
        sheet = book.create_sheet(berth)
        sheet.append(
            ["船種", "DWT", "接岸速度(cm/s)", "船名", "バース", "港湾名", "風速(m/s)", "備考"]
        )
        for at in range(12):
            row = ["コンテナ船", 20000 + 3000 * at, 3 + at % 5 + 2 * number, f"QZSHIP {at}", berth]
            sheet.append([*row, "Qzport", at or "by qzship", "ＱＺＳＨＩＰ was late"])
    file = study.parent / "qzport.xlsx"
    book.save(file)
    options = {"place": "Qzport, north", "sheet": book.sheetnames, "study": study}
    berthing.add(file, campaign="own", source="The office at QZPORT", **options)
    (study / "data/raw/own/corrections.yaml").write_text(CORRECTIONS, encoding="utf-8")
    berthing.proofread("own", write=study.parent / "sheet.csv", study=study)
    sheet = pd.read_csv(study.parent / "sheet.csv", dtype="str").assign(checked="1")
    sheet.to_csv(study.parent / "sheet.csv", index=False)
    signature = {"by": "A. Reader", "against": "the log of qzberth1"}
    berthing.proofread("own", read=study.parent / "sheet.csv", **signature, study=study)


def unpacked(content):
    """All the text in a file, also in archives, Parquet, and what a page embeds."""
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return "".join(unpacked(archive.read(name)) for name in archive.namelist())
    if content.startswith(b"PAR1"):
        return pd.read_parquet(io.BytesIO(content)).to_csv()
    if content.startswith(b"\x1f\x8b"):
        return unpacked(gzip.decompress(content))
    text = html.unescape(content.decode("utf-8", "replace"))
    text = re.sub(r"\\u([0-9a-f]{4})", lambda found: chr(int(found[1], 16)), text)

    def decoded(found):
        with contextlib.suppress(ValueError, zlib.error, OSError):
            return unpacked(base64.b64decode(found[0]))
        return found[0]

    return re.sub(r"[A-Za-z0-9+/]{200,}=*", decoded, text)


def markers_in(text):
    plain = unicodedata.normalize("NFKC", text).casefold()
    return {marker for marker in MARKERS if marker in plain}


def telling_files(study):
    patterns = ("reports/**/*", "data/processed/*", "data/interim/*", "CITATION.cff", "dvc.lock")
    files = (file for pattern in patterns for file in study.glob(pattern) if file.is_file())
    readable = (file for file in files if file.suffix != ".png")  # each has its SVG
    return {file.name for file in readable if markers_in(unpacked(file.read_bytes()))}


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    study = inputs_only(tmp_path_factory.mktemp("withholding") / "study")
    add_secret_survey(study)
    params = load_params(study)
    return with_checks(validate_study(params, study), params, study), params


def without(whole, *names, **settings):
    validated, params = whole
    return withheld(
        validated, params.model_copy(update={"publish": Publish(withhold=names)} | settings)
    )


def test_the_first_stage_hands_on_no_withheld_name(whole):
    def handed_on(validated):
        return validated.rows.to_csv() + json.dumps(validated.records(), ensure_ascii=False)

    assert markers_in(handed_on(whole[0])) == set(MARKERS)
    shown, told = without(whole, *NAMES)
    assert markers_in(handed_on(shown)) == set()
    assert "still be read" not in " ".join(told)
    own = shown.rows.query("campaign == 'own'")
    assert own["berth"].value_counts().to_dict() == {"berth-own:2": 12, "berth-own:2-2": 12}
    assert list(own["corrections"].dropna())[1].startswith("velocity: 4 -> 4.5. (withheld)")
    assert "Appendix B" in shown.rows.set_index("id").loc["otani-1974:tanker-28", "corrections"]
    assert "Kept as text" in shown.warnings[0].message


def test_what_remains_is_said(whole):
    told = " ".join(without(whole, "date", "wind_m_s", "record_no")[1])
    for words in ("`year` still", "adjusted for them: wind_m_s", "record number"):
        assert words in told
    validated, params = whole
    rows = validated.rows.replace({"berth": {"qzberth1": "QZPORT No. 1"}})
    campaigns = [*validated.campaigns, validated.campaigns[0] | {"campaign": "round-qzport"}]
    renamed = type(validated)(**vars(validated) | {"rows": rows, "campaigns": campaigns})
    told = without((renamed, params), "port")[1]
    assert "the id of the campaign round-qzport, the column berth" in told[-1]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("shipname", "Did you mean ship_name"),
        ("船名", "Did you mean ship_name"),
        ("備考", "part of `extra`"),
        ("velocity_m_s", "cannot be made"),
        ("dwt", "cannot be made"),
        ("instrument", "candidates.laser selects"),
        ("year", "candidates.since_2000 selects"),
    ],
)
def test_a_column_that_cannot_be_withheld(whole, name, words):
    with pytest.raises(berthing.BerthingError, match=words):
        without(whole, name)


@pytest.mark.slow
def test_no_output_holds_a_withheld_name_and_commands_go_on(study, cli):
    add_secret_survey(study)
    run(study, "berthing", "repro")
    telling = {"index.html", "appendix.ja.html", "design.html", "model.json"}
    telling |= {"measurements.parquet", "measurements.xlsx", "berth_effects.svg", "CITATION.cff"}
    assert telling <= telling_files(study)  # the search can find them
    ship = "--ship-type container --dwt 30000"
    before = cli(f"velocity {ship} --berth qzberth1")["velocity_m_s"]
    fits = result(study, "regressions")

    edit(study / "params.yaml", "\nfits:", f"\npublish: {{withhold: {NAMES}}}\nfits:")
    assert "These columns are withheld" in run(study, "berthing", "repro")
    assert telling_files(study) == set()
    pd.testing.assert_frame_equal(result(study, "regressions"), fits)
    assert cli(f"velocity {ship} --berth berth-own:2")["velocity_m_s"] == pytest.approx(before)
    berthing.schema().validate(berthing.measurements())
    assert berthing.fit("container", exclude_berths=["berth-own:2"]).n == 232
    lines = ("trace own:2-3", "trace own", "trace container --dwt 30000", "diff", "status")
    for line in (*lines, f"design {ship} --berth berth-own:2", "proofread"):
        assert markers_in(json.dumps(cli(line), ensure_ascii=False)) == set(), line


@pytest.mark.slow
def test_a_study_builds_without_any_column_that_it_may_withhold(study, cli):
    needed = ("velocity_m_s", "resolution_m_s", "displacement_t", "source_cell", "checked")
    names = [one.name for one in COLUMNS if not one.required and one.name not in needed]
    edit(study / "params.yaml", "\nfits:", f"\npublish: {{withhold: {names}}}\nfits:")
    run(study, "berthing", "repro")
    rows = berthing.measurements()
    assert rows[names].drop(columns=["berth", "port"]).isna().all(axis=None)
    for line in (
        "trace mizoguchi-1973:ferry-13",
        "trace all",
        "diff",
        "plan --ship-type bulk --margin 20",
    ):
        cli(line)
    cli("design --ship-type container --dwt 30000 --sheet ../sheet.xlsx")
    cli("add docs/examples/yokohama-2002.csv --campaign yokohama --source Nagao")
    assert berthing.fit("container").n == 227
