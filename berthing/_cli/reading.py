"""The options that say how a file is read."""

from collections.abc import Collection

from berthing._cli.options import Options, pair
from berthing._words.text import say


def reading_options(options: Options, *, berthings: bool, without: Collection[str] = ()) -> None:
    """`without` names the options that the command has with a meaning of its own."""
    group = options.group(say("reading the file"))
    if berthings:
        if "--ship-type" not in without:
            group.add("--ship-type", "T", say("ship type of rows that name none"))
        if "--gt-kind" not in without:
            group.gt_kind()
        group.choice("--velocity-unit", ("m/s", "cm/s", "mm/s"), say("unit of the velocities"))
        group.choice("--date-order", ("ymd", "dmy", "mdy"), say("order of year, month and day"))
        group.choice("--era", ("showa", "heisei", "reiwa"), say("era of two-digit years"))
    if "--sheet" not in without:
        group.add("--sheet", "NAME", say("worksheet to read"))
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
    group.whole("--skip-row", say("set a row aside"), action="append")
    group.whole("--keep-row", say("read a row as a measurement"), action="append")
