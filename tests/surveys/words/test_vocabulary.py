"""The files of words."""

import re

import pytest

from berthing._dataset.shape import BERTHINGS
from berthing._provenance.fingerprints import text_checksum
from berthing._surveys.recipe.fields import FIELD_LABELS, UNIT_FIELDS, UNITS
from berthing._surveys.words.vocabulary import vocabulary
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


def test_every_unit_and_field_has_its_words_and_its_label():
    assert {*BERTHINGS.fields, *UNIT_FIELDS} <= FIELD_LABELS.keys()
    words = vocabulary()
    assert {name: words.names(f"units.{name}") for name in UNITS} == {
        name: list(units) for name, units in UNITS.items()
    }
    by_likeness = {"bow", "stern", "year", "month", "day"}
    assert (
        BERTHINGS.fields.keys() - {*words.names("headers"), *words.names("mentions")} == by_likeness
    )


@pytest.mark.parametrize(
    ("release", "checksum"), [("0.1.0", "3c975bbe0c04"), ("0.2.0", "5d9419ddbd89")]
)
def test_a_releases_words_never_change(release, checksum):
    assert text_checksum(SURVEYS / f"words/frozen/{release}.yaml").startswith(checksum)
