"""Fenders, energies and piers: the publications' designs and surveys, computed again."""

from collections.abc import Iterator

import pandas as pd

from berthing._language.errors import BerthingError
from berthing._language.numbers import number
from berthing._language.text import say
from berthing._model.choice import choose
from berthing._report.content.inputs import Inputs
from berthing._report.content.table import Table, plain_table


def _per_hundred(probabilities: pd.Series) -> dict[str, str]:
    return {
        "low": number(100 * probabilities.min(), "coverage"),
        "high": number(100 * probabilities.max(), "coverage"),
    }


def fender_finding(inputs: Inputs) -> Iterator[str]:
    designs = inputs.tables["fender_designs"]
    failures = designs[designs["ship_type"] == "container"].groupby("case")["failure_probability"]
    yield say(
        "The published container fenders are overloaded in {low} to {high} of 100 berthings by "
        "the papers' own velocities.",
        **_per_hundred(failures.get_group("published")),
    )
    if "dataset" in failures.groups:
        yield say(
            "By this dataset's velocities it is {low} to {high}.",
            **_per_hundred(failures.get_group("dataset")),
        )


def skipped_fenders(inputs: Inputs) -> Table:
    """The table has each refusal in English. Asking again gives the message itself."""
    refusals = {}
    for case in inputs.params.fender.cases:
        try:
            choose(inputs.model, case.ship_type, case.berth, case.distribution)
        except BerthingError as error:
            refusals[str(error.message)] = error.message
    rows = [
        row | {"reason": refusals.get(row["reason"], row["reason"])}
        for row in inputs.rows("fender_skipped")
    ]
    return plain_table("fender_skipped", "ship_type case reason", rows)


def energy_finding(inputs: Inputs) -> Iterator[str]:
    energies = inputs.tables["note170_energy"]
    kept = energies[~energies["excluded"]]
    ratios = kept["measured_energy_tf_m"] / kept["standard_energy_tf_m"]
    yield say(
        "In the 1972 survey the measured energy exceeded the computed one in {above} of {n} "
        "berthings, with a median ratio of {median}.",
        above=int((ratios > 1).sum()),
        n=len(ratios),
        median=number(ratios.median(), 2),
    )


def depth_finding(inputs: Inputs) -> Iterator[str]:
    claims = {row["claim"]: row for row in inputs.rows("note170_findings")}
    depth = claims["faster_in_deeper_water"]
    yield say(
        "Note 170 finds faster berthings in deeper water, and the rank correlation with H/D is "
        "{rank}. But H/D goes with size (r = {r}). With size allowed for, the slope of ln V on ln "
        "H/D is {slope} ± {error}.",
        rank=number(depth["value"], 2),
        r=number(depth["rival_correlation"], 2),
        slope=number(depth["adjusted_slope"], 2),
        error=number(depth["adjusted_error"], 2),
    )
    if not depth["holds_adjusted"]:
        yield say("These records cannot tell depth from size.")


def pier_finding(inputs: Inputs) -> Iterator[str]:
    piers = inputs.tables["pier_displacements"]
    embedded = piers[piers["fixity"] == "seabed_plus_inverse_beta"]
    far_below = embedded["observed_displacement_m"] < embedded["computed_displacement_m"] / 10
    yield say(
        "With the piles fixed at the seabed + 1/β, the observed displacement is below a tenth of "
        "the computed one in {below_tenth} of {n} cases. The paper's inputs are not printed, so "
        "only consistency can be checked: one stiffness per berth and model gives {consistent} of "
        "its {rows} displacements within 1%.",
        below_tenth=int(far_below.sum()),
        n=len(embedded),
        consistent=int((piers["stiffness_difference_percent"].abs() <= 1).sum()),
        rows=len(piers),
    )
