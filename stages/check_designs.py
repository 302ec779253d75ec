"""Check the design velocities in use and the published fender designs against the fits."""

from berthing._analysis import design_checks
from berthing._analysis.fender_cases import SkippedFender
from berthing._analysis.fenders import fender_tables
from berthing._config.params import load_params
from berthing._language.console import warn
from berthing._language.text import say
from berthing._model.groups import load_groups
from berthing._model.loading import load_model
from berthing._tables.results import write_tables
from stages import run_stage


def main() -> None:
    params = load_params()
    groups = load_groups(params)
    fenders = fender_tables(load_model(), params.fender)
    for case in fenders[SkippedFender]:
        warn(say("fender.cases: skipped {case}. {reason}", case=case.case, reason=case.reason))
    write_tables(
        {
            design_checks.DesignRange: design_checks.design_ranges(groups, params),
            design_checks.DesignBerth: design_checks.design_berths(groups, params),
            design_checks.DesignExceedance: design_checks.exceedances(groups),
            design_checks.YamaseValue: design_checks.yamase_values(),
            **fenders,
        }
    )


if __name__ == "__main__":
    run_stage(main)
