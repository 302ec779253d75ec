"""`berthing template`, `check` and `add`."""

from berthing._cli.options import Command
from berthing._cli.reading import reading_options
from berthing._language.text import say


def declare(command: Command) -> None:
    template = command(
        "template",
        say("write a blank workbook for a campaign"),
        "berthing._study.campaigns.checking:template",
    )
    template.add("file", "FILE", say("a new .xlsx file"))

    check = command(
        "check",
        say("read a campaign's file and list its faults"),
        "berthing._study.campaigns.checking:check",
    )
    add = command(
        "add", say("add a campaign's file to the study"), "berthing._study.campaigns.checking:add"
    )
    for options in (check, add):
        options.add("file", "FILE", say("CSV, TSV, xlsx or xls; one file or a round"), nargs="+")
        reading_options(options, berthings=True)
    check.add("--preview", "OUT.html", say("write a page that shows how each cell was read"))
    add.add(
        "--campaign",
        "ID",
        say("its folder name, such as yokohama-2002; {name} in it stands for the file's name"),
        required=True,
    )
    add.add("--source", "TEXT", say("who measured it, as a citation; needed unless --replace"))
    add.switch("--replace", say("put a resent file in place of the campaign's, and keep the ids"))
    for name in ("place", "period", "instrument", "terms-of-use"):
        add.add(f"--{name}", "TEXT", say("for the source record"))
    add.choice(
        "--values-from",
        ("raw", "table", "graph", "unknown"),
        say("where the values were taken from"),
    )
    add.choice(
        "--direction",
        ("normal", "longitudinal", "unknown"),
        say("of the velocity: toward the quay, or along the ship"),
    )
