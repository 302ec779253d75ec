"""Add entries to the list in a YAML record, and leave every other byte of the file as it is."""

import codecs
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML

from berthing._config.records import parse_yaml
from berthing._language.errors import BerthingError, refusal
from berthing._language.text import say

_ENCODINGS = {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


def _scalar(value: Any) -> str:
    """JSON is YAML too, and its quotes never leave a doubt."""
    is_whole = isinstance(value, float) and value.is_integer()
    return json.dumps(int(value) if is_whole else value, ensure_ascii=False)


def _on_one_line(entry: dict[str, Any]) -> str:
    return "{" + ", ".join(f"{key}: {_scalar(value)}" for key, value in entry.items()) + "}"


def _lines(entry: dict[str, Any]) -> list[str]:
    """An entry that holds a mapping gets a line for each value."""
    if not any(isinstance(value, dict) for value in entry.values()):
        return [f"- {_on_one_line(entry)}"]
    lines = []
    for key, value in entry.items():
        if isinstance(value, dict):
            lines += [f"{key}:", *(f"  {_scalar(name)}: {one}" for name, one in value.items())]
        else:
            lines.append(f"{key}: {_scalar(value)}")
    return [("  " if at else "- ") + line for at, line in enumerate(lines)]


def _inserted(text: str, key: str, entries: Sequence[dict[str, Any]]) -> str:
    root = YAML(typ="safe", pure=True).compose(text)
    listing = next(value for name, value in root.value if name.value == key)
    start, end = listing.start_mark, listing.end_mark
    if listing.flow_style and listing.value:
        at = listing.value[-1].end_mark.index
        return text[:at] + "".join(f", {_on_one_line(entry)}" for entry in entries) + text[at:]
    newline = "\r\n" if "\r\n" in text else "\n"
    indent = " " * (2 if listing.flow_style else start.column)
    added = "".join(indent + line + newline for entry in entries for line in _lines(entry))
    if listing.flow_style:  # an empty list, whose line may end with a comment
        rest, _, after = text[end.index :].partition(newline)
        return (text[: start.index].rstrip(" ") + rest) + newline + added + after
    before, after = text[: end.index], text[end.index :]
    return before + ("" if before.endswith("\n") else newline) + added + after


def appended(study: Path, file: Path, key: str, entries: Sequence[dict[str, Any]]) -> bytes:
    """The new content of `file`, which is named from the study, and is valid if it exists."""
    path = study / file
    content = path.read_bytes() if path.exists() else f"format_version: 1\n{key}: []\n".encode()
    encoding = _ENCODINGS.get(content[:2], "utf-8")
    new = _inserted(content.decode(encoding), key, entries).encode(encoding)
    old = parse_yaml(content, file.as_posix())
    try:
        if parse_yaml(new, file.as_posix()) == old | {key: [*old[key], *entries]}:
            return new
    except BerthingError:
        pass
    message = say("Nothing can be added to `{key}` as it is written. Begin each entry with a dash.")
    raise refusal(say(message, key=key), file.as_posix())
