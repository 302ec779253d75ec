"""One script per DVC stage: read, call the library, write."""

import gc
import sys
from collections.abc import Callable

from berthing._words.console import tell, tolerate_narrow_console
from berthing._words.errors import BerthingError, describe_os_error

# A stage is short and mostly imports. Collecting garbage at the usual rate slows it by a fifth.
gc.set_threshold(200_000)


def run_stage(main: Callable[[], None]) -> None:
    tolerate_narrow_console()
    try:
        main()
    except BerthingError as error:
        tell(error.text())
        sys.exit(1)
    except OSError as error:
        tell(describe_os_error(error))
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(1)
    gc.freeze()  # spares the exit a sweep of every imported module
