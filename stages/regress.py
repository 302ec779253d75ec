"""Fit velocity against size: coverage curves, distributions, berths and candidates."""

from dataclasses import replace

from berthing._analysis import berths, distributions, holdout, regressions
from berthing._analysis.candidates import (
    Candidate,
    CandidateSelection,
    candidate_selections,
    candidates,
)
from berthing._analysis.conditions import ConditionEffect, condition_effects
from berthing._analysis.predictions import BerthPrediction, berth_predictions
from berthing._config import paths
from berthing._config.files import write_json
from berthing._config.params import load_params
from berthing._dataset.selection import load_selected
from berthing._model.fitting import build_model, candidate_model
from berthing._model.groups import candidate_groups, load_groups
from berthing._tables.results import write_tables
from stages import run_stage


def main() -> None:
    params = load_params()
    groups = load_groups(params)
    model = build_model(groups, params)
    unselected, selected = load_selected()
    of_candidates = candidate_groups(params, unselected, selected)
    model = replace(
        model,
        candidates={
            name: candidate_model(one, of_candidates[name], params)
            for name, one in params.candidates.items()
        },
    )
    velocities = list(regressions.design_velocities(model, params))
    left_out = list(holdout.holdout(groups, params.all_coverages))

    write_json(paths.MODEL, model.to_json(), digits=8)
    write_json(
        paths.METRICS, regressions.metrics(model, velocities, params.design.coverage), digits=6
    )
    write_tables(
        {
            regressions.Regression: regressions.regressions(groups, params.design.confidence),
            regressions.CoverageCurve: regressions.coverage_curves(groups, params.coverages),
            regressions.DesignVelocity: velocities,
            regressions.SummaryStatistics: map(regressions.describe, groups),
            distributions.Distribution: distributions.comparison(model),
            distributions.Tail: distributions.tails(groups, model, params),
            berths.BerthVariance: berths.berth_variances(model),
            berths.BerthEffect: berths.berth_effects(model, params.design),
            BerthPrediction: berth_predictions(groups, model, params.design.coverage),
            berths.SurveyPlan: berths.survey_plans(model, params.design),
            Candidate: candidates(unselected, selected, model, params),
            CandidateSelection: candidate_selections(selected, params),
            ConditionEffect: condition_effects(groups[-1].rows, params.design.confidence),
            holdout.Holdout: left_out,
            holdout.HoldoutSummary: holdout.holdout_summary(left_out),
            holdout.Influence: holdout.influence(groups, params.design.coverage),
        }
    )


if __name__ == "__main__":
    run_stage(main)
