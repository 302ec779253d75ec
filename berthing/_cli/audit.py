"""`berthing diff` and `trace`."""

from berthing._cli.options import Command
from berthing._words.text import say


def declare(command: Command) -> None:
    diff = command(
        "diff", say("compare the results of two Git revisions"), "berthing._study.audit:diff"
    )
    diff.add("rev", "A", say("a commit, branch or tag"), nargs="?", default="HEAD")
    diff.add("--markdown", "FILE", say("also write the comparison to a .md file"))
    trace = command(
        "trace", say("follow a number back to its source"), "berthing._study.audit:trace"
    )
    trace.add(
        "name", "ID_OR_GROUP", say("a measurement's id, a group, a campaign or a publication")
    )
