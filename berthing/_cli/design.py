"""`berthing design` and `project`. The options of `design` follow from the declared inputs."""

from berthing._cli.options import Command, Options
from berthing._cli.reading import reading_options
from berthing._config.design_inputs import GROUPS
from berthing._config.design_inputs.declare import DesignInput
from berthing._language.text import joined, say

_METAVARS = {"ratio": "A|pari", "text": "TEXT", "file": "FILE"}
_SIZES = ("dwt", "gt")


def _option(options: Options, one: DesignInput) -> None:
    label = joined([one.label, f"({one.unit})" if one.unit else ""])
    meaning = joined([label, one.hint], ": ")
    default = "params.yaml" if one.setting else one.default
    if one.kind == "switch":
        options.switch(one.flag, meaning)
    elif one.kind == "choice":
        options.choice(one.flag, [*one.choices, *one.aliases], meaning, default=default)
    elif one.kind == "number":
        options.number(one.flag, "N", meaning, default=default)
    else:
        options.add(one.flag, _METAVARS[one.kind], meaning, required=one.name == "ship_type")


def _sheet_options(options: Options) -> None:
    options.add("--sheet", "OUT", say("write the calculation sheet, as .html or .xlsx"))
    options.add(
        "--no-appendix",
        None,
        say("leave the reliability check and Brolsma's curves out of the sheet"),
        dest="appendix",
        action="store_false",
    )


def _design(design: Options) -> None:
    design.parser.usage = "%(prog)s --ship-type TEXT (--dwt N | --gt N) [...]"
    design.add("--catalogue", "FILE", say("pick from your list of name, energy and reaction"))
    _sheet_options(design)
    design.add("--project", "TEXT", say("the project's name, for the sheet"))
    design.add("--worksheet", "NAME", say("worksheet to read"))
    for declared in GROUPS:
        group = design.group(declared.title)
        has_sizes = any(one.name in _SIZES for one in declared.inputs)
        size = group.one_of(required=True) if has_sizes else group
        for one in declared.inputs:
            _option(size if one.name in _SIZES else group, one)
    reading_options(design, berthings=True, without=("--ship-type", "--gt-kind", "--sheet"))


def declare(command: Command) -> None:
    _design(
        command(
            "design",
            say("from a ship's type to a fender and its calculation sheet"),
            "berthing:design",
        )
    )
    project = command(
        "project", say("from a berth's project file to a fender and its report"), "berthing:project"
    )
    project.add("file", "FILE", say("the project, as YAML"))
    project.switch("--new", say("write a commented example to FILE, which must not exist"))
    _sheet_options(project)
