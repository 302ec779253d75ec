"""One script per DVC stage: read, call the library, write."""

import gc
import sys
from collections.abc import Callable
from pathlib import Path

from berthing._language.console import tell, tolerate_narrow_console
from berthing._language.errors import BerthingError, describe_os_error
from berthing._provenance.watch import RUN_AGAIN, InputsChangedError, watch_inputs

# A stage is short and mostly imports. Collecting garbage at the usual rate slows it by a fifth.
gc.set_threshold(200_000)

_INPUTS = watch_inputs()  # from here, since the code that a stage imports is an input too


def run_stage(main: Callable[[], None]) -> None:
    from berthing._provenance.running import run_vouched  # slow imports come after the watch

    tolerate_narrow_console()
    try:
        run_vouched(Path(sys.argv[0]).stem, main, _INPUTS)
    except BerthingError as error:
        tell(error.text())
        sys.exit(RUN_AGAIN if isinstance(error, InputsChangedError) else 1)
    except OSError as error:
        tell(describe_os_error(error))
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(1)
    gc.freeze()  # spares the exit a sweep of every imported module
