"""`berthing diff` and `trace`."""

from berthing._cli.options import Command
from berthing._cli.velocity import at_option
from berthing._language.text import say


def declare(command: Command) -> None:
    diff = command(
        "diff", say("say what changed between two revisions, and why"), "berthing:compare"
    )
    diff.add(
        "a", "A", say("a cited version, or a commit, branch or tag"), nargs="?", default="HEAD"
    )
    diff.add("b", "B", say("another one; otherwise the results in the folder"), nargs="?")
    diff.add("--markdown", "FILE", say("also write the comparison to a .md file"))
    trace = command("trace", say("follow a number back to its source"), "berthing:trace")
    trace.add(
        "name", "ID_OR_GROUP", say("a measurement's id, a group, a campaign or a publication")
    )

    size = trace.one_of()
    size.number("--dwt", "N", say("with a group: trace its velocity at this deadweight"))
    size.number("--gt", "N", say("or at this gross tonnage"))
    trace.gt_kind()
    trace.number("--coverage", "PERCENT", say("share of berthings covered"), default=95)
    trace.switch("--extrapolate", say("allow a size outside the data"))
    trace.add("--berth", "B", say("a measured berth, or `unmeasured`"))
    trace.add("--candidate", "NAME", say("with a group: trace what this candidate proposes"))
    at_option(trace)
