"""How a program of ours starts and fails."""

import gc
import io
import sys
from collections.abc import Callable

from berthing._words.errors import BerthingError, describe_os_error
from berthing._words.text import say


def tolerate_narrow_console() -> None:
    """A cp932 console cannot show every character. Escape those, and do not crash."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def run_stage(main: Callable[[], None]) -> None:
    tolerate_narrow_console()
    try:
        main()
    except BerthingError as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(describe_os_error(error))
    except KeyboardInterrupt:
        sys.exit(say("Interrupted. Run `berthing repro` to finish."))
    gc.freeze()  # spares the exit a sweep of every imported module
