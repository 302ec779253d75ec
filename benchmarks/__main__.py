"""`python -m benchmarks [NAME ...]`. Exits 1 if a target is missed."""

import os
import sys
from importlib import import_module

SPEED = ["rebuild", "scale", "commands", "libraries"]
PARTS = [*SPEED, "calibration", "distributions", "fit_tests", "conditions"]


def main(names: list[str]) -> int:
    if not set(names) <= {"speed", *PARTS}:
        print(f"Choose among: {', '.join(PARTS)}. `speed` is the first four.", file=sys.stderr)
        return 2
    # Threads gain nothing on matrices this small, and the simulations use every core already.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    missed = 0
    for name in names or PARTS:
        for part in SPEED if name == "speed" else [name]:
            print(f"\n### {part}\n\n| Measure | Result | Target | Note |\n|---|---|---|---|")
            for result in import_module(f"benchmarks.{part}").run():
                print(result, flush=True)
                missed += not result.met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
