"""Whether Nagao's pier tables agree with themselves. Their inputs are not printed."""

import math

import pandas as pd

from berthing._dataset.printed import printed
from berthing._engineering.pier import natural_period_s
from berthing._language.text import say
from berthing._tables.declare import column, result

_MODEL = ["berth", "fixity", "inverse_beta_case"]


@result("pier_displacements", say("Pier displacements, and the stiffness that they imply"))
class PierDisplacement:
    berth: str
    fixity: str
    inverse_beta_case: str
    ship_name: str = column(say("Ship's name"), "text")
    contact_no: int = column(say("Number of the contact"), "count")
    observed_displacement_m: float = column(say("Observed pier displacement"), 4)
    computed_displacement_m: float = column(say("Pier displacement computed in the paper"), 4)
    stiffness_kn_per_m: float
    stiffness_difference_percent: float = column(say("Difference from the one stiffness"), 1)


def pier_displacements() -> pd.DataFrame:
    """One stiffness per berth, fixity and case should give every printed displacement."""
    rows = printed("nagao2003", "table15_pier_displacements").fillna({"inverse_beta_case": "none"})
    implied = rows["fender_reaction_kn"] / rows["computed_displacement_m"]
    stiffness = implied.groupby([rows[name] for name in _MODEL]).transform("median")
    kept = [
        *_MODEL,
        "ship_name",
        "contact_no",
        "observed_displacement_m",
        "computed_displacement_m",
    ]
    return rows[kept].assign(
        stiffness_kn_per_m=stiffness, stiffness_difference_percent=100 * (implied / stiffness - 1)
    )


@result("pier_periods", say("Natural periods from the implied stiffness K and weight W"))
class PierPeriod:
    berth: str
    observed_period_s: float = column(say("Observed period"), 3)
    fixity: str
    inverse_beta_case: str
    computed_period_s: float = column(say("Printed period"), 3)
    stiffness_kn_per_m: float
    weight_kn: float = column(say("Implied weight W"), "count")
    period_s: float = column(say("Period from K and W"), 3)
    period_with_double_k_h_s: float = column(say("With k_h doubled"), 3)


def pier_periods(displacements: pd.DataFrame) -> pd.DataFrame:
    """Periods from that stiffness and the weight that the rows without 1/beta imply.

    The last column doubles k_h, which the paper never states but its periods suggest.
    """
    stiffness = displacements.groupby(_MODEL)["stiffness_kn_per_m"].first().reset_index()
    rows = printed("nagao2003", "table14_natural_periods").fillna({"inverse_beta_case": "none"})
    rows = rows.merge(stiffness, on=_MODEL)
    unit_periods = rows["stiffness_kn_per_m"].map(lambda k: natural_period_s(1, k))
    rigid = rows["inverse_beta_case"] == "none"
    weight = float(((rows["computed_period_s"] / unit_periods)[rigid] ** 2).median())

    # K^(-1/3) is a length, and doubling k_h shortens its 1/beta part by 2^(-1/4).
    length = rows["stiffness_kn_per_m"] ** (-1 / 3)
    beds = [rows["berth"], rows["fixity"].str.removesuffix("_plus_inverse_beta")]
    free = length.where(rigid).groupby(beds).transform("max")
    stiffer = (free + (length - free) * 2**-0.25) ** -3
    return rows.assign(
        weight_kn=weight,
        period_s=unit_periods * math.sqrt(weight),
        period_with_double_k_h_s=stiffer.map(lambda k: natural_period_s(weight, k)),
    )
