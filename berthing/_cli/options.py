"""How a command declares its options. Each is a keyword argument of the command's function."""

import argparse
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from berthing._answers.arguments import typed_number
from berthing._language.errors import UsageError
from berthing._language.names import NAMES
from berthing._language.text import joined, say, translate

GT_KINDS = ("domestic", "international")
_CHOICE_NAMES = NAMES | {"domestic": say("domestic GT"), "international": say("international GT")}


def whole_number(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        if (number := typed_number(text)) % 1 != 0:
            raise UsageError(say("{text!r} is no whole number.", text=text)) from None
        return int(number)


def pair(text: str) -> tuple[str, str]:
    name, mark, value = text.replace("\uff1d", "=").partition("=")
    if not (name and mark and value):
        raise UsageError(say("Write NAME=VALUE, not {text!r}.", text=text))
    return name.strip(), value.strip()


def _code_among(choices: Iterable[str]) -> Callable[[str], str]:
    """A choice may be typed by its Japanese name, with or without 分布."""

    def code(text: str) -> str:
        if text.isascii():
            return text
        names = {translate(_CHOICE_NAMES.get(one, one), "ja"): one for one in choices}
        plain = unicodedata.normalize("NFKC", text)
        return next(
            (
                one
                for name, one in names.items()
                if plain.removesuffix("分布") == name.removesuffix("分布")
            ),
            plain,
        )

    return code


@dataclass(frozen=True)
class Options:
    """A parser, or a group in one. An option that is not given is not passed on."""

    parser: Any
    language: str

    def add(
        self,
        flag: str,
        metavar: str | None,
        meaning: str,
        *,
        default: object = None,
        **settings: Any,
    ) -> None:
        """`default` is only shown. The function's signature sets it."""
        shown = "" if default is None else say("(default: {default})", default=default)
        text = translate(joined([meaning, shown]), self.language).replace("%", "%%")
        self.parser.add_argument(
            flag,
            help=text,
            default=argparse.SUPPRESS,
            **settings,
            **({"metavar": metavar} if metavar else {}),
        )

    def number(self, flag: str, metavar: str, meaning: str, **settings: Any) -> None:
        self.add(flag, metavar, meaning, type=typed_number, **settings)

    def whole(self, flag: str, meaning: str, **settings: Any) -> None:
        self.add(flag, "N", meaning, type=whole_number, **settings)

    def choice(self, flag: str, choices: Iterable[str], meaning: str, **settings: Any) -> None:
        self.add(
            flag,
            settings.pop("metavar", None),
            meaning,
            choices=tuple(choices),
            type=_code_among(choices),
            **settings,
        )

    def switch(self, flag: str, meaning: str) -> None:
        self.add(flag, None, meaning, action="store_true")

    def one_of(self, *, required: bool = False) -> "Options":
        return Options(self.parser.add_mutually_exclusive_group(required=required), self.language)

    def group(self, title: str) -> "Options":
        return Options(
            self.parser.add_argument_group(translate(title, self.language)), self.language
        )

    def ship_type(self) -> None:
        self.add("--ship-type", "T", say("such as container or bulk"), required=True)

    def ship(self) -> None:
        self.ship_type()
        size = self.one_of(required=True)
        size.number("--dwt", "N", say("deadweight in tonnes"))
        size.number("--gt", "N", say("gross tonnage"))

    def gt_kind(self) -> None:
        self.choice("--gt-kind", GT_KINDS, say("kind of a car carrier's GT"))


# Takes a name, a summary and "module:function". The module is imported only if the command runs.
Command = Callable[[str, str, str], Options]
