"""Fit velocity against size: coverage curves, other distributions and berth effects."""

from berthing._analysis import berths, distributions, regressions
from berthing._files import paths
from berthing._files.whole import write_json
from berthing._model.groups import load_groups
from berthing._params.schema import load_params
from berthing._tables.csv_files import write_tables
from berthing._words.console import run_stage


def main() -> None:
    params = load_params()
    groups = load_groups(params)
    model = regressions.build_model(groups, params)
    holdout = berths.holdout(groups, params.all_coverages)

    write_json(paths.MODEL, model.to_json(), digits=8)
    write_json(paths.METRICS, regressions.metrics(groups), digits=6)
    write_tables(
        {
            "regressions": regressions.regressions(groups, params.design.confidence),
            "coverage": regressions.coverage_curves(groups, params.coverages),
            "design_velocities": regressions.design_velocities(groups, params),
            "summary_statistics": regressions.summary_statistics(groups),
            "distributions": distributions.comparison(model),
            "tails": distributions.tails(groups, model, params),
            "berth_variances": berths.berth_variances(model),
            "berth_effects": berths.berth_effects(model, params.design),
            "holdout": holdout,
            "holdout_summary": berths.holdout_summary(holdout),
            "influence": berths.influence(groups, params.design.coverage),
        }
    )


if __name__ == "__main__":
    run_stage(main)
