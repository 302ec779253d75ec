"""`publish.withhold`: the dataset without what a study keeps from others.

The first stage hands on nothing else, so no later one can show a withheld value. A file's own text
can spell a value in any way, and so none of it is handed on.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import PurePosixPath
from typing import TYPE_CHECKING, Any

import pandas as pd

from berthing._config import paths
from berthing._config.params import MAIN, Params
from berthing._config.selection import Selection
from berthing._dataset.berth_names import berth_names
from berthing._dataset.columns import study_columns
from berthing._language.checks import suggest
from berthing._language.errors import Problem, raise_on_errors
from berthing._language.known import WITHHELD, is_known
from berthing._language.text import Text, listed, say

if TYPE_CHECKING:
    from berthing._dataset.assemble import Validated

# Besides the columns that every row fills. A displacement follows from the ship's size.
_NEEDED = ("velocity_m_s", "resolution_m_s", "displacement_t", "source_cell", "checked")
# What a campaign's source record says of each. A sheet may be named after any of them.
_IN_THE_RECORD = {"port": "place", "berth": "place", "date": "period", "year": "period"}
_NUMBER = r"(?:empty|[-+\d.e]+)"
_CORRECTED_NUMBER = re.compile(
    rf"((?:velocity|dwt|\w*gt|tonnage|displacement): {_NUMBER} (?:-> {_NUMBER}|\(flag\)))\. (.*)",
    re.DOTALL,
)


def _selected_by(selection: Selection) -> set[str]:
    """The columns that it reads. `exclude_berths` takes the codes that stand for the names."""
    uses = {
        "instrument": selection.instruments,
        "year": selection.from_year or selection.to_year,
        "read_from_graph": not selection.include_read_from_graph,
    }
    return {*selection.where, *(name for name, is_used in uses.items() if is_used)}


def _objection(name: str, params: Params) -> str | None:
    columns = {column.name: column for column in study_columns(params.conditions)}
    free = [key for key, one in columns.items() if not one.required and key not in _NEEDED]
    if name not in columns:
        meant = [key for key in free if name in (columns[key].japanese, columns[key].field)]
        message = say(
            "The dataset has no such column. {hint} A column of your own file that the dataset "
            "lacks is part of `extra`."
        )
        return say(message, hint=suggest(next(iter(meant), name), free))
    if name not in free:
        return say(
            "The results cannot be made or traced without this column. If it is confidential, "
            "keep the whole study private, or exclude the campaign."
        )
    for candidate, selection in params.selections.items():
        if name in _selected_by(selection):
            key = "selection" if candidate == MAIN else f"candidates.{candidate}"
            return say("{key} selects rows by this column. Change it, or remove it.", key=key)
    return None


def _require_withholdable(params: Params) -> None:
    problems = [
        Problem("publish.withhold: " + objection, paths.PARAMS.name, value=name)
        for name in params.publish.withhold
        if (objection := _objection(name, params))
    ]
    raise_on_errors(problems, say("Correct {name} and try again.", name=paths.PARAMS.name))


def withholding_notes(params: Params, label_of: Callable[[str], str] = str) -> list[str]:
    """What is withheld and what remains, for whoever reads the results. Empty if nothing is."""
    if not (names := dict.fromkeys(params.publish.withhold)):
        return []
    conditions = [
        column.name
        for column in study_columns(params.conditions)
        if column.condition and column.name in names
    ]
    notes = {
        say(
            "These columns are withheld: {names}. So are the files' other cells, the wording of "
            "corrections and the values in warnings, since they could repeat them.",
            names=listed(map(label_of, names)),
        ): True,
        say(
            "A code stands for each withheld berth or port, and names its first row. Which rows "
            "share one, and its results, can still be seen."
        ): "berth" in names or "port" in names,
        say(
            "These withheld conditions take no part in the results, and no effect is adjusted for "
            "them: {names}.",
            names=listed(map(label_of, conditions)),
        ): bool(conditions),
        say("The column `year` still has each row's year."): "date" in names
        and "year" not in names,
        say("The column `date` still shows the year."): "year" in names and "date" not in names,
        say("An id may still hold its row's record number."): "record_no" in names,
    }
    return [note for note, applies in notes.items() if applies]


def _words(text: str) -> str:
    """Between spaces, so that SEA is not found in "research". Each Japanese letter is a word."""
    plain = unicodedata.normalize("NFKC", text).casefold()
    return " " + " ".join(re.findall(r"[a-z0-9]+|[^\W_]", plain)) + " "


@dataclass(frozen=True)
class _Secrets:
    """The withheld names. A number, or a code such as B2, tells nothing where it stands alone."""

    words: list[str]

    @classmethod
    def of(cls, rows: pd.DataFrame, names: Collection[str]) -> _Secrets:
        columns = (rows[name].dropna() for name in names if rows[name].dtype == "str")
        texts = {_words(text) for column in columns for text in column.unique()}
        return cls([one for one in texts if re.search(r"[a-z]{3}|[^ -~] \S", one)])

    def are_in(self, text: object) -> bool:
        """The shipped texts are public already."""
        if not isinstance(text, str) or is_known(text):
            return False
        words = _words(text)
        return any(secret in words for secret in self.words)

    def hidden(self, text: Any) -> Any:
        return str(WITHHELD) if self.are_in(text) else text

    def hidden_file(self, file: str) -> str:
        path = PurePosixPath(file)
        return str(path.with_name(self.hidden(path.name)))


def _codes(rows: pd.DataFrame, name: str) -> pd.Series:
    """Such a code cannot be guessed back, and never comes to mean another place."""
    places = berth_names(rows) if name == "berth" else rows[name]
    return f"{name}-" + rows["id"].groupby(places).transform("first").astype("str")


def _bare_correction(text: str) -> str:
    """A corrected size or velocity is shown, with its evidence if that is a shipped one."""
    if (found := _CORRECTED_NUMBER.fullmatch(text)) is None:
        return str(WITHHELD)
    change, evidence = found.groups()
    return f"{change}. {evidence if is_known(evidence) else WITHHELD}"


def _mapped(column: pd.Series, change: Any) -> pd.Series:
    return column.map({one: change(one) for one in column.dropna().unique()}).astype("str")


def _rows(rows: pd.DataFrame, names: Collection[str], secrets: _Secrets) -> pd.DataFrame:
    emptied = {*names, "extra", *(["source_sheet"] if _IN_THE_RECORD.keys() & names else [])}
    changed = {
        "corrections": _mapped(
            rows["corrections"], lambda text: " | ".join(map(_bare_correction, text.split(" | ")))
        ),
        "source_file": _mapped(rows["source_file"], secrets.hidden_file),
        "source_sheet": _mapped(rows["source_sheet"], secrets.hidden),
    }
    changed |= {name: pd.Series(None, rows.index, rows[name].dtype) for name in emptied}
    changed |= {name: _codes(rows, name) for name in ("berth", "port") if name in names}
    return rows.assign(**changed)


def _campaign(about: dict[str, Any], names: Collection[str], secrets: _Secrets) -> dict[str, Any]:
    typed = ("citation", "place", "period", "instrument", "terms_of_use", "note")
    emptied = {_IN_THE_RECORD.get(name, name) for name in names}
    return (
        about
        | {key: None if key in emptied else secrets.hidden(about[key]) for key in typed}
        | {"file": secrets.hidden_file(about["file"])}
        | {"checks": [one | {"against": secrets.hidden(one["against"])} for one in about["checks"]]}
    )


def _without_values(part: Any) -> Any:
    """A message with only its own words and its numbers."""
    if isinstance(part, Text) and not part.template:
        parts = [_without_values(one) for one in part.values["parts"]]
        separator = part.values["separator"]
        return Text.of(separator.join(parts), "", {"parts": parts, "separator": separator})
    if isinstance(part, Text):
        return say(part.template, **{key: _without_values(one) for key, one in part.values.items()})
    return part if isinstance(part, int | float) else WITHHELD


def _warning(problem: Problem, secrets: _Secrets) -> Problem:
    file = problem.file and secrets.hidden_file(problem.file)
    message = _without_values(problem.message)
    return Problem(message, file, problem.row, secrets.hidden(problem.column), severity="warning")


def _holders(shown: Validated, params: Params, secrets: _Secrets) -> Iterator[str]:
    """What cannot be changed for the user, and holds a withheld name."""
    for about in shown.campaigns:
        if secrets.are_in(about["campaign"]):
            yield say("the id of the campaign {name}", name=about["campaign"])
    for column in study_columns(params.conditions):
        is_free_text = column.dtype == "str" and not (column.required or column.choices)
        is_searched = column.name not in (*params.publish.withhold, "date", "source_cell")
        texts = shown.rows[column.name].dropna().unique() if is_free_text and is_searched else ()
        if secrets.are_in(" ".join(text for text in texts if not text.isdigit())):
            yield say("the column {name}", name=column.name)
    berths = [case.berth for case in params.fender.cases]
    if any(map(secrets.are_in, [*params.candidates, *berths, params.publish.title])):
        yield paths.PARAMS.name


def withheld(validated: Validated, params: Params) -> tuple[Validated, list[str]]:
    """Also what to tell the user. That can name what is withheld, and must not be stored."""
    if not (names := params.publish.withhold):
        return validated, []
    _require_withholdable(params)
    secrets = _Secrets.of(validated.rows, set(names) - {"extra", "corrections"})
    shown = replace(
        validated,
        rows=_rows(validated.rows, names, secrets),
        campaigns=[_campaign(about, names, secrets) for about in validated.campaigns],
        warnings=[_warning(problem, secrets) for problem in validated.warnings],
    )
    told = withholding_notes(params)
    if holders := list(_holders(shown, params, secrets)):
        message = say(
            "A withheld name can still be read in {places}. Rename it there, or withhold that "
            "column too, before you send the results on."
        )
        told.append(say(message, places=listed(holders)))
    return shown, told
