"""A formula or a condition is written once, as a Python expression over the names of quantities.

The command evaluates it, and the sheet, the workbook and the page get it in their own spelling.
Expressions are constants of this package. No user's text is ever one. Angles are in degrees.
"""

import ast
import json
import math
import re
from collections.abc import Callable, Mapping
from functools import cache
from types import CodeType
from typing import Any

_FUNCTIONS: dict[str, Any] = {
    "pi": math.pi,
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "asin": lambda sine: math.degrees(math.asin(sine)),
    "between": lambda value, low, high: low <= value <= high,
}
_GLOBALS: dict[str, Any] = _FUNCTIONS | {"__builtins__": {}}
_WORD = re.compile(r"[a-z]\w*", re.ASCII)
IN_PRINT = {"**2": "²", "*": "×", "-": "−", "pi": "π", "sqrt": "√"}
_IN_SCRIPT: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "===", ast.NotEq: "!=="},
    **{ast.And: "&&", ast.Or: "||", ast.Not: "!", ast.USub: "-"},
}


@cache
def _compiled(expression: str) -> CodeType:
    return compile(expression, "<expression>", "eval")


@cache
def names_in(expression: str) -> frozenset[str]:
    return frozenset(_compiled(expression).co_names) - _FUNCTIONS.keys()


def evaluate(expression: str, values: Mapping[str, Any]) -> Any:
    """None where the expression names a value that is not there."""
    if expression == "True":  # most conditions are, and a long list of fenders meets them often
        return True
    if not names_in(expression) <= values.keys():
        return None
    try:
        return eval(_compiled(expression), _GLOBALS, values)
    except ZeroDivisionError:  # the pressure of a panel that misses the hull
        return math.inf


def in_print(formula: str, spelled: Callable[[str], str]) -> str:
    """`spelled` gives a quantity's symbol, or its number."""

    def printed(found: re.Match[str]) -> str:
        token = found[0]
        return spelled(token) if token in names_in(formula) else IN_PRINT.get(token, token)

    return re.sub(r"\*\*2|[*-]|\w+", printed, formula)


@cache
def in_spreadsheet(formula: str) -> str:
    """With each quantity as {name}, for its cell. An angle's function holds no brackets."""
    named = _WORD.sub(
        lambda found: found[0].upper() if found[0] in _FUNCTIONS else f"{{{found[0]}}}", formula
    )
    named = re.sub(r"COS\((.*?)\)", r"COS(RADIANS(\1))", named)
    named = re.sub(r"ASIN\((.*?)\)", r"DEGREES(ASIN(\1))", named)
    return named.replace("PI", "PI()").replace("**", "^").replace(" ", "")


def _script(node: ast.expr) -> str:
    match node:
        case ast.Constant(value):
            return json.dumps(value)
        case ast.Name(name):
            return f"functions.{name}" if name in _FUNCTIONS else f"v.{name}"
        case ast.Call(function, arguments):
            return f"{_script(function)}({', '.join(map(_script, arguments))})"
        case ast.UnaryOp(sign, operand):
            return f"({_IN_SCRIPT[type(sign)]}{_script(operand)})"
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]):
            return f"({_script(left)} {_IN_SCRIPT[type(sign)]} {_script(right)})"
        case ast.BoolOp(sign, operands):
            return "(" + f" {_IN_SCRIPT[type(sign)]} ".join(map(_script, operands)) + ")"
    raise SyntaxError(f"The page cannot run {ast.unparse(node)}")


def in_script(expression: str) -> str:
    """A JavaScript function of the values."""
    return "(v) => " + _script(ast.parse(expression, mode="eval").body)
