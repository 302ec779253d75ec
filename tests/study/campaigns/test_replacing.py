"""`add --replace`: ids, options and corrections follow their rows."""

import random
import shutil

import pytest

import berthing
from berthing._config.records import read_yaml
from berthing._dataset.ids import as_runs
from tests.made_up_surveys import said, save, stored_rows
from tests.support import ROOT, SAMPLES, STORED, checksums, edit

HEAD = "No.,Date,Ship name,Type,DWT,Velocity (cm/s)"
A, B, C, D, E = (
    "2023-05-08,Aoi,bulk,28400,6.2",
    "2023-05-11,Kita,bulk,41200,4.8",
    "2023-05-15,Umi,bulk,17650,8.1",
    "2023-05-19,Sora,bulk,52300,3.9",
    "2023-05-23,Hoshi,bulk,33100,5.5",
)


def numbered(*rows):
    return [f"{at},{row}" for at, row in enumerate(rows, 1)]


@pytest.fixture
def send(bare, tmp_path):
    def send(*rows, head=HEAD, **options):
        is_stored = (bare / "data/raw/new").exists()
        file = save(tmp_path, "\n".join([head, *rows]))
        return berthing.add(
            file, "new", None if is_stored else "Test", replace=is_stored, study=bare, **options
        )

    return send


def by_name(study, column="id"):
    return stored_rows(study).set_index("ship_name")[column].to_dict()


def changes(answer):
    return answer.added, answer.removed, answer.changed


def correct(study, *fixes):
    lines = "".join(f"  - {{{fix}, evidence: Test}}  # why\n" for fix in fixes)
    (study / "data/raw/new/corrections.yaml").write_text(f"corrections:\n{lines}", encoding="utf-8")


def test_the_resent_workbook_adds_one_row_and_changes_one(bare):
    berthing.add(SAMPLES / "round/kobe.xlsx", "kobe", "Made up", direction="normal", study=bare)
    folder = bare / "data/raw/kobe"
    edit(folder / "source.yaml", "citation", "# Sent by post.\nnote: Ours\ncitation")
    (folder / "letter.txt.md").write_text("kept", encoding="utf-8")
    before = stored_rows(bare).set_index("id")
    answer = berthing.add(SAMPLES / "round/resent/kobe.xlsx", "kobe", replace=True, study=bare)
    after = stored_rows(bare).set_index("id")
    assert [list(after["record_no"][ids]) for ids in changes(answer)] == [["46"], [], ["20"]]
    assert after["ship_name"][before.index].equals(before["ship_name"])
    assert set(after["direction"]) == {"normal"} and (folder / "letter.txt.md").exists()
    assert "# Sent by post.\nnote: Ours" in (folder / "source.yaml").read_text(encoding="utf-8")
    assert {"added", "removed", "changed"} <= answer.to_dict().keys()


def test_rows_that_are_numbered_anew_keep_their_ids(bare, send):
    send(*numbered(A, B, C))
    answer = send(*numbered(D, A, B.replace("4.8", "4.9"), C))
    assert by_name(bare) == {"Sora": "new:r2-2", "Aoi": "new:2", "Kita": "new:3", "Umi": "new:4"}
    assert answer.added == ["new:r2-2"] and answer.removed == []


def test_an_id_is_never_given_to_another_berthing(bare, send):
    send(*numbered(A, B, C))
    assert changes(send(*numbered(A, B))) == ([], ["new:4"], [])
    assert changes(send(*numbered(A, B, D))) == (["new:r2-4"], [], [])
    assert changes(send(*numbered(A, B, E))) == (["new:r3-4"], ["new:r2-4"], [])


@pytest.mark.parametrize("seed", [1, pytest.param(2, marks=pytest.mark.slow)])
@pytest.mark.parametrize("has_numbers", [True, False])
def test_through_random_resends_each_id_names_one_ship(bare, send, seed, has_numbers):
    rng, named, held = random.Random(seed), {}, {}
    fleet = (
        [f"2023-05-{1 + at % 28:02},S{at},bulk,{20_000 + 137 * at}", 3 + at / 10]
        for at in range(99)
    )
    ships = [next(fleet) for _ in range(8)]
    for _ in range(4):
        rows = [f"{ship},{velocity:.2f}" for ship, velocity in ships]
        send(*numbered(*rows) if has_numbers else rows, head=HEAD if has_numbers else HEAD[4:])
        ids = by_name(bare)
        assert all(
            held.get(name, one) == one and named.setdefault(one, name) == name
            for name, one in ids.items()
        )
        held = ids
        ships[rng.randrange(len(ships))][1] += 0.01
        del ships[rng.randrange(len(ships))]
        ships.insert(rng.randrange(len(ships)), next(fleet))


def test_corrections_follow_their_rows_and_columns(bare, send):
    send(*numbered(A, B, C, D.replace("3.9", "")))
    correct(
        bare,
        "row: 2, column: F, old: 6.2, new: 6.4",
        "row: 3, column: dwt, old: 41200, action: withdraw",
        "row: 5, column: velocity, old: null, new: 3.9",
    )
    rows = (f"fine,{row}" for row in (f"5,{E}", *numbered(A, B, C, D.replace("3.9", ""))))
    answer = send(*rows, head=f"Weather,{HEAD}")
    assert by_name(bare, "velocity_m_s") == {
        "Hoshi": 0.055,
        "Aoi": 0.064,
        "Umi": 0.081,
        "Sora": 0.039,
    }
    assert (answer.added, answer.removed) == (["new:r2-2"], [])
    file = bare / "data/raw/new/corrections.yaml"
    assert file.read_text(encoding="utf-8").count("# why") == 3

    file.unlink()
    assert by_name(bare)["Kita"] == "new:3"


