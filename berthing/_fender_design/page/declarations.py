"""The command's declarations, rules and sentences, as the page's scripts get them."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from types import ModuleType
from typing import Any

from berthing._answers import caveat_texts, caveats, sizes
from berthing._config.design_inputs import FENDER, INPUTS, SHIP_GROUPS
from berthing._fender_design import words
from berthing._fender_design.checks import berth, catalogue, declared
from berthing._fender_design.method import expressions as spelling
from berthing._fender_design.method import formulas, limits, quantities
from berthing._fender_design.page import page_words
from berthing._fender_design.projects import keys
from berthing._fender_design.sheets import content, html, report, section
from berthing._fender_design.ships import defaults, doubts, evidence, solve, types
from berthing._model import choice, stored

# The scripts know each of these by its name here.
_RULES = {
    berth: "MOST_NAMED ONE_FOR_A_BERTH SHOWN_IF_KNOWN WITH_ANY_FENDER",
    catalogue: "COLUMNS INPUT_OF_COLUMN LEAST_MM NO_NAME",
    caveats: "LEAST_DESIGN_COVERAGE USUAL_COVERAGE",
    choice: "SUREST_COVERAGE",
    content: "CHOICES FENDER_COLUMNS SHIP_COLUMNS",
    declared: "CHECKS LEAST_STIFFNESS_KN_M2 OF_EACH_PAIR OF_THE_FENDER SLACK",
    defaults: "DEFAULTS",
    doubts: "ADOPTION DOUBTS RIVALS",
    evidence: "DIRECTIONS",
    formulas: "OF_A_SHIP WITH_A_FENDER",
    html: "SKETCHED",
    keys: "FORMAT_VERSION REPLACES SAME_NAME SWITCHES",
    limits: "LIMITS PARI",
    quantities: "ORIGINS QUANTITIES",
    report: "REVISION_KEYS TITLE",
    section: "LAYOUT SHAPES TIDES",
    sizes: "TAKEN_AS",
    solve: "ALWAYS_WANTED FITTED VELOCITY_CHOICES",
    spelling: "IN_PRINT",
    stored: "FEW_NEAR NEAR_RATIO",
    types: "TABULATED",
}
_HOLD_AN_EXPRESSION = ("when", "value", "expression", "applies")
_HOLD_EXPRESSIONS = ("about", "at")


def _plain(value: Any) -> Any:
    """A declaration as a mapping, with its class as `is`. What is empty is left out."""
    if is_dataclass(value):
        named = {one.name: getattr(value, one.name) for one in fields(value)}
        filled = {key: _plain(one) for key, one in named.items() if one not in (None, "")}
        return {"is": type(value).__name__} | filled
    if isinstance(value, dict):
        return {key: _plain(one) for key, one in value.items()}
    return [_plain(one) for one in value] if isinstance(value, list | tuple) else value


def _rules() -> dict[str, Any]:
    named = ((module, name) for module, names in _RULES.items() for name in names.split())
    return {name: _plain(getattr(module, name)) for module, name in named} | {
        "OF_EACH_SHIP": [one.name for group in SHIP_GROUPS for one in group.inputs],
        "OF_ONE_FENDER": [one.name for one in FENDER.inputs],
        "CHOICE_NAMES": {
            name: limits.choice_names(one) for name, one in INPUTS.items() if one.choices
        },
    }


def _sentences(module: ModuleType) -> dict[str, Any]:
    return {name: value for name, value in vars(module).items() if name.isupper()}


def declarations() -> dict[str, Any]:
    sentences = _sentences(caveat_texts) | _sentences(words) | _sentences(page_words)
    return {"rules": _rules(), "words": sentences}


def _expressions_in(declaration: dict[str, Any]) -> Iterator[str]:
    yield from (declaration[key] for key in _HOLD_AN_EXPRESSION if key in declaration)
    for key in _HOLD_EXPRESSIONS:
        yield from declaration.get(key, {}).values()


def expressions() -> list[str]:
    """Every one that a rule, a formula, a check or a shape holds."""
    lists = [value for value in _rules().values() if isinstance(value, list)]
    declared = (one for value in lists for one in value if isinstance(one, dict))
    return sorted({text for one in declared for text in _expressions_in(one)})
