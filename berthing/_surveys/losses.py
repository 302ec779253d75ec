"""Warnings of what the rows may have lost: a berth, a date, or the difference of two berths."""

from collections.abc import Iterator
from functools import partial

from berthing._language.errors import Problem, a_few
from berthing._language.text import joined, say
from berthing._surveys.detect.detection import Detection
from berthing._surveys.detect.draft import Draft
from berthing._surveys.detect.layout.contents import Guess, guesses
from berthing._surveys.detect.layout.likeness import is_unlike
from berthing._surveys.detect.layout.unfound import FOR_ALL_FILES
from berthing._surveys.detect.rows.statements import read_heading
from berthing._surveys.findings import Finding, doubt_of, finding
from berthing._surveys.open.grid import as_text, column_letter
from berthing._surveys.options import option
from berthing._surveys.recipe.dates import is_date
from berthing._surveys.recipe.fields import field_name
from berthing._surveys.recipe.numbers import number_in
from berthing._surveys.recipe.spellings import PLACES, like_name, same_name, twins
from berthing._surveys.recipe.survey import ReadTable, Survey
from berthing._surveys.words.vocabulary import Vocabulary

_MOST_NAMED = 3
# What follows from the lack of each field, and what to do where the file does not say it.
_LACKS = {
    "berth": (
        say("No berth was read, so these rows count as one berth."),
        say(
            "If a column names the berths, give --column berth=LETTER. To name the one berth, give "
            "--set berth=NAME."
        ),
    ),
    "date": (
        say("No date was read."),
        say("If all rows are of one day or year, give --set date=YYYY-MM-DD or --year."),
    ),
    "ship_type": (say("No ship type was read."), ""),
}


def _warning(draft: Draft, message: str) -> Finding:
    return finding(draft.grid, message, severity="warning")


def _likely_column(draft: Draft, guess: Guess) -> str:
    cells = draft.cells(guess.index, draft.rows[:50])
    return say(
        "Column {letter} ({header}: {values}) may hold it; to read that, give {option}.",
        letter=column_letter(guess.index),
        header=draft.title(guess.index),
        values=a_few(filter(None, map(as_text, cells)), _MOST_NAMED),
        option=draft.column_option(guess.index, str(guess.column.field)),
    )


def _likely_notes(draft: Draft, name: str) -> Iterator[str]:
    for line, text in list(draft.notes.items())[:50]:
        said = read_heading(draft.job, text).values
        is_hinted = ":" in text and draft.words.within("hints.berth", text)
        is_mentioned = name == "berth" and (is_hinted or draft.words.within("mentions.berth", text))
        if name == "date":
            said = {name: "YYYY-MM-DD"} if any(map(is_date, draft.row(line))) else {}
        if name in said or is_mentioned:
            message = say("Row {row} ({text!r}) may name it; then give {option}.")
            setting = option("--set", f"{name}={said.get(name, 'NAME')}")
            yield say(message, row=line, text=text[:80], option=setting)


def _lack(draft: Draft, name: str) -> Finding:
    columns = [_likely_column(draft, one) for one in guesses(draft, [name])[:_MOST_NAMED]]
    notes = list(_likely_notes(draft, name))[:_MOST_NAMED]
    lack, otherwise = _LACKS[name]
    remedies = [*columns, FOR_ALL_FILES if columns else "", *notes]
    return _warning(draft, joined([lack, *remedies, "" if columns or notes else otherwise]))


def _lacking(survey: Survey, found: Detection) -> Iterator[tuple[Draft, str]]:
    """Each table in which no row has such a field."""
    faulty = {name for _, name in survey.faulty}
    for table, draft in zip(survey.tables, found.drafts, strict=True):
        for name in _LACKS if table.rows else ():
            is_given = name in survey.recipe.defaults or (name in faulty and name in table.values)
            if not (is_given or any(table.values.get(name, ()))):
                yield draft, name


def lacks(survey: Survey, found: Detection) -> list[Problem]:
    """The lack of a type is an error already, so it is named only with a likely column.

    So is any lack in a file with a fault, which will be checked again once it is mended.
    """
    if any(one.severity == "error" and not doubt_of(one) for one in survey.problems):
        return likely_lacks(survey, found)
    lacking = _lacking(survey, found)
    return [
        _lack(one, name) for one, name in lacking if name != "ship_type" or guesses(one, [name])
    ]


def likely_lacks(survey: Survey, found: Detection) -> list[Problem]:
    """Where nothing is stored, a field is missed only if a column seems to hold it."""
    return [_lack(one, name) for one, name in _lacking(survey, found) if guesses(one, [name])]


def _respelt(survey: Survey, name: str) -> Iterator[str]:
    read = survey.recipe.words.values.get(name, {})
    if pairs := [f"{text!r} = {usual!r}" for text, usual in read.items() if text != usual]:
        yield say(
            "Names that differ only in spaces, dashes, case or width were read as one {field}: "
            "{pairs}. To keep one apart, give its rows that name with --set ROWS:{code}=NAME.",
            field=field_name(name),
            code=name,
            pairs=a_few(pairs, 10),
        )


