"""What a title, a heading or a sheet's name says about the rows under it."""

import re
from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass, replace

from berthing._surveys.detect.draft import Draft, Job
from berthing._surveys.detect.layout.headers import field_named
from berthing._surveys.detect.layout.likeness import is_other_subject, is_unlike
from berthing._surveys.detect.rows.form_head import apart, field_labelled, port_in_title
from berthing._surveys.detect.rows.labels import is_footnote
from berthing._surveys.detect.units.mentions import plain_line, velocity_units_in, year_in
from berthing._surveys.words.vocabulary import spaced

SHEET_NAME = 0  # its line, above the sheet's first row
_LONGEST_HEADING = 30
_DECORATION = re.compile(r"^(?:[\W_]|\d{1,2}[.)] ?(?=\D))+|[\W_]+$")
_BETWEEN_PIECES = re.compile(r"[,、|;()\[\]【】<>「」《》〈〉]| [-/\u2013—] ")


def as_type(job: Job, text: str) -> str | None:
    names = job.reading.ship_type_names
    return job.rules.ship_type(text, names) or job.rules.ship_type(text.removesuffix("s"), names)


def types_in(job: Job, text: str) -> list[str]:
    """The ship types that a sentence mentions."""
    plain = job.words.pattern("terminal").sub("", spaced(text))
    phrases = job.words.pattern("type_phrase").findall(plain)
    found = []
    for phrase in [] if is_other_subject(job.words, plain) else phrases:
        parts = phrase.split(" ")
        endings = (as_type(job, " ".join(parts[start:])) for start in range(len(parts)))
        found.append(next(filter(None, endings), None))
    return list(dict.fromkeys(filter(None, found)))


@dataclass(frozen=True)
class Heading:
    """`values` are by field, and `rest` is what was not understood. A `bare` berth has no label."""

    values: dict[str, str]
    rest: str = ""
    is_period: bool = False
    bare: bool = False
    text: str = ""
    labelled: frozenset[str] = frozenset()  # the fields whose value has its label


def _labelled(job: Job, piece: str) -> Heading | None:
    words = job.words
    label, _, written = (part.strip() for part in piece.partition(":"))
    name = field_labelled(words, label, written) if written else None
    for known in () if name else words.names("labelled"):
        if match := words.pattern(f"labelled.{known}").fullmatch(piece):
            name, written = known, match[1]
            break
    value = (
        as_type(job, written) or job.rules.type_within(written) if name == "ship_type" else written
    )
    is_blank_form = job.rules.format > 2 and field_named(words, written) in ("berth", "port")
    if not (name and value) or is_blank_form:
        return None
    return Heading({name: value}, labelled=frozenset([name] if job.rules.format > 2 else ()))


def _unlabelled(job: Job, rest: str, *, is_period: bool) -> Heading:
    pattern = job.words.pattern
    is_name = pattern("named_berth").fullmatch(rest) and not pattern("no_berths_name").search(rest)
    if is_name or pattern("bare_berth").fullmatch(rest):
        return Heading(
            {"berth": rest}, "", is_period, bare=not pattern("surely_a_berth").fullmatch(rest)
        )
    if pattern("named_port").fullmatch(rest):
        return Heading({"port": rest}, "", is_period)
    return Heading({}, "" if rest.isdecimal() and is_period else rest, is_period)


def _read_piece(job: Job, piece: str) -> Heading:
    pattern = job.words.pattern
    berths = list(pattern("numbered_berth").finditer(piece))
    berth = berths[0] if len(berths) == 1 else None
    shorn = pattern("numbered_berth").sub(" ", piece) if berth else piece
    is_period = bool(pattern("period").search(shorn))
    rest = pattern("generic").sub(" ", pattern("period").sub(" ", shorn))
    rest = _DECORATION.sub("", " ".join(rest.split()))
    values = {"ship_type": ship_type} if (ship_type := as_type(job, rest)) else {}
    rest = "" if values else rest
    if berth is None:
        return (
            Heading(values, "", is_period)
            if values
            else _unlabelled(job, rest, is_period=is_period)
        )
    # "Honmoku Berth 1" is not the berth 1 of another terminal.
    if all((rest, piece.startswith(rest), len(rest.split()) < 3, berth.end() == len(piece))):
        return Heading({"berth": piece}, "", is_period)
    return Heading(values | {"berth": berth[1] or berth[2]}, rest, is_period)


