"""Run one command. Exit 0, 1 for a fault, or 2 for wrong usage, and never with a traceback."""

import gc
import inspect
import json
import os
import pkgutil
import sys
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from berthing._answers.readable import Readable, as_json
from berthing._cli.parser import build_parsers
from berthing._language.console import (
    LANGUAGE_VARIABLE,
    reader_language,
    tell,
    tolerate_narrow_console,
)
from berthing._language.errors import BerthingError, UsageError, describe_os_error
from berthing._language.text import LANGUAGES, say, translate


def _given_language(arguments: Sequence[str]) -> str | None:
    """Needed before parsing, since the help and the parser's refusals are in it too."""
    words = [word for argument in arguments for word in argument.split("=", 1)]
    given = [value for flag, value in pairwise(words) if flag == "--lang" and value in LANGUAGES]
    return given[-1] if given else None


def _answer(arguments: Sequence[str], language: str, parser_language: str) -> Readable:
    given = vars(build_parsers(parser_language)[0].parse_args(arguments))
    function = pkgutil.resolve_name(given.pop("function"))
    given = {
        name: value for name, value in given.items() if name not in ("command", "json", "lang")
    }
    if "language" in inspect.signature(function).parameters:  # it writes a file for the reader
        given["language"] = language
    answer: Readable = function(**given)
    return answer


def _as_refusal(error: BaseException) -> BerthingError:
    if isinstance(error, BerthingError):
        return error
    if isinstance(error, OSError):
        return BerthingError(describe_os_error(error))
    if isinstance(error, KeyboardInterrupt):
        return BerthingError(say("Interrupted. Run the command again to finish."))
    if os.environ.get("BERTHING_DEBUG"):
        raise error
    return BerthingError(
        say(
            "Unexpected {type}: {error}. Check the input. If it is sound, this is a bug: report "
            "it with the output of a run with BERTHING_DEBUG=1.",
            type=type(error).__name__,
            error=error,
        )
    )


def _show(data: dict[str, Any] | None, text: str) -> None:
    try:
        if data is not None:
            print(json.dumps(data), flush=True)  # ASCII escapes survive any console
        elif text:
            tell(text, sys.stdout)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _run(arguments: Sequence[str], given: str | None) -> int:
    language = reader_language()
    wants_json = "--json" in arguments
    shown = (given or "en") if wants_json else language
    text = ""
    try:
        answer = _answer(arguments, language, shown)
        failure = answer._failure()
        data = answer.to_dict(shown) if wants_json else {}
        text = "" if wants_json else answer.text(shown)
        status = 0 if failure is None else 1
    except (Exception, KeyboardInterrupt) as error:
        refusal = _as_refusal(error)
        failure = refusal.text()
        data = as_json({"problems": refusal.problems, **refusal.details}, shown)
        status = 2 if isinstance(refusal, UsageError) else 1
    if failure:
        data["error"] = translate(failure, shown)
    _show(data if wants_json else None, text)
    if failure:
        tell(failure, language=shown)
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    tolerate_narrow_console()
    gc.set_threshold(200_000)  # a large table is millions of objects, and none is garbage
    given = _given_language(arguments)
    before = os.environ.get(LANGUAGE_VARIABLE, "")
    os.environ[LANGUAGE_VARIABLE] = given or before  # progress lines and stages read it there
    try:
        return _run(arguments, given)
    finally:
        os.environ[LANGUAGE_VARIABLE] = before