def _is_one_kind(words: Vocabulary, names: list[str]) -> bool:
    """A quay 1 and a jetty 1 are two berths."""
    quays = words.pattern("kind_of_quay")
    return len({match[0] for name in names for match in quays.finditer(name.casefold())}) < 2


def _alike(survey: Survey, words: Vocabulary, name: str) -> Iterator[str]:
    ports = survey.column("port") if name == "berth" else [None] * len(survey.row_numbers)
    by_port: dict[str | None, list[str]] = {}
    for port, text in dict.fromkeys(zip(ports, survey.column(name), strict=True)):
        by_port.setdefault(port, []).extend(filter(None, [text]))
    for names in by_port.values():
        for group in twins(names, partial(like_name, words)):
            if _is_one_kind(words, group) and len(set(map(same_name, group))) > 1:
                yield say(
                    "{names} may be one {field}, but count as several. If they are one, give the "
                    "rows one name with --set ROWS:{code}=NAME.",
                    names=a_few(map(repr, group)),
                    field=field_name(name),
                    code=name,
                )


def _headed_alike(survey: Survey, found: Detection) -> Iterator[str]:
    """A heading gives only a berth's code, which a quay and a jetty may share."""
    by_berth: dict[str | None, list[str]] = {}
    for draft in found.drafts:
        headings = [text for line, text in draft.notes.items() if line in draft.heading_rows]
        for text in filter(None, [draft.grid.sheet, *headings]):
            by_berth.setdefault(read_heading(draft.job, text).values.get("berth"), []).append(text)
    read = set(survey.column("berth"))
    for berth, texts in by_berth.items():
        if berth and berth in read and not _is_one_kind(found.drafts[0].words, texts):
            yield say(
                "{names} were read as one berth, {berth!r}. If they are several, give the rows "
                "of each its own name with --set ROWS:berth=NAME.",
                names=a_few(map(repr, texts)),
                berth=berth,
            )


def _named_like_nothing(survey: Survey) -> Iterator[str]:
    names = set(survey.column("berth")).intersection(survey.recipe.words.empty)
    for name in sorted(names):
        yield say(
            "{name!r} was read as a berth's name. If it means that the berth is not known, give "
            "--set ROWS:berth= for those rows.",
            name=name,
        )


def _other_loadings(survey: Survey) -> Iterator[str]:
    others = dict.fromkeys(survey.column("loading")).keys() - {None, "laden", "ballast"}
    if texts := sorted(text for text in others if number_in(text) is None):
        yield say(
            "The loading {values} is neither laden nor ballast. It is kept as text, and counts as "
            "a level of its own. A word can be taught under `values` in vocabulary.yaml.",
            values=a_few(map(repr, texts)),
        )


def _merged_berths(table: ReadTable, draft: Draft) -> Iterator[Problem]:
    """An unread column, such as the terminal, may tell berths of one name apart."""
    if not any(berths := table.values.get("berth", ())):
        return
    places = list(zip(table.values.get("port", berths), berths, strict=True))
    for guess in guesses(draft, list(PLACES)):
        cells = zip(places, draft.cells(guess.index, table.rows), strict=True)
        pairs = {
            (place, cell) for place, cell in cells if cell != "" and not draft.words.is_ditto(cell)
        }
        if guess.naming and len(pairs) > len({place for place, _ in pairs}):
            message = say(
                "Rows of one berth differ in this column, which was not read. If it tells berths "
                "of one name apart, give {option}.",
                option=draft.column_option(
                    guess.index, "berth" if "port" in table.values else "port"
                ),
            )
            yield draft.warning(message, guess.index)
            return


def _other_ports(draft: Draft) -> Iterator[Problem]:
    """--port wins over a title, and not over a row's own cell."""
    if not (given := draft.reading.port):
        return
    notes = (text for text in draft.notes.values() if not is_unlike(draft.words, "port", text))
    named = {read_heading(draft.job, text).values.get("port") for text in notes}
    named |= set(map(as_text, draft.column("port")))
    like = partial(like_name, draft.words)
    if others := sorted(one for one in named if one and like(one) != like(given)):
        message = say(
            "The file names {others}, and --port says {given}. The option wins over a lone title, "
            "but a row's own cell wins over the option."
        )
        yield _warning(draft, say(message, others=a_few(others), given=given))


def misreadings(survey: Survey, found: Detection) -> Iterator[Problem]:
    """Names that were read as one or as two, and may not be."""
    words = found.drafts[0].words
    messages = [
        *_named_like_nothing(survey),
        *_headed_alike(survey, found),
        *_other_loadings(survey),
    ]
    for name in PLACES:
        messages += [*_respelt(survey, name), *_alike(survey, words, name)]
    yield from (Finding(message, survey.name, severity="warning") for message in messages)
    for table, draft in zip(survey.tables, found.drafts, strict=True):
        yield from _merged_berths(table, draft)
        yield from _other_ports(draft)
