"""`python -m berthing._words.extract` brings the catalogue up to date with the code."""

from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

_PACKAGE = Path(__file__).resolve().parents[1]
_CATALOGUE = Path(__file__).with_name("ja.po")
_METHODS = {".py": "python", ".html": "jinja2.ext:babel_extract"}


def messages_in(file: Path) -> list[str]:
    found = extract_from_file(_METHODS[file.suffix], file, {"say": None}, (), {"silent": "false"})
    return [message for _, message, *_ in found if isinstance(message, str)]


def messages() -> dict[str, str]:
    """Each message, with the first file that says it."""
    found: dict[str, str] = {}
    for folder in (_PACKAGE, _PACKAGE.parent / "stages"):
        for file in sorted(folder.rglob("*"), key=Path.as_posix):
            for message in messages_in(file) if file.suffix in _METHODS else ():
                found.setdefault(message, file.relative_to(_PACKAGE.parent).as_posix())
    return found


def update(added: dict[str, str] | None = None) -> None:
    with _CATALOGUE.open("rb") as stream:
        old = read_po(stream)
    known = {str(message.id): message.string for message in old} | (added or {})
    new = Catalog("ja", header_comment=old.header_comment, fuzzy=False)
    new.mime_headers = old.mime_headers
    for message, file in messages().items():
        # Values go in by str.format, so a percent sign is no placeholder.
        new.add(message, known.get(message, ""), [(file, 0)]).flags.clear()
    with _CATALOGUE.open("wb") as stream:
        write_po(stream, new, width=0, include_lineno=False)


if __name__ == "__main__":
    update()
