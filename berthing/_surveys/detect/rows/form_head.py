"""The head of a form: labels with their values, and a port in a title."""

import re

from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.layout.headers import field_named, is_value
from berthing._surveys.detect.layout.likeness import Naming, is_unlike, naming
from berthing._surveys.open.grid import as_text, filled_texts, is_blank
from berthing._surveys.recipe.numbers import has_digit
from berthing._surveys.words.vocabulary import Vocabulary, spaced

_LABELLED = ("berth", "port", "ship_type")
_LONGEST_LABEL = 25
_COLONS = ":\uff1a"


def _looks_like(words: Vocabulary, name: str | None, value: str) -> bool:
    if name == "berth":
        is_code = words.pattern("bare_berth").fullmatch(spaced(value).upper())
        return bool(is_code or words.within("mentions.berth", value)) and not _names(
            words, name, value
        )
    if name == "port":
        return words.pattern("named_port").fullmatch(value) is not None
    return name is not None and words.meaning(f"values.{name}", value) is not None


def _names(words: Vocabulary, name: str, text: str) -> bool:
    """Whether a text is a label, and no value such as Berth 1."""
    return not has_digit(text) and naming(words, name, text) == Naming.PLAINLY


def field_labelled(words: Vocabulary, label: str, value: str) -> str | None:
    """A label such as "Location" names a berth or a port only if its value looks like one."""
    if len(label) > _LONGEST_LABEL or not words.names("mentions"):
        return None
    for name in _LABELLED:
        is_hinted = naming(words, name, label) == Naming.HINTED and _looks_like(words, name, value)
        if is_hinted or _names(words, name, label):
            return name
    return None


def apart(words: Vocabulary, piece: str) -> list[str]:
    """Several labels in one cell, as in "Port: Kobe  Berth name: 3", each with its value."""
    first, *parts = piece.split(":")
    if len(parts) < 2 or not words.names("mentions") or re.search(r"\d:\d", piece):
        return [piece]
    pieces, label = [], first
    for part in parts[:-1]:
        tokens = part.split()
        is_long = len(tokens) > 2 and field_named(words, " ".join(tokens[-2:]))
        cut = -2 if is_long else -1
        pieces.append(f"{label}: {' '.join(tokens[:cut])}")
        label = " ".join(tokens[cut:])
    return [*pieces, f"{label}: {parts[-1].strip()}"]


def port_in_title(words: Vocabulary, piece: str) -> tuple[str | None, str]:
    """The one port that a text names, and the text without it."""
    if ":" in piece or is_unlike(words, "port", piece):
        return None, piece
    plain = words.pattern("period").sub(" ", piece).strip()
    if not plain.isascii():
        plain = re.sub(
            r"(?<=[^\W\da-zA-Z])(?=[a-zA-Z])", " ", words.pattern("generic").sub(" ", plain)
        )
    ports = {match[0] for match in words.pattern("port_in_title").finditer(plain)}
    if len(ports) != 1 or plain.count("港") > 1:
        return None, piece
    (port,) = ports
    return port, re.sub(f"(?i:port of )?{re.escape(port)}の?", " ", piece).strip()


def _is_label(words: Vocabulary, cell: str, value: str) -> bool:
    return bool(
        cell[-1] in _COLONS or field_named(words, cell) or field_labelled(words, cell, value)
    )


def _under_labels(draft: Draft, number: int) -> str | None:
    """A lone row of values, under a row of their labels."""
    if not 1 < number < draft.header_rows[0] or draft.job.rules.format < 3:
        return None
    pairs = zip(map(as_text, draft.row(number - 1)), map(as_text, draft.row(number)), strict=True)
    filled = [(label, value) for label, value in pairs if value]
    is_last = number + 1 in draft.header_rows or is_blank(draft.row(number + 1))
    if not (is_last and all(label and not is_value(label) for label, _ in filled)):
        return None
    words = draft.words
    fits = (
        _looks_like(words, field_labelled(words, label, value), value) for label, value in filled
    )
    above = filled_texts(draft.row(number - 1))
    has_values = any(_looks_like(words, name, text) for name in _LABELLED for text in above)
    return " | ".join(map(": ".join, filled)) if any(fits) and not has_values else None


def _has_its_value(draft: Draft, number: int, place: int) -> bool:
    """Past an empty cell, the next one may be another label with a value of its own."""
    indexes = [index for index, cell in enumerate(draft.row(number)) if cell != ""][place:]
    is_next = indexes[1:2] == [indexes[0] + 1]
    return draft.job.rules.format < 3 or is_next or len(indexes) % 2 == 0


def _are_labels(draft: Draft, number: int) -> bool:
    return not is_blank(draft.row(number + 1)) and bool(_under_labels(draft, number + 1))


def line_text(draft: Draft, number: int) -> str:
    """A line's cells as one text, in which each label is joined to its value."""
    words, cells = draft.words, filled_texts(draft.row(number))
    if number < draft.header_rows[0] and _are_labels(draft, number):
        return ""
    if labelled := _under_labels(draft, number):
        return labelled
    text = ""
    for place, (cell, value) in enumerate(zip(cells, [*cells[1:], ""], strict=True)):
        is_label = _is_label(words, cell, value) and _has_its_value(draft, number, place)
        text += cell.rstrip(_COLONS) + (": " if is_label else " | ")
    return words.pattern("unit_after_number").sub(" ", text.rstrip(" |:"))