@pytest.mark.parametrize(
    ("head", "rows", "words"),
    [
        (HEAD, [f"2,{B}"], "no longer has the row"),
        (HEAD, numbered(A.replace("6.2", "6.4"), B), "expects the old value"),
        (HEAD.replace("cm/s", "mm/s"), numbered(A, B), "another unit"),
    ],
)
def test_a_correction_that_cannot_follow_stops_the_command(bare, send, head, rows, words):
    send(*numbered(A, B))
    correct(bare, "row: 2, column: velocity, old: 6.2, new: 6.4")
    before = checksums(bare / "data")
    with pytest.raises(berthing.BerthingError, match=words):
        send(*rows, head=head)
    assert checksums(bare / "data") == before


def test_the_recorded_options_follow_their_rows_and_columns(bare, send):
    head = HEAD.replace("Velocity (cm/s)", "Rate")
    options = {
        "column": "velocity=F",
        "velocity_unit": "cm/s",
        "skip_row": 2,
        "set": "3-4:berth=N1",
    }
    send(*numbered(A, B, C), head=head, **options)
    edit(
        bare / "data/raw/new/source.yaml",
        "file:",
        "conditions: [{rows: [4], direction: normal}]\nfile:",
    )
    rows = (f"9,{row}" for row in (f"4,{D}", f"1,{A}", f"2,{B}", f"5,{E}", f"3,{C}"))
    answer = send(*rows, head=f"Crew,{head}")
    assert by_name(bare, "velocity_m_s") == {
        "Sora": 0.039,
        "Kita": 0.048,
        "Hoshi": 0.055,
        "Umi": 0.081,
    }
    assert list(stored_rows(bare)["berth"].fillna("")) == ["", "N1", "N1", "N1"]
    assert list(stored_rows(bare)["direction"]) == ["unknown"] * 3 + ["normal"]
    assert "--skip-row 3 --set 4-6:berth=N1" in said(answer)

    answer = berthing.add(
        bare / "data/raw/new/survey.csv", "new", replace=True, keep_row=3, study=bare
    )
    assert changes(answer) == (["new:2"], [], [])


def test_rows_of_sheets_that_changed_places_keep_their_ids(bare, send):
    def sheet(name, *rows):
        return "\n".join([f"[{name}]", HEAD, *numbered(*rows)]).replace(",", "|")

    send(sheet("N2", C, D), head=sheet("N1", A, B))
    before = by_name(bare)
    answer = send(sheet("N1", A, B.replace("4.8", "5")), head=sheet("N2", C, D))
    assert by_name(bare) == before and changes(answer) == ([], [], ["new:3"])


@pytest.mark.parametrize(
    "folder",
    [STORED / "stored", STORED / "hidden-rows", ROOT / "data/raw/yamase-2014"],
    ids=lambda folder: folder.name,
)
def test_a_stored_campaign_of_any_format_takes_its_own_table_again(bare, folder):
    copy = shutil.copytree(folder, bare / "data/raw/old")
    before = stored_rows(bare)
    table = bare / before["source_file"][0]
    answer = berthing.add(table, "old", replace=True, keep_row="hidden-rows", study=bare)
    assert (
        changes(answer)[:2] == ([], []) and read_yaml(copy / "source.yaml")["format_version"] == 3
    )
    kept = ["id", "velocity_m_s", "date", "corrections"]
    assert stored_rows(bare)[kept].equals(before[kept])


def test_a_campaign_of_format_2_takes_up_what_it_kept_as_text(bare, send):
    folder = bare / "data/raw/new"
    folder.mkdir(parents=True)
    (folder / "t.csv").write_bytes(
        f"{HEAD},桟橋,スラスター\n1,{A},第1,有\n2,{B},第2,無".encode("cp932")
    )
    (folder / "source.yaml").write_text("{format_version: 2, citation: Test}", encoding="utf-8")
    assert stored_rows(bare)["thruster"].count() == 0
    answer = send(f"3,{C},第2,無", f"1,{A},第1,有", f"2,{B},第2,無", head=f"{HEAD},桟橋,スラスター")
    assert changes(answer) == (["new:r2-2"], [], ["new:2", "new:3"])
    assert by_name(bare, "thruster") == {"Umi": False, "Aoi": True, "Kita": False}


def test_an_unknown_campaign_and_an_overwritten_table_are_refused(bare, send, tmp_path):
    send(*numbered(A, B))
    with pytest.raises(berthing.BerthingError, match="Did you mean new"):
        berthing.add(tmp_path / "survey.csv", "news", replace=True, study=bare)
    edit(bare / "data/raw/new/survey.csv", "6.2", "6.3")
    with pytest.raises(berthing.BerthingError, match="restore the old one"):
        send(*numbered(A, B, C))


def test_ids_are_recorded_in_runs():
    kept = {"2": "2", "3": "3", "5": "4", "6": "5", "2-2": "r2-9", "2-3": "r2-10", "007": "a"}
    assert as_runs(kept) == {"2..3": "2..3", "5..6": "4..5", "2-2..2-3": "r2-9..r2-10", "007": "a"}
