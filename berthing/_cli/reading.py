"""The options that say how a file is read."""

from collections.abc import Callable, Collection

from berthing._cli.options import Options, pair
from berthing._language.checks import one_of
from berthing._language.errors import UsageError
from berthing._language.text import listed, say
from berthing._surveys.options import parse_rows, parse_setting, require_kind
from berthing._surveys.recipe.fields import UNITS
from berthing._surveys.words.vocabulary import vocabulary


def _checked(parse: Callable[[str], object]) -> Callable[[str], str]:
    def checked(text: str) -> str:
        try:
            parse(text)
        except ValueError as error:
            raise UsageError(error.args[0]) from None
        return text

    return checked


def _velocity_unit(text: str) -> str:
    if (unit := vocabulary().unit("velocity", text)) is None:
        raise UsageError(one_of(UNITS["velocity"]))
    return unit


def reading_options(options: Options, *, berthings: bool, without: Collection[str] = ()) -> None:
    """`without` names the options that the command has with a meaning of its own."""
    group = options.group(say("reading the file"))
    if berthings:
        if "--ship-type" not in without:
            group.add("--ship-type", "T", say("ship type of rows that name none"))
        if "--gt-kind" not in without:
            group.gt_kind()
        group.add("--port", "NAME", say("port of rows that name none"))
        group.add(
            "--velocity-unit",
            "UNIT",
            say("unit of the velocities: {units}", units=listed(UNITS["velocity"])),
            type=_velocity_unit,
        )
        group.switch("--negative-velocities", say("negative means toward the quay"))
        group.add(
            "--year",
            "YEAR",
            say("of dates that show none: 2023, or FY2023"),
            type=_checked(lambda text: parse_setting(f"year={text}")),
        )
        group.switch("--swap-dates", say("swap day and month in the cells that are real dates"))
        group.choice("--date-order", ("ymd", "dmy", "mdy"), say("order of year, month and day"))
        group.choice("--era", ("showa", "heisei", "reiwa"), say("era of two-digit years"))
    if "--sheet" not in without:
        group.add("--sheet", "NAME", say("worksheet to read; repeat for several"), action="append")
    group.add("--encoding", "NAME", say("text encoding, such as cp932"))
    group.choice(
        "--delimiter",
        (",", ";", "|", "tab", "space"),
        say("separator: , ; | tab or space"),
        metavar="MARK",
    )
    group.choice("--decimal", (".", ","), say("decimal mark: . or ,"), metavar="MARK")
    group.whole("--header-row", say("row of the header; repeat for several"), action="append")
    group.add(
        "--column",
        "FIELD=COLUMN",
        say("read a column (header or letter) as a field"),
        type=pair,
        action="append",
    )
    group.add(
        "--keep-as-text", "COLUMN", say("keep a column without interpreting it"), action="append"
    )
    group.add("--fill-down", "COLUMN", say("empty cells repeat the value above"), action="append")
    group.add(
        "--type-name", "NAME=TYPE", say("read a name as a ship type"), type=pair, action="append"
    )
    group.add(
        "--skip-row",
        "ROWS",
        say("set rows aside: 5, 5-9,12 or SHEET:5-9"),
        action="append",
        type=_checked(parse_rows),
    )
    group.add(
        "--keep-row",
        "ROWS",
        say("read rows as measurements"),
        action="append",
        type=_checked(parse_rows),
    )
    group.add(
        "--set",
        "ROWS:FIELD=VALUE",
        say("give rows a berth, a type or a unit, as in 2-9:berth=N1"),
        action="append",
        type=_checked(parse_setting),
    )
    group.add(
        "--accept",
        "KIND",
        say("confirm how a kind of doubt was read"),
        action="append",
        type=_checked(require_kind),
    )
