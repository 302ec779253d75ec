"""What the fast parser of xlsx leaves out: hidden parts, strike-through, formats and formulas."""

import posixpath
import re
import zipfile
from dataclasses import dataclass
from functools import cache
from xml.etree import ElementTree
from xml.parsers import expat

from berthing._surveys.open.grid import (
    MAX_COLUMNS,
    Marks,
    check_extent,
    column_index,
    column_letter,
)
from berthing._surveys.open.number_formats import is_telling

_TRUE = ("1", "true")
_BUILT_IN = {"16": "d-mmm", "56": "m/d"}  # the built-in dates without a year
_AGGREGATE = re.compile(
    r"\b(SUM|AVERAGE|SUBTOTAL|AGGREGATE|MAX|MIN|MEDIAN|STDEV|PERCENTILE|QUARTILE|COUNT)[\w.]*\(",
    re.I,
)
_index = cache(column_index)


@dataclass(frozen=True)
class _Style:
    struck: bool
    number_format: str | None


def _strikes(font: ElementTree.Element) -> bool:
    return any(mark.get("val", "1") in _TRUE for mark in font.iterfind(".//{*}strike"))


def _telling_styles(archive: zipfile.ZipFile) -> dict[str, _Style]:
    if "xl/styles.xml" not in archive.namelist():
        return {}
    root = ElementTree.fromstring(archive.read("xl/styles.xml"))
    fonts = {str(at) for at, font in enumerate(root.iterfind("{*}fonts/*")) if _strikes(font)}
    codes = _BUILT_IN | {
        one.get("numFmtId", ""): one.get("formatCode", "") for one in root.iterfind("{*}numFmts/*")
    }
    styles = {}
    for at, style in enumerate(root.iterfind("{*}cellXfs/*")):
        code = codes.get(style.get("numFmtId", ""), "")
        found = _Style(style.get("fontId") in fonts, code if is_telling(code) else None)
        if found.struck or found.number_format:
            styles[str(at)] = found
    return styles


def _struck_strings(archive: zipfile.ZipFile) -> set[str]:
    """The shared strings in which some characters are struck through."""
    name = "xl/sharedStrings.xml"
    xml = archive.read(name) if name in archive.namelist() else b""
    items = ElementTree.fromstring(xml) if b"strike" in xml else ()
    return {str(at) for at, item in enumerate(items) if _strikes(item)}


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in _TRUE or attributes.get(size) in ("0", "0.0")


class _SheetScan:
    """One pass over a sheet. Only the text of formulas and their results is collected."""

    def __init__(self, styles: dict[str, _Style], struck: set[str], recalculates: bool) -> None:
        self.styles, self.struck_strings, self.recalculates = styles, struck, recalculates
        self.marks = Marks()
        self.row = self.column = self.height = self.width = 0
        self.cell: dict[str, str] = {}
        self.formula: list[str] | None = None
        self.result: list[str] = []
        self.shared_as: str | None = None
        self.shared: dict[str, tuple[str, bool]] = {}
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self._start

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if tag == "c":
            self.cell, self.column = attributes, self.column + 1
            if place := attributes.get("r"):
                letters = place.rstrip("0123456789")
                self.row, self.column = int(place[len(letters) :]), _index(letters)
        elif tag in ("v", "is"):
            self._value()
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), -1
            if _is_hidden(attributes, "ht"):
                self.marks.hidden_rows.add(self.row)
        else:
            self._start_rare(tag, attributes)

    def _start_rare(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "f" and self.cell:
            self.formula, self.shared_as = [], attributes.get("si")
            self._listen(self.formula)
        elif tag == "strike" and attributes.get("val", "1") in _TRUE:
            self.marks.struck.add((self.row, self.column))
        elif tag == "col" and _is_hidden(attributes, "width"):
            last = min(int(attributes["max"]), MAX_COLUMNS)
            self.marks.hidden_columns.update(range(int(attributes["min"]) - 1, last))
        elif tag == "autoFilter":
            self.marks.filtered = True
        elif tag == "extLst":  # its formulas belong to no cell
            self.cell = {}

    def _value(self) -> None:
        if self.row > self.height:
            self.height = self.row
        if self.column >= self.width:
            self.width = self.column + 1
        if self.styles and (style := self.styles.get(self.cell.get("s", "0"))):
            if style.struck:
                self.marks.struck.add((self.row, self.column))
            if style.number_format:
                self.marks.formats.setdefault(self.column, {})[self.row] = style.number_format
        if self.formula is not None or (self.struck_strings and self.cell.get("t") == "s"):
            self._listen(self.result)

    def _listen(self, pieces: list[str]) -> None:
        self.parser.CharacterDataHandler, self.parser.EndElementHandler = pieces.append, self._end

    def _end(self, tag: str) -> None:
        if tag != "c" and not tag.endswith(":c"):
            return
        result, spot = "".join(self.result).strip(), (self.row, self.column)
        if self.formula is not None:
            formula, sums = self._formula("".join(self.formula).strip())
            if sums:
                self.marks.summing.add(spot)
            # Some writers store 0 for every formula, and ask Excel to compute them on opening.
            if (not result and self.cell.get("t") not in ("str", "inlineStr")) or (
                result == "0" and self.recalculates
            ):
                self.marks.uncomputed[spot] = formula
                self.height = max(self.height, self.row)
                self.width = max(self.width, self.column + 1)
        elif result in self.struck_strings:
            self.marks.struck.add(spot)
        self.formula, self.result = None, []
        self.parser.CharacterDataHandler = self.parser.EndElementHandler = None

    def _formula(self, text: str) -> tuple[str, bool]:
        """The formula, and whether it sums up its own column."""
        if not text:
            return self.shared.get(self.shared_as or "", ("", False))
        own = rf"\$?{column_letter(self.column)}\$?\d+"
        sums = bool(
            _AGGREGATE.search(text) and re.search(rf"(?<![A-Z!$]){own}:{own}|SUBTOTAL\(", text)
        )
        if self.shared_as:
            self.shared[self.shared_as] = text, sums
        return text, sums


def read_marks(archive: zipfile.ZipFile, name: str) -> tuple[dict[str, Marks], bool]:
    """Each sheet's marks, and whether dates start in 1904. Refuses a sheet that is too large."""
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    members = {member.casefold(): member for member in archive.namelist()}
    targets = {
        link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))
        for link in links
    }

    def is_set(element: str, attribute: str) -> bool:
        return any(one.get(attribute) in _TRUE for one in book.iterfind("{*}" + element))

    styles = _telling_styles(archive)
    struck = _struck_strings(archive)
    found = {}
    for sheet in book.iterfind("{*}sheets/*"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        scan = _SheetScan(styles, struck, is_set("calcPr", "fullCalcOnLoad"))
        if member := members.get(targets.get(link, "").lstrip("/").casefold()):
            with archive.open(member) as stream:
                scan.parser.ParseFile(stream)
        # One value in a far corner makes the parser allocate the whole rectangle.
        check_extent(name, scan.height, scan.width)
        scan.marks.hidden = sheet.get("state", "visible") != "visible"
        found[sheet.get("name", "")] = scan.marks
    return found, is_set("workbookPr", "date1904")