def _read_title(job: Job, piece: str) -> Heading:
    port, rest = port_in_title(job.words, piece)
    said = _read_piece(job, rest)
    return replace(said, values=said.values | {"port": port}) if port else said


def read_heading(job: Job, text: str) -> Heading:
    pieces = _BETWEEN_PIECES.split(plain_line(text))
    bare = (_DECORATION.sub("", one) for one in pieces if not velocity_units_in(job.words, one))
    single = [one for piece in bare for one in apart(job.words, piece)]
    read = [_labelled(job, piece) or _read_title(job, piece) for piece in single]
    read.sort(key=lambda one: bool(one.labelled))
    values = {name: value for one in read for name, value in one.values.items()}
    labelled = frozenset().union(*(one.labelled for one in read))
    ports = {one.values.get("port") for one in read} - {None}
    if len(ports) > 1 and "port" not in labelled and job.rules.format > 2:
        del values["port"]
    if year := year_in(job.words, text):
        values["year"] = year
    rest = " ".join(filter(None, (one.rest for one in read)))
    is_period = any(one.is_period for one in read)
    return Heading(values, rest, is_period, any(one.bare for one in read), text, labelled)


@dataclass(frozen=True, eq=False)
class Section:
    """The lines that stand together over some rows."""

    draft: Draft
    lines: dict[int, Heading]
    rows: list[int]

    def line_of(self, name: str) -> int | None:
        """The nearest line that says it, and says nothing that was not understood."""
        top = self.draft.header_rows[0]
        lines = list(reversed(self.lines.items()))
        # In the head of a form, a label says more than a title.
        lines.sort(key=lambda one: one[0] < top and name not in one[1].labelled)
        for line, said in lines:
            if name in said.values and (
                not said.rest or name == "year" or self._labels(line, name)
            ):
                return line
        return None

    def stated(self, name: str) -> str | None:
        line = self.line_of(name)
        return None if line is None else self.lines[line].values[name]

    def _labels(self, line: int, name: str) -> bool:
        draft, said = self.draft, self.lines[line]
        if name in said.labelled or f": {said.values[name]}" in said.text:
            return True
        if name == "port" and draft.job.rules.format > 2:
            is_aside = is_footnote(draft.words, said.text) or is_unlike(
                draft.words, name, said.text
            )
            return line < draft.header_rows[0] and not is_aside
        is_short = len(said.text) <= _LONGEST_HEADING and not is_footnote(draft.words, said.text)
        is_typed = name == "ship_type" and line > draft.header_rows[-1]
        return is_typed and is_short and len(types_in(draft.job, said.text)) < 2

    def _is_sentence(self, text: str) -> bool:
        words = self.draft.words
        tells = words.pattern("tells_an_event").search(text) or velocity_units_in(words, text)
        return len(text) > _LONGEST_HEADING or bool(tells) or is_footnote(words, text)

    def unclear(self) -> tuple[int, str]:
        """A short line that was not understood, where no other says what the rows are."""
        is_told = self.stated("berth") or self.stated("ship_type")
        for line in () if is_told else (max(self.lines, default=SHEET_NAME), SHEET_NAME):
            said = self.lines.get(line, Heading({}))
            if said.rest and ("berth" in said.values or not self._is_sentence(said.text)):
                return line, said.values.get("berth", said.text)
        return SHEET_NAME, ""


def sections_of(draft: Draft) -> Iterator[Section]:
    notes = dict(draft.notes)
    if draft.job.sheets_with_tables > 1:
        notes = {SHEET_NAME: str(draft.grid.sheet)} | notes
    groups: dict[int, dict[int, Heading]] = {0: {}}
    for line, text in notes.items():
        groups.setdefault(bisect(draft.rows, line), {})[line] = read_heading(draft.job, text)
    ends = [*list(groups)[1:], len(draft.rows)]
    for (start, lines), end in zip(groups.items(), ends, strict=True):
        yield Section(draft, lines, draft.rows[start:end])
