"""`berthing proofread`."""

from berthing._cli.options import Command
from berthing._language.text import say


def declare(command: Command) -> None:
    proofread = command(
        "proofread",
        say("check a table against its print, or say how much is checked"),
        "berthing._study.proofreading.question:proofread",
    )
    proofread.add(
        "campaign",
        "CAMPAIGN",
        say("a campaign, a publication, or one table such as note170:cargo"),
        nargs="?",
    )
    sheet = proofread.one_of()
    sheet.add("--write", "OUT.xlsx|csv", say("write a sheet to fill in"))
    sheet.add("--read", "FILE", say("take a filled-in sheet back"))
    proofread.add("--by", "NAME", say("who checked the rows"))
    proofread.add("--against", "TEXT", say("which copy of the print was used"))
