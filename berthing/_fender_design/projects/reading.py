"""From a project file to its ships and fenders. Every fault is found before any is raised."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from berthing._answers.reading import reading_of
from berthing._answers.study import type_code
from berthing._config import refusals
from berthing._config.design_inputs import INPUTS
from berthing._fender_design import words
from berthing._fender_design.checks.catalogue import NO_NAME, Product, read_catalogue
from berthing._fender_design.method.rules import Request
from berthing._fender_design.projects import keys
from berthing._fender_design.projects.document import Document, Entry
from berthing._fender_design.projects.keys import BERTH_KEYS, FENDER_KEYS, OWN_KEYS, SHIP_KEYS
from berthing._fender_design.sheets.report import REVISION_KEYS
from berthing._fender_design.ships.basis import Basis
from berthing._fender_design.ships.measurements import read_measurements
from berthing._fender_design.ships.question import Question
from berthing._fender_design.ships.solve import Ship, solve
from berthing._language.checks import suggest
from berthing._language.errors import BerthingError
from berthing._language.text import joined, listed, say
from berthing._model.stored import require_ship_type


@dataclass
class _Inputs:
    """Of a ship, or of the top of the file. `reading` says how measurements are read."""

    values: dict[str, Any] = field(default_factory=dict)
    entries: dict[str, Entry] = field(default_factory=dict)
    reading: dict[str, Any] = field(default_factory=dict)
    is_sound: bool = True

    def under(self, top: "_Inputs") -> "_Inputs":
        replaced = {
            name for own, names in keys.REPLACES if self.values.keys() & own for name in names
        }
        inherited = {name: value for name, value in top.values.items() if name not in replaced}
        return _Inputs(
            inherited | self.values,
            top.entries | self.entries,
            top.reading | self.reading,
            self.is_sound,
        )


def _reading_option(entry: Entry) -> dict[str, Any]:
    """Empty if it is none. `sheet` would be the report, so a worksheet is `worksheet`."""
    name = {"worksheet": "sheet", "sheet": "worksheet"}.get(entry.key, entry.key)
    option = {name: entry.text if name == "sheet" and entry.text else entry.data}
    try:
        reading_of(option)
    except (TypeError, ValueError):
        return {}
    return option


class ProjectFile:
    def __init__(self, path: Path, basis: Basis) -> None:
        self._document = Document(path)
        self._basis = basis
        self._top = {
            key: entry
            for key, entry in self._document.root.entries().items()
            if entry.data is not None or key not in OWN_KEYS
        }
        self._require_format()
        self.fender_file: Path | None = None
        self.remarks: list[str] = []
        self.name = self._text("project") or None
        self.appendix = self._appendix()
        self.revisions = [self._revision(one) for one in self._list("revisions")]
        self.fenders = self._fenders()
        self.ships = self._ships()
        self._document.raise_on_faults()

    @property
    def files(self) -> list[Path]:
        measured = [ship.measurements.file for ship in self.ships if ship.measurements]
        return [self._document.path, *filter(None, [self.fender_file]), *measured]

    def _require_format(self) -> None:
        version = self._text("format_version") or "1"
        if version not in map(str, range(1, keys.FORMAT_VERSION + 1)):
            raise refusals.later_format(self._document.path.name, version, keys.FORMAT_VERSION)

    def _text(self, key: str) -> str:
        return keys.text_of(self._document, self._top[key]) if key in self._top else ""

    def _list(self, key: str) -> list[Entry]:
        return self._document.sequence(self._top[key]) if key in self._top else []

    def _appendix(self) -> bool:
        entry = self._top.get("appendix")
        return entry is None or bool(keys.switch_of(self._document, entry))

    def _revision(self, revision: Entry) -> dict[str, str]:
        found = {}
        for key, entry in self._document.mapping(revision).items():
            if key not in REVISION_KEYS:
                self._document.report(entry, keys.unknown_key(key, REVISION_KEYS))
            found[key] = (keys.date_of if key == "date" else keys.text_of)(self._document, entry)
        return found

    def _fender(self, fender: Entry) -> Product:
        entries = self._document.mapping(fender)
        name = keys.text_of(self._document, entries.pop("name")) if "name" in entries else ""
        values = {}
        for key, entry in entries.items():
            if key not in FENDER_KEYS:
                hint = suggest(key, ["name", *FENDER_KEYS])
                self._document.report(entry, say(keys.UNKNOWN_KEY, hint=hint))
            elif value := keys.value_of(self._document, entry, FENDER_KEYS[key]):
                values[FENDER_KEYS[key].name] = value
        if isinstance(fender.data, dict):
            if not name:
                self._document.report(fender, NO_NAME)
            if fender.data.get("energy") in (None, ""):
                self._document.report(fender, say("Give the fender's energy."))
        return Product(name, values)

    def _fenders(self) -> list[Product]:
        """A list, a file's name, or `file` with the options for reading it."""
        if (entry := self._top.get("fenders")) is None:
            return []
        if isinstance(entry.data, list):
            return [self._fender(one) for one in entry.items()]
        entries = entry.entries() or {"file": entry}
        if "file" not in entries:
            self._document.report(
                entry, say("Give a file's name, or a list with a `- ` before each.")
            )
            return []
        self.fender_file = keys.file_of(self._document, entries.pop("file"))
        options = _Inputs()
        for option in entries.values():
            self._read_option(option, options, ["file", "worksheet", "column", "encoding"])
        if self.fender_file is None:
            return []
        try:
            fenders, self.remarks = read_catalogue(self.fender_file, reading_of(options.reading))
        except BerthingError as error:
            self._document.report_error(entry, error.message, error)
            return []
        return fenders

    def _read_option(self, entry: Entry, into: _Inputs, known: list[str]) -> None:
        if option := _reading_option(entry):
            into.reading |= option
            return
        otherwise = say("If it is an option for reading the file, check its value.")
        self._document.report(entry, joined([keys.unknown_key(entry.key, known), otherwise]))
        into.is_sound = False

    def _read_input(self, entry: Entry, name: str, into: _Inputs) -> None:
        faults = len(self._document.problems)
        value = keys.value_of(self._document, entry, INPUTS[name])
        into.is_sound &= len(self._document.problems) == faults
        if value is not None:
            into.values[name] = value
            into.entries[name] = entry

    def _read_section(self, entry: Entry, path: str, into: _Inputs) -> None:
        """Such as `factors`, and `energy` within it."""
        if path in BERTH_KEYS:
            self._read_input(entry, BERTH_KEYS[path].name, into)
            return
        known = keys.keys_under(f"{path}.")
        for key, inner in (self._document.mapping(entry) if entry.data is not None else {}).items():
            if key in known:
                self._read_section(inner, f"{path}.{key}", into)
            else:
                self._document.report(inner, say(keys.UNKNOWN_KEY, hint=suggest(key, known)))

    def _read_keys(
        self, entries: dict[str, Entry], others: list[str], ships: list[Entry]
    ) -> _Inputs:
        """An option for reading is a key only where one of `ships` has a file to read."""
        found = _Inputs()
        known = [*SHIP_KEYS, *others]
        has_a_file = any("measurements" in one for one in (self._top, *map(Entry.entries, ships)))
        for key, entry in entries.items():
            if key in SHIP_KEYS:
                self._read_input(entry, SHIP_KEYS[key].name, found)
            elif key not in others and has_a_file:
                self._read_option(entry, found, known)
            elif key not in others:
                self._document.report(entry, keys.unknown_key(key, known))
                found.is_sound = False
        return found

    def _shared(self, ships: list[Entry]) -> _Inputs:
        sections = keys.keys_under("")
        shared = self._read_keys(self._top, [*OWN_KEYS, *sections], ships)
        for key in (key for key in sections if key in self._top):
            self._read_section(self._top[key], key, shared)
        return shared

    def _solved(self, ship: Entry, name: str, inputs: _Inputs) -> Ship | None:
        given = inputs.values
        try:
            if "ship_type" not in given or len(given.keys() & {"dwt", "gt"}) != 1:
                raise BerthingError(say("Give the ship's ship_type, and either its dwt or its gt."))
            measured = read_measurements(self._basis.study, given, inputs.reading)
            return solve(self._basis, Question(given, name or None, measured))
        except Request as request:
            self._report_request(request, ship, name, inputs)
        except BerthingError as error:
            self._document.report_error(ship, joined([name, error.message], ": "), error)
        return None

    def _report_request(self, request: Request, ship: Entry, name: str, inputs: _Inputs) -> None:
        """At the first of its inputs that the file gives, or else at the ship."""
        needed = [INPUTS[one] for one in request.names]
        at = next((inputs.entries[one.name] for one in needed if one.name in inputs.entries), ship)
        whose = "" if any(one.key for one in needed) else name  # the berth's fault is told once
        keys_needed = listed(one.key or one.option for one in needed)
        cause = joined([joined([whose, request.cause], ": "), f"({keys_needed})"])
        self._document.report(at, joined([cause, request.note], "\n"))

    def _has_known_type(self, inputs: _Inputs) -> bool:
        types = self._basis.study.model.tonnages
        try:
            if "ship_type" in inputs.values:
                require_ship_type(type_code(inputs.values["ship_type"], types), types)
        except BerthingError as error:
            self._document.report(inputs.entries["ship_type"], error.message)
            return False
        return True

    def _ships(self) -> list[Ship]:
        listed_ships = self._list("ships")
        shared = self._shared(listed_ships)
        if not listed_ships:
            entry = self._top.get("ships", Entry("ships", 1, None, self._document.root.node))
            self._document.report(entry, say("The project lists no ship. Add one under `ships`."))
        ships: dict[str, Ship | None] = {}
        for number, ship in enumerate(listed_ships, 1):
            entries = self._document.mapping(ship)
            name = keys.text_of(self._document, entries["name"]) if "name" in entries else ""
            if not name and len(listed_ships) > 1:
                name = say(words.SHIP_NUMBER, number=number)
            if name in ships:
                self._document.report(entries.get("name", ship), keys.SAME_NAME)
            inputs = self._read_keys(entries, ["name"], [ship]).under(shared)
            is_sound = self._has_known_type(inputs) and inputs.is_sound and bool(entries)
            ships[name] = self._solved(ship, name, inputs) if is_sound else None
        return [ship for ship in ships.values() if ship]
