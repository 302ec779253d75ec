"""The kinds of rule that fill in, refuse and doubt a design. page/rules.js runs the same rules.

A rule applies if its `when` holds, and never if that names a value which is not there. Besides
the values, an expression may call `given`, `known`, `used`, `label` and `shown` with a name.
A message's {placeholders} are values, or are the expressions in `about`.
"""

import string
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from berthing._config.design_inputs import INPUTS
from berthing._fender_design.method.expressions import evaluate
from berthing._fender_design.method.quantities import QUANTITIES, Input, with_unit
from berthing._language.errors import BerthingError
from berthing._language.text import joined, say


class Request(BerthingError):
    """A refusal that the inputs in `names` answer. The JSON lists their options as `needs`."""

    def __init__(self, cause: str, *names: str, note: str = "", **details: Any) -> None:
        flags = [INPUTS[name].flag for name in names]
        message = joined([joined([cause, f"({' '.join(flags)})"]), note], "\n")
        super().__init__(message, needs=flags, **details)
        self.cause = cause
        self.names = names
        self.note = note


def cause_of(error: BerthingError) -> str:
    """Without the command's flags, which mean nothing in a file."""
    return error.cause if isinstance(error, Request) else error.message


@dataclass
class Findings:
    """What a design gathers. `values` has the inputs, and the facts that the rules read."""

    values: dict[str, Any] = field(default_factory=dict)
    inputs: dict[str, Input] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    settled: set[str] = field(default_factory=set)  # a plain default is not, so a rule replaces it
    used: set[str] = field(default_factory=set)  # what the result rests on

    def learn(self, facts: Mapping[str, Any]) -> None:
        self.values |= {name: value for name, value in facts.items() if value is not None}

    def assume(self, name: str, one: Input) -> None:
        self.values[name] = one.value
        self.inputs[name] = one

    def settle(self, name: str, one: Input) -> None:
        self.assume(name, one)
        self.settled.add(name)

    def give(self, given: Mapping[str, Any]) -> None:
        for name, value in given.items():
            self.settle(name, Input(value, "given"))

    def is_given(self, name: str) -> bool:
        return name in self.inputs and self.inputs[name].origin == "given"

    def evaluate(self, expression: str) -> Any:
        callable_too = {
            "given": self.is_given,
            "known": self.values.__contains__,
            "used": self.used.__contains__,
            "label": lambda name: QUANTITIES[name].label,
            "shown": lambda name: with_unit(name, self.values[name]),
        }
        return evaluate(expression, self.values | callable_too)

    def follow(self, rules: Iterable["Rule"]) -> None:
        for rule in rules:
            if self.evaluate(rule.when):
                rule.apply(self)


@dataclass(frozen=True)
class Rule:
    _: KW_ONLY
    when: str = "True"
    about: dict[str, str] = field(default_factory=dict)

    def apply(self, found: Findings) -> None:
        raise NotImplementedError

    def said(self, template: str, found: Findings) -> str:
        names = [name for _, name, *_ in string.Formatter().parse(template) if name]
        values = {name: found.evaluate(self.about.get(name, name)) for name in names}
        return say(template, **values) if values else template


@dataclass(frozen=True)
class Let(Rule):
    """Names a value for later rules, unless it is there already."""

    name: str
    value: str

    def apply(self, found: Findings) -> None:
        if self.name not in found.values:
            found.learn({self.name: found.evaluate(self.value)})


@dataclass(frozen=True)
class Take(Rule):
    """Fills in an input that was neither given nor taken before, and cites its `source`."""

    name: str
    value: str
    origin: str
    note: str = ""
    source: str = ""

    def apply(self, found: Findings) -> None:
        if self.name not in found.settled and (value := found.evaluate(self.value)) is not None:
            found.settle(self.name, Input(value, self.origin, self.said(self.note, found)))
            found.sources.append(self.said(self.source, found))


@dataclass(frozen=True)
class Refuse(Rule):
    """`needs` are the inputs that answer it. Where some of them are missing, it names those."""

    message: str
    needs: tuple[str, ...]
    advice: str = ""

    def apply(self, found: Findings) -> None:
        missing = [name for name in self.needs if name not in found.values]
        cause = joined([self.said(self.message, found), self.advice])
        raise Request(cause, *(missing or self.needs))


@dataclass(frozen=True)
class Warn(Rule):
    message: str

    def apply(self, found: Findings) -> None:
        found.warnings.append(self.said(self.message, found))


@dataclass(frozen=True)
class Cite(Rule):
    message: str

    def apply(self, found: Findings) -> None:
        found.sources.append(self.said(self.message, found))
