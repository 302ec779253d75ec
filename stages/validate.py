"""Check the parameters and every table. All other stages wait for this one."""

import sys

from berthing._config import paths
from berthing._config.files import write_file, write_json
from berthing._config.params import load_params
from berthing._dataset.assemble import validate_study
from berthing._dataset.proofreading import with_checks
from berthing._dataset.withholding import withheld
from berthing._language.console import warn
from berthing._language.errors import problem_lines
from stages import run_stage


def main() -> None:
    params = load_params()
    whole = with_checks(validate_study(params), params)
    validated, notes = withheld(whole, params)
    for line in problem_lines(whole.warnings):
        print(line, file=sys.stderr)
    for note in notes:
        warn(note)
    write_file(paths.VALIDATED_ROWS, validated.rows.to_parquet(index=False))
    write_json(paths.VALIDATED_RECORDS, validated.records(), digits=13)
    write_json(paths.VALIDATED_PUBLICATIONS, validated.publications)


if __name__ == "__main__":
    run_stage(main)
