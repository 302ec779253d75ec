"""A study's own words: vocabulary.yaml, and the headers of its conditions in params.yaml.

No stage reads vocabulary.yaml. Its words reach a campaign through the recipe that `add` stores.
"""

import re
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Annotated

from pydantic import BeforeValidator

from berthing._config import paths
from berthing._config.params import Params
from berthing._config.records import VersionedRecord, read_record
from berthing._dataset.columns import study_columns
from berthing._dataset.shape import BERTHINGS
from berthing._language.checks import suggest
from berthing._language.errors import Problem, raise_on_errors
from berthing._language.text import joined, say
from berthing._surveys.recipe.fields import Field, Shape
from berthing._surveys.words.vocabulary import TEXT, Rules, vocabulary


def _as_words(given: object) -> object:
    """A section may be left blank, and YAML reads true and false as no text."""
    if not isinstance(given, dict):
        return given or {}
    answers = {True: "yes", False: "no"}
    return {word: answers[one] if isinstance(one, bool) else one for word, one in given.items()}


Words = Annotated[dict[str, str], BeforeValidator(_as_words)]


class OwnWords(VersionedRecord):
    """Each word with its field, its ship type, or by field with its value."""

    headers: Words = {}
    ship_types: Words = {}
    values: Annotated[dict[str, Words], BeforeValidator(_as_words)] = {}


def _unknown(key: str, meant: str, known: Collection[str]) -> Iterator[Problem]:
    if meant not in known:
        cause = say("{meant!r} is not known here. {hint}", meant=meant, hint=suggest(meant, known))
        yield Problem(joined([key, cause], ": "), paths.VOCABULARY.name)


def _value_faults(key: str, field: Field, meant: str) -> Iterator[Problem]:
    if field.is_number and not re.fullmatch(r"-?\d+(\.\d+)?", meant):
        yield Problem(joined([key, say("Give a number.")], ": "), paths.VOCABULARY.name)
    if choices := ("yes", "no") if field.kind == "yes_no" else field.choices:
        yield from _unknown(key, meant, choices)


def _faults(own: OwnWords, shape: Shape, ship_types: Collection[str]) -> Iterator[Problem]:
    fields = dict.fromkeys([*shape.fields, *vocabulary().names("headers"), TEXT])
    for word, name in own.headers.items():
        yield from _unknown(f"headers.{word}", name, fields)
    for word, name in own.ship_types.items():
        yield from _unknown(f"ship_types.{word}", name, ship_types)
    worded = [name for name, one in shape.fields.items() if one.condition or one.choices]
    for name, words in own.values.items():
        yield from _unknown("values", name, [*worded, "loading"])
        for word, meant in words.items():
            yield from _value_faults(f"values.{name}.{word}", shape.field(name), meant)


def _read(study: Path, params: Params) -> OwnWords:
    file = study / paths.VOCABULARY
    if not file.is_file():
        return OwnWords()
    own = read_record(file, OwnWords, file.name)
    # A condition may go by its column's name, as in `where`.
    fields = {one.name: one.field for one in study_columns(params.conditions) if one.field}
    own = own.model_copy(
        update={
            "headers": {word: fields.get(name, name) for word, name in own.headers.items()},
            "values": {fields.get(name, name): words for name, words in own.values.items()},
        }
    )
    faults = list(_faults(own, BERTHINGS.with_conditions(params.conditions), params.ship_types))
    raise_on_errors(faults, say("Correct {name} and try again.", name=file.name))
    return own


def study_rules(params: Params, study: Path | None = None) -> Rules:
    """Without `study`, as in a stage, only params.yaml gives words."""
    study_columns(params.conditions)  # it refuses a condition whose name is taken
    own = _read(study, params) if study else OwnWords()
    conditions = params.conditions.items()
    headers = {word: name for name, one in conditions for word in (name, *one.headers)}
    taught = {"headers": headers | own.headers, "values.ship_type": own.ship_types}
    taught |= {f"values.{name}": words for name, words in own.values.items()}
    return Rules(params.ship_types, vocabulary().teaching(taught), conditions=params.conditions)
