"""Run one command. Exit 0, 1 for a fault, or 2 for wrong usage, and never with a traceback."""

import gc
import importlib
import json
import os
import sys
from collections.abc import Sequence

from berthing._cli.options import build_parsers
from berthing._cli.output import Output, without_controls
from berthing._words.console import tolerate_narrow_console
from berthing._words.errors import BerthingError, UsageError, describe_os_error
from berthing._words.text import say


def _run(arguments: Sequence[str]) -> tuple[Output, int]:
    try:
        options = build_parsers()[0].parse_args(arguments)
        module = importlib.import_module(f"berthing._cli.{options.module}")
        output: Output = getattr(module, options.command)(options)
        return output, int(output.failure is not None)
    except UsageError as error:
        return Output({}, failure=str(error)), 2
    except BerthingError as error:
        return Output({"problems": [vars(one) for one in error.problems]}, failure=str(error)), 1
    except OSError as error:
        return Output({}, failure=describe_os_error(error)), 1
    except KeyboardInterrupt:
        return Output({}, failure=say("Interrupted. Run the command again to finish.")), 1
    except Exception as error:
        if os.environ.get("BERTHING_DEBUG"):
            raise
        message = say(
            "Unexpected {type}: {error}. Check the input. If it is sound, this is a bug: report it "
            "with the output of a run with BERTHING_DEBUG=1.",
            type=type(error).__name__,
            error=error,
        )
        return Output({}, failure=message), 1


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    tolerate_narrow_console()
    gc.set_threshold(200_000)  # a large table is millions of objects, and none is garbage
    output, status = _run(arguments)
    try:
        if "--json" in arguments:
            # ASCII escapes survive any console.
            print(json.dumps(output.data | ({"error": output.failure} if status else {})))
        else:
            warnings = [f"warning: {text}" for text in output.data.get("warnings", [])]
            for line in output.lines + warnings:
                print(without_controls(line))
        sys.stdout.flush()
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    if output.failure:
        print(without_controls(output.failure), file=sys.stderr)
    return status
