"""Whether Nagao's pier tables agree with themselves. Their inputs are not printed."""

import math

import pandas as pd

from berthing._dataset.printed import printed
from berthing._engineering.pier import natural_period_s

_MODEL = ["berth", "fixity", "inverse_beta_case"]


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
