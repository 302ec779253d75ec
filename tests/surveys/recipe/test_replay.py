"""A recipe is complete, small, and followed to the letter."""

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from berthing import BerthingError
from berthing._config.records import parse_yaml, to_yaml
from berthing._dataset.shape import BERTHINGS
from berthing._surveys.open.grid import Grid
from berthing._surveys.recipe.digest import differing_rows, digest_of
from berthing._surveys.recipe.model import Recipe
from berthing._surveys.recipe.replay import replay
from tests.made_up_surveys import errors, replayed, save, survey_with

COLUMNS = {
    "A": {"header": "Kind", "field": "ship_type"},
    "B": {"header": "Size", "field": "dwt"},
    "C": {"header": "Rate", "field": "velocity", "unit": "cm/s"},
    "D": {"header": "Tugs", "field": "tugs"},
}


def by_recipe(rows, words=None, columns=COLUMNS):
    grid = Grid.of("t.csv", [["Kind", "Size", "Rate", "Tugs"], *rows])
    recipe = Recipe(tables=[{"header_rows": [1], "columns": columns}], words=words or {})
    return replay([grid], recipe, BERTHINGS)


def test_a_recipes_words_are_the_only_ones():
    rows = [["バルク船", "9000 トン", "0.1 ノット", "なし"], ["〃", "8000", "5", "-999"]]
    words = {
        "values": {"ship_type": {"バルク船": "bulk"}, "tugs": {"なし": 0}},
        "units": {"mass": {"トン": "t"}, "velocity": {"ノット": "kn"}},
        "ditto": ["〃"],
        "placeholders": {"tugs": ["-999"]},
    }
    survey = by_recipe(rows, words)
    assert errors(survey) == []
    assert (survey.values["ship_type"], survey.values["tugs"]) == (["bulk"] * 2, [0, None])
    assert survey.values["velocity"] == pytest.approx([0.0514444, 0.05])

    wordless = by_recipe(rows)
    assert [problem.value for problem in errors(wordless)] == ["9000 トン", "0.1 ノット"]
    assert wordless.values["ship_type"] == ["バルク船", "〃"]


def test_detection_records_each_word_that_it_resolved(tmp_path, params):
    text = "船種,船型,速度(cm/s),風速(m/s)\nバルク船,3万総トン,-5,-999\n〃,9000 DWT,-0.1 kt,欠測"
    recipe = survey_with(save(tmp_path, text), ["--negative-velocities"], params).recipe
    assert recipe.tables[0].negative
    assert recipe.words.model_dump(exclude_defaults=True) == {
        "values": {"ship_type": {"バルク船": "bulk"}},
        "units": {"tonnage": {"DWT": "dwt", "総トン": "gt"}, "velocity": {"kt": "kn"}},
        "empty": ["欠測"],
        "ditto": ["〃"],
        "placeholders": {"wind": ["-999"]},
    }


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"C": {"header": "Rate", "field": "velocity", "unit": "t"}}, "no unit of velocity"),
        ({"C": {"header": "Rate", "field": "velocty"}}, "Did you mean velocity"),
        ({"C": {"header": "Rate"}}, "must have a size and what was measured"),
        ({"D": {"header": "Tugs", "field": "dwt"}}, "no field twice"),
    ],
)
def test_a_recipe_that_cannot_be_followed_is_refused(change, words):
    with pytest.raises(BerthingError, match=words):
        by_recipe([["bulk", "9000", "5", ""]], columns=COLUMNS | change)


def test_a_long_files_recipe_is_short_and_still_points_at_a_changed_row(tmp_path, params):
    speeds = ("" if at % 7 == 0 else f"{3 + at % 50 / 10}" for at in range(5000))
    rows = [f"N{at % 40},コンテナ船,{9000 + at},{speed}" for at, speed in enumerate(speeds)]
    file = save(tmp_path, "\n".join(["バース,船種,DWT,速度(cm/s)", *rows]))
    survey = survey_with(file, [], params)
    digest = digest_of(survey, "")
    assert (
        len(to_yaml(survey.recipe.model_dump(exclude_defaults=True) | dict(digest), compact=True))
        < 2500
    )

    file.write_bytes(file.read_bytes().replace(b",12000,", b",12001,"))
    again = replayed(file, survey)
    (named,) = differing_rows(again, digest, digest_of(again, "")).values()
    assert 3002 in named and len(named) == 20


@settings(max_examples=150)
@given(st.text(" N1:?,-#&*!|>'\"%@`[]{}\\=<~.\n\t\x85\u2028\u3000船", min_size=1, max_size=150))
@example("N1:3")
def test_any_word_survives_being_stored(word):
    recipe = Recipe(tables=[{"set": {"berth": {word: "all"}}}], words={"empty": [word]})
    text = to_yaml(recipe.model_dump(exclude_defaults=True), compact=True)
    assert Recipe(**parse_yaml(text.encode(), "source.yaml")) == recipe
