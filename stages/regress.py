"""Fit velocity against size: coverage curves, distributions, berths, conditions and candidates."""

from dataclasses import replace

from berthing._analysis import (
    angles,
    berths,
    candidates,
    conditions,
    distributions,
    holdout,
    predictions,
    regressions,
    selections,
)
from berthing._config import paths
from berthing._config.files import write_json
from berthing._config.params import MAIN, load_params
from berthing._dataset.selection import load_selected
from berthing._fender_design.default_ships import DefaultShips
from berthing._language.console import warn
from berthing._model.fitting import build_model, candidate_models
from berthing._model.groups import candidate_groups, load_groups
from berthing._tables.results import write_tables
from stages import run_stage


def main() -> None:
    params = load_params()
    design = params.design
    groups = load_groups(params)
    *_, all_types = groups
    unselected, selected = load_selected()
    groups_by_candidate = {MAIN: groups} | candidate_groups(params, unselected, selected)

    effects = conditions.condition_effects(all_types.rows, design.confidence, params.conditions)
    model = replace(
        build_model(groups, params),
        candidates=candidate_models(groups_by_candidate, params),
        condition_findings=conditions.findings_by_condition(effects),
    )
    velocities = list(regressions.design_velocities(model, params))
    left_out = list(holdout.holdout(groups, params.all_coverages))
    for warning in selections.thin_selections(selected, model):
        warn(warning)

    write_json(paths.MODEL, model.to_json(), digits=8)
    write_json(paths.METRICS, regressions.metrics(model, velocities, design.coverage), digits=6)
    write_tables(
        {
            regressions.Regression: regressions.regressions(groups, design.confidence),
            regressions.CoverageCurve: regressions.coverage_curves(groups, params.coverages),
            regressions.DesignVelocity: velocities,
            regressions.SummaryStatistics: map(regressions.describe, groups),
            distributions.Distribution: distributions.comparison(model),
            distributions.Tail: distributions.tails(groups, model, params),
            berths.BerthVariance: berths.berth_variances(model),
            berths.BerthEffect: berths.berth_effects(model, design),
            berths.SurveyPlan: berths.survey_plans(model, design),
            predictions.BerthPrediction: predictions.berth_predictions(
                groups, model, design.coverage
            ),
            holdout.Holdout: left_out,
            holdout.HoldoutSummary: holdout.holdout_summary(left_out),
            holdout.Influence: holdout.influence(groups, design.coverage),
            candidates.CandidateValue: candidates.candidate_values(
                model, groups_by_candidate, params, DefaultShips(params)
            ),
            selections.CandidateSelection: selections.candidate_selections(selected, params),
            conditions.ConditionEffect: effects,
            angles.AngleBand: angles.angle_bands(groups, params),
            angles.Contacts: angles.contacts(groups),
        }
    )


if __name__ == "__main__":
    run_stage(main)
