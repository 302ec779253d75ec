"""The program's parser, in the reader's language."""

import argparse
from typing import Any, NoReturn

from berthing import __version__
from berthing._cli import audit, campaigns, design, engineering, proofread, study, velocity
from berthing._cli.options import Options
from berthing._language.console import warn
from berthing._language.errors import UsageError
from berthing._language.text import LANGUAGES, say, translate

_OWN_WORDS = {
    str(text): text
    for text in (
        say("usage: "),
        say("options"),
        say("positional arguments"),
        say("show this help message and exit"),
        say("argument %(argument_name)s: %(message)s"),
        say("the following arguments are required: %s"),
        say("one of the arguments %s is required"),
        say("unrecognized arguments: %s"),
        say("not allowed with argument %s"),
        say("expected one argument"),
        say("expected at least one argument"),
        say("ignored explicit argument %r"),
        say("invalid choice: %(value)r (choose from %(choices)s)"),
    )
}

_JOBS = (
    (say("Design a berth"), design),
    (say("Choose a velocity"), velocity),
    (say("Add a campaign"), campaigns),
    (say("Refresh a study"), study),
    (say("Audit a revision"), audit),
    (say("Proofread a table"), proofread),
    (say("Use the papers' methods"), engineering),
)


_OF_ONE_SHIP = ("ship_type", "dwt", "gt")  # whoever repeats these means several ships


class _StoreOnce(argparse.Action):
    """argparse would take the last of two values in silence."""

    def __call__(
        self, parser: Any, namespace: Any, value: Any, option_string: str | None = None
    ) -> None:
        if option_string and self.dest in namespace and getattr(namespace, self.dest) != value:
            twice = say("{option} is given twice, with different values", option=option_string)
            if self.dest in _OF_ONE_SHIP:
                parser.error(twice)
            # Scripts append an option to override it, and must go on working.
            warn(say("{twice}. The last, {value}, is used.", twice=twice, value=value))
        setattr(namespace, self.dest, value)


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        # An abbreviation that works today would break when a later release adds an option.
        super().__init__(**settings, allow_abbrev=False)
        self.register("action", None, _StoreOnce)

    def _get_value(self, action: argparse.Action, arg_string: str) -> Any:
        """argparse would put its own words in place of a refusal's."""
        try:
            return action.type(arg_string) if callable(action.type) else arg_string
        except UsageError as error:
            self.error(f"{action.option_strings[0]}: " + error.message)

    def error(self, message: str) -> NoReturn:
        raise UsageError(
            say("{prog}: {message} (see `{prog} --help`)", prog=self.prog, message=message)
        )


def _common(options: Options) -> None:
    options.switch("--json", say("print one JSON object"))
    options.choice("--lang", LANGUAGES, say("language; otherwise BERTHING_LANG, or the system's"))


def build_parsers(
    language: str = "en",
) -> tuple[argparse.ArgumentParser, dict[str, argparse.ArgumentParser]]:
    """The program's parser and each command's."""
    # argparse looks its words up by this name, and ships no translation.
    vars(argparse)["_"] = lambda words: (
        words and translate(_OWN_WORDS.get(words) or words, language)
    )
    parser = _Parser(
        prog="berthing",
        description=translate(say("Berthing velocities of ships, and design values."), language),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    program = Options(parser, language)
    program.add(
        "--version",
        None,
        say("print the program's version"),
        action="version",
        version=f"berthing {__version__}",
    )
    _common(program)
    commands = parser.add_subparsers(
        dest="command",
        required=True,
        metavar="COMMAND",
        help=translate(say("one of those below; each has its own --help"), language),
    )
    listing: list[str] = []

    def command(name: str, summary: str, function: str) -> Options:
        words = translate(summary, language)
        listing.append(f"  {name:<12}{words}")
        own = Options(commands.add_parser(name, description=words), language)
        own.parser.set_defaults(function=function)
        _common(own)
        return own

    for job, family in _JOBS:
        listing.append(f"\n{translate(job, language)}:")
        family.declare(command)
    parser.epilog = "\n".join(listing).lstrip()
    return parser, dict(commands.choices)
