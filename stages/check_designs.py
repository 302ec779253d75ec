"""Check the design velocities in use and the published fender designs against the fits."""

import sys

from berthing._analysis import design_checks
from berthing._analysis.fenders import fender_tables
from berthing._model.groups import load_groups
from berthing._model.stored import load_model
from berthing._params.schema import load_params
from berthing._tables.csv_files import records, write_tables
from berthing._words.console import run_stage
from berthing._words.text import say


def main() -> None:
    params = load_params()
    groups = load_groups(params)
    fenders = fender_tables(load_model(), params.fender)
    for case in records(fenders["fender_skipped"]):
        print(
            say(
                "warning: fender.cases: skipped {case}. {reason}",
                case=case["case"],
                reason=case["reason"],
            ),
            file=sys.stderr,
        )
    write_tables(
        {
            "design_ranges": design_checks.design_ranges(groups, params),
            "design_berths": design_checks.design_berths(groups, params),
            "design_exceedances": design_checks.exceedances(groups),
            "yamase": design_checks.yamase_values(),
        }
        | fenders
    )


if __name__ == "__main__":
    run_stage(main)
