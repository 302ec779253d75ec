"""The commands and their options."""

import argparse
from typing import Any, NoReturn

from berthing import __version__
from berthing._engineering.energy import ADDED_MASS_SOURCES
from berthing._stats.scatter import FAMILIES
from berthing._words.errors import UsageError
from berthing._words.text import say

_GT_KINDS = ("domestic", "international")


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        # An abbreviation that works today would break when a later release adds an option.
        super().__init__(**settings, allow_abbrev=False)

    def error(self, message: str) -> NoReturn:
        raise UsageError(
            say("{prog}: {message}. See `{prog} --help`.", prog=self.prog, message=message)
        )


def _pair(text: str) -> tuple[str, str]:
    name, mark, value = text.partition("=")
    if not (name and mark and value):
        raise argparse.ArgumentTypeError(f"expected NAME=VALUE, not {text!r}")
    return name.strip(), value.strip()


def _plain_number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(
            f"{text!r} is no plain number. Write it like 50000 or 0.12, without commas or a unit"
        ) from None


def _number(parser: Any, option: str, metavar: str, meaning: str, **settings: Any) -> None:
    default = " (default: %(default)s)" if "default" in settings else ""
    parser.add_argument(
        option, type=_plain_number, metavar=metavar, help=meaning + default, **settings
    )


def _reading_options(parser: argparse.ArgumentParser, *, berthings: bool) -> None:
    add = parser.add_argument_group("reading the file").add_argument
    if berthings:
        add("--ship-type", metavar="T", help="ship type of rows that name none")
        add("--velocity-unit", choices=("m/s", "cm/s", "mm/s"), help="unit of the velocities")
        add("--gt-kind", choices=_GT_KINDS, help="kind of a car carrier's GT")
        add("--date-order", choices=("ymd", "dmy", "mdy"), help="order of year, month and day")
        add("--era", choices=("showa", "heisei", "reiwa"), help="era of two-digit years")
    add("--sheet", metavar="NAME", help="worksheet to read")
    add("--encoding", metavar="NAME", help="text encoding, such as cp932")
    add(
        "--delimiter",
        choices=(",", ";", "|", "tab", "space"),
        metavar="MARK",
        help="separator: , ; | tab or space",
    )
    add("--decimal", choices=(".", ","), metavar="MARK", help="decimal mark: . or ,")
    repeated: dict[str, Any] = {"action": "append", "default": []}
    add(
        "--header-row",
        type=int,
        metavar="N",
        help="row of the header; repeat for several",
        **repeated,
    )
    add(
        "--column",
        type=_pair,
        metavar="FIELD=COLUMN",
        help="read a column (header or letter) as a field",
        **repeated,
    )
    add(
        "--keep-as-text", metavar="COLUMN", help="keep a column without interpreting it", **repeated
    )
    add("--fill-down", metavar="COLUMN", help="empty cells repeat the value above", **repeated)
    add(
        "--type-name",
        type=_pair,
        metavar="NAME=TYPE",
        help="read a name as a ship type",
        **repeated,
    )
    add("--skip-row", type=int, metavar="N", help="set a row aside", **repeated)
    add("--keep-row", type=int, metavar="N", help="read a row as a measurement", **repeated)


def _size_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--ship-type", required=True, metavar="T", help="such as container or bulk")
    size = parser.add_mutually_exclusive_group(required=True)
    _number(size, "--dwt", "N", "deadweight in tonnes")
    _number(size, "--gt", "N", "gross tonnage")


def _model_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--berth", metavar="B", help="a measured berth, or `unmeasured`")
    parser.add_argument(
        "--distribution",
        choices=FAMILIES,
        default="lognormal",
        help="of the scatter (default: lognormal)",
    )


def _question_options(parser: argparse.ArgumentParser) -> None:
    _size_options(parser)
    parser.add_argument("--gt-kind", choices=_GT_KINDS, help="kind of a car carrier's GT")
    _number(parser, "--confidence", "PERCENT", "of the upper bound", default=95.0)
    _model_options(parser)
    parser.add_argument("--extrapolate", action="store_true", help="allow a size outside the data")


def _study_commands(command: Any) -> None:
    command("init", "study", "make a new study with the historical data").add_argument(
        "dir", metavar="DIR", help="a new or empty folder"
    )
    repro = command("repro", "study", "run the stages whose inputs changed")
    repro.add_argument("--force", action="store_true", help="run every stage")
    repro.add_argument(
        "--keep-code",
        action="store_true",
        help="use the study's own code, even if the package was upgraded",
    )
    command("status", "study", "say whether the results are current; exit 1 if not")
    command("template", "intake", "write a blank workbook for a campaign").add_argument(
        "file", metavar="FILE", help="a new .xlsx file"
    )

    check = command("check", "intake", "read a campaign's file and list its faults")
    add = command("add", "intake", "add a campaign's file to the study")
    for parser in (check, add):
        parser.add_argument("file", metavar="FILE", help="CSV, TSV, xlsx or xls")
        _reading_options(parser, berthings=True)
    add.add_argument(
        "--campaign", required=True, metavar="ID", help="its folder name, such as yokohama-2002"
    )
    add.add_argument(
        "--source", required=True, metavar="TEXT", help="who measured it, as a citation"
    )
    for name in ("place", "period", "instrument", "terms-of-use"):
        add.add_argument(f"--{name}", metavar="TEXT", help="for the source record")
    add.add_argument(
        "--values-from",
        choices=("raw", "table", "graph", "unknown"),
        default="unknown",
        help="where the values were taken from",
    )
    add.add_argument(
        "--direction",
        choices=("normal", "longitudinal", "unknown"),
        default="unknown",
        help="of the velocity: toward the quay, or along the ship",
    )

    diff = command("diff", "audit", "compare the results with a Git revision's")
    diff.add_argument(
        "rev", nargs="?", default="HEAD", metavar="REV", help="a commit or tag (default: HEAD)"
    )
    diff.add_argument("--markdown", metavar="FILE", help="also write the comparison to a .md file")
    command("trace", "audit", "follow a number back to its source").add_argument(
        "name",
        metavar="ID_OR_GROUP",
        help="a measurement's id, a group, a campaign or a publication",
    )


