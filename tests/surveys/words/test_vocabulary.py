"""The files of words."""

import re
from dataclasses import replace

import pytest

from berthing._dataset.shape import BERTHINGS
from berthing._provenance.fingerprints import text_checksum
from berthing._surveys.examine import examine
from berthing._surveys.reading import Reading
from berthing._surveys.recipe.fields import UNITS, Field
from berthing._surveys.words.vocabulary import Rules, Vocabulary, _read, vocabulary
from tests.made_up_surveys import save
from tests.support import ROOT

SURVEYS = ROOT / "berthing/_surveys"


def test_the_code_and_the_words_name_the_same_lists():
    """A misspelt name would match nothing, in silence."""
    code = " ".join(file.read_text(encoding="utf-8") for file in (ROOT / "berthing").rglob("*.py"))
    words = (SURVEYS / "words/words.yaml").read_text(encoding="utf-8")
    asked = r"""\b(?:pattern|within|whole|which|meaning|words\.names)\(\s*["']([a-z_]+)["'.]"""
    of_surveys = " ".join(file.read_text(encoding="utf-8") for file in SURVEYS.rglob("*.py"))
    declared = set(re.findall(r"^([a-z_]+):", words, re.MULTILINE))
    used = {*re.findall(asked, of_surveys), *re.findall("<([a-z_]+)>", words)} - {"name"}
    assert used - declared == set()
    assert [name for name in declared - used if not re.search(f'"{name}[".]', code)] == []


def test_every_unit_and_field_has_its_words():
    words = vocabulary()
    assert {name: words.names(f"units.{name}") for name in UNITS} == {
        name: list(units) for name, units in UNITS.items()
    }
    by_likeness = {"bow", "stern", "year", "month", "day"}
    assert BERTHINGS.fields.keys() - words.names("headers") == by_likeness


def test_a_new_column_needs_only_its_field_and_its_words(tmp_path, params):
    data = _read(SURVEYS / "words/words.yaml")
    data["headers"]["night"] = ["夜間"]
    data["values"] |= {"night": {"yes": ["有"], "no": ["なし"]}, "tugs": {"0": ["なし"]}}
    shape = replace(BERTHINGS, fields=BERTHINGS.fields | {"night": Field("choice", condition=True)})
    rows = [
        "船種,DWT,速度(cm/s),夜間,タグ",
        "bulk,9000,5,有,2",
        "bulk,8000,6,なし,なし",
        "bulk,7000,4,薄暮,-",
    ]
    rules = Rules(params.ship_types, Vocabulary(data))
    survey, _ = examine(save(tmp_path, "\n".join(rows)), shape, Reading(), rules)
    assert (survey.values["night"], survey.values["tugs"]) == ([True, False, None], [2, 0, None])
    assert survey.recipe.words.values["night"] == {"有": True, "なし": False}
    assert survey.tables[0].extra == {4: {"夜間": "薄暮"}}


@pytest.mark.parametrize(
    ("release", "checksum"), [("0.1.0", "3c975bbe0c04"), ("0.2.0", "5d9419ddbd89")]
)
def test_a_releases_words_never_change(release, checksum):
    assert text_checksum(SURVEYS / f"words/frozen/{release}.yaml").startswith(checksum)
