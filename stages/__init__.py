"""One script per DVC stage: read, call the library, write."""

import gc
import os
import sys
from collections.abc import Callable
from pathlib import Path

from berthing._language.console import tell, tolerate_narrow_console
from berthing._language.errors import BerthingError, describe_os_error
from berthing._provenance.watch import RUN_AGAIN, InputsChangedError, watch_inputs

# A stage is short and mostly imports. Collecting garbage at the usual rate slows it by a fifth.
gc.set_threshold(200_000)
# Our matrices are too small to gain from threads, which only keep another core busy.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

_INPUTS = watch_inputs()  # from here, since the code that a stage imports is an input too


def run_stage(main: Callable[[], None]) -> None:
    # Slow imports come after the watch.
    from berthing._provenance.running import run_vouched
    from berthing._study.runner.obstacles import look_ahead_in_stage

    tolerate_narrow_console()
    name = Path(sys.argv[0]).stem
    try:
        look_ahead_in_stage(name)
        run_vouched(name, main, _INPUTS)
    except BerthingError as error:
        tell(error.text())
        sys.exit(RUN_AGAIN if isinstance(error, InputsChangedError) else 1)
    except OSError as error:
        tell(describe_os_error(error))
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(1)
    gc.freeze()  # spares the exit a sweep of every imported module
