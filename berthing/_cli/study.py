"""`berthing init`, `repro` and `status`."""

from berthing._cli.options import Command
from berthing._language.text import say


def declare(command: Command) -> None:
    init = command(
        "init",
        say("make a new study with the historical data"),
        "berthing._study.runner.commands:init",
    )
    init.add("dir", "DIR", say("a new or empty folder"))
    repro = command(
        "repro", say("run the stages whose inputs changed"), "berthing._study.runner.commands:repro"
    )
    repro.switch("--force", say("run every stage"))
    repro.switch("--keep-code", say("use the study's own code, even if the package was upgraded"))
    command(
        "status",
        say("say whether the results are current; exit 1 if not"),
        "berthing._study.runner.status:status",
    )