def _velocity_commands(command: Any) -> None:
    velocity = command("velocity", "velocity", "the design velocity for a ship and a coverage")
    _question_options(velocity)
    level = velocity.add_mutually_exclusive_group()
    _number(level, "--coverage", "PERCENT", "share of berthings covered", default=95.0)
    _number(level, "--return-period", "YEARS", "instead of a coverage")
    _number(velocity, "--berthings-per-year", "N", "goes with --return-period")
    coverage = command("coverage", "velocity", "the share of berthings that a velocity covers")
    _question_options(coverage)
    _number(coverage, "--velocity", "M_S", "in m/s", required=True)


def _fender_command(command: Any) -> None:
    fender = command(
        "fender", "engineering", "a fender's failure probability, or the energy it needs"
    )
    add = fender.add_argument
    add("--ship-type", required=True, metavar="T", help="such as container or cargo")
    _number(fender, "--dwt-mean", "N", "mean deadweight of the ships that call")
    _number(fender, "--dwt-sd", "N", "its standard deviation; 0 for one ship")
    add("--calls", metavar="FILE", help="a list of ship calls, instead of a mean and a deviation")
    goal = fender.add_mutually_exclusive_group(required=True)
    _number(goal, "--energy", "KNM", "the fender's catalogue energy in kN*m")
    _number(goal, "--failure-probability", "P", "allowed per berthing, such as 0.01")
    add(
        "--velocity-model",
        choices=("dataset", "published"),
        default="dataset",
        help="whose velocities (default: dataset)",
    )
    add(
        "--method",
        choices=("form", "monte-carlo"),
        help="default: form, unless an option needs monte-carlo",
    )
    _model_options(fender)
    _number(fender, "--design-dwt", "N", "the berth's design ship; adds the safety factor")
    add(
        "--draught-adjustment",
        action="store_true",
        help="ships from the design size up arrive at 0.8 of full load",
    )
    _number(fender, "--cm", "C", "added mass coefficient, where the papers have none")
    _number(fender, "--ce", "C", "eccentricity coefficient, likewise")
    _number(fender, "--displacement-per-dwt", "F", "instead of the papers' or the parameters'")
    _number(fender, "--berthings-per-year", "N", "goes with --service-life")
    _number(fender, "--service-life", "YEARS", "adds the probability over that time")
    add("--draws", type=int, metavar="N", help="of Monte Carlo (default: params.yaml)")
    add("--seed", type=int, metavar="N", help="of Monte Carlo (default: params.yaml)")
    _reading_options(fender, berthings=False)


def _engineering_commands(command: Any) -> None:
    energy = command(
        "energy", "engineering", "a ship's berthing energy, or the velocity that an energy allows"
    )
    _number(energy, "--displacement", "T", "in tonnes", required=True)
    for name, meaning in (
        ("lpp", "length between perpendiculars"),
        ("beam", "beam"),
        ("draft", "draft"),
    ):
        _number(energy, f"--{name}", "M", f"{meaning} in m", required=True)
    given = energy.add_mutually_exclusive_group(required=True)
    _number(given, "--velocity", "M_S", "in m/s")
    _number(given, "--energy", "KNM", "in kN*m")
    _number(
        energy,
        "--contact-offset",
        "M",
        "from the centre of gravity along the quay (default: Lpp/4)",
    )
    energy.add_argument(
        "--added-mass",
        choices=tuple(ADDED_MASS_SOURCES),
        default="ueda",
        help="formula for Cm (default: ueda)",
    )
    _number(energy, "--softness", "CS", "softness coefficient", default=1.0)
    _number(energy, "--berth-configuration", "CC", "berth configuration coefficient", default=1.0)

    _fender_command(command)

    dimensions = command("dimensions", "engineering", "parallel body length and wind areas")
    _size_options(dimensions)
    dimensions.add_argument("--loading", choices=("full", "ballast"), help="default: full")
    _number(dimensions, "--coverage", "PERCENT", "share of ships covered", default=75.0)
    _number(dimensions, "--lpp", "M", "adds the parallel body as a share of this length")
    dimensions.add_argument(
        "--particulars", metavar="FILE", help="fit your own table of ships instead"
    )
    _reading_options(dimensions, berthings=False)

    command("pier", "engineering", "a pier's stiffness, period and displacement").add_argument(
        "file", metavar="FILE", help="the pier, as YAML"
    )


def build_parsers() -> tuple[argparse.ArgumentParser, dict[str, argparse.ArgumentParser]]:
    """The program's parser and each command's. A command runs the function of its own name."""
    parser = _Parser(
        prog="berthing", description=say("Berthing velocities of ships, and design values.")
    )
    parser.add_argument("--version", action="version", version=f"berthing {__version__}")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, module: str, summary: str) -> argparse.ArgumentParser:
        own = commands.add_parser(name, help=summary, description=summary)
        own.add_argument(
            "--json", action="store_true", default=argparse.SUPPRESS, help="print one JSON object"
        )
        own.set_defaults(module=module)
        return own

    _study_commands(command)
    _velocity_commands(command)
    _engineering_commands(command)
    return parser, dict(commands.choices)
