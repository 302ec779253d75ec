"""`python -m benchmarks [NAME ...]`. Exits 1 if a target is missed."""

import sys

from benchmarks import calibration, commands, libraries, rebuild

BENCHMARKS = {
    "calibration": calibration.run,
    "libraries": libraries.run,
    "commands": commands.run,
    "rebuild": rebuild.run,
}


def main(names: list[str]) -> int:
    if not set(names) <= set(BENCHMARKS):
        print(f"Choose among: {', '.join(BENCHMARKS)}.", file=sys.stderr)
        return 2
    missed = 0
    for name in names or BENCHMARKS:
        print(f"\n{name}")
        for result in BENCHMARKS[name]():
            print(f"  {result}", flush=True)
            missed += not result.met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
