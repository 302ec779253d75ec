"""`python -m berthing._language.extract` brings the catalogue up to date with the code.

The catalogue has a file for each package. A message stands once, with the first that says it.
"""

from collections import defaultdict
from datetime import UTC, datetime
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import write_po

from berthing._language.text import catalogue

_PACKAGE = Path(__file__).resolve().parents[1]
_CATALOGUE = Path(__file__).with_name("ja")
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


def _empty_catalogue() -> Catalog:
    begun = datetime(2026, 12, 21, tzinfo=UTC)  # today's date would change every file each time
    return Catalog(
        "ja",
        header_comment="# Japanese for berthing. Model-translated.",
        project="berthing",
        version="Japanese",
        msgid_bugs_address="The berthing project",
        creation_date=begun,
        revision_date=begun,
        last_translator="The berthing project",
        language_team="The berthing project",
        fuzzy=False,
    )


def update() -> None:
    known = catalogue("ja")
    by_package: dict[str, Catalog] = defaultdict(_empty_catalogue)
    for message, file in messages().items():
        package = file.removeprefix("berthing/_").split("/")[0]
        # Values go in by str.format, so a percent sign is no placeholder.
        by_package[package].add(message, known.get(message, ""), [(file, 0)]).flags.clear()
    for old in _CATALOGUE.glob("*.po"):
        if old.stem not in by_package:
            old.unlink()
    for package, own in by_package.items():
        with (_CATALOGUE / f"{package}.po").open("wb") as stream:
            write_po(stream, own, width=0, include_lineno=False)


if __name__ == "__main__":
    update()
