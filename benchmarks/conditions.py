"""How often the 95% interval of each condition's effect holds its true value, in made-up surveys.

The conditions are correlated: wind follows exposure, tugs and waves follow wind, a thruster is
commoner on small ships, and a docking aid at exposed berths. The estimates come from the code that
writes conditions.csv.
"""

import math
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass

import numpy as np
import pandas as pd

from benchmarks.calibration import CONFIDENCE, LEAST_PERCENT, REAL_SPREAD_OF_SCATTER, SEED
from benchmarks.measure import Result
from benchmarks.surveys import real_study
from berthing._analysis.conditions import condition_effects

SURVEYS = 2000  # a rate of 95% is then known to 0.5 points
TRUE_SLOPES = {
    "angle_deg": 0.0,
    "tugs": 0.0,
    "loading": math.log(1.3),
    "wind_m_s": 0.04,
    "wave_height_m": 0.0,
    "thruster": math.log(0.75),
    "docking_aid": math.log(0.8),
    "exposure": math.log(1.4),
    "year": 0.0,
}
_OF_THE_BERTH = ("docking_aid", "exposure", "year")
_SIZE_SLOPES = {"container": -0.3, "bulk": -0.05, "tanker": -0.5}
_SURVEY_YEARS = (1991, 2003, 2011, 2025)
_WITHIN_SD = 0.5
_BERTHS_PER_OFFICE = 3


@dataclass(frozen=True)
class Case:
    """`berths` of 0 stands for Note 864's own sites and ships.

    `missing` is the share of values that are not recorded, more of them in calm weather.
    `survey_sd` is the scatter of an effect that all berths of one year's survey share.
    An office has three berths. `without_wind` offices leave the wind out, and if `apart`, the
    others leave out the tugs.
    """

    berths: int
    rows: tuple[int, int] = (3, 90)
    tau: float = 0.3
    unequal: float = REAL_SPREAD_OF_SCATTER
    missing: float = 0.1
    step_m_s: float = 0.01
    survey_sd: float = 0.0
    without_wind: int = 0
    apart: bool = False

    def promises(self, name: str) -> bool:
        """The method takes berths as independent, and cannot adjust for what no row has."""
        return not (self.survey_sd and name == "year") and not (self.apart and name == "tugs")


CASES = {
    "36 berths of 15 rows, ideal": Case(36, (15, 15), 0.25, unequal=0, missing=0, step_m_s=0.001),
    "36 berths of 15 rows": Case(36, (15, 15), 0.25),
    "18 berths of 3 to 90 rows": Case(18),
    "12 berths of 3 to 90 rows": Case(12),
    "12 berths that do not differ": Case(12, tau=0),
    "18 berths, 30% missing": Case(18, missing=0.3),
    "Note 864's sites and ships": Case(0),
    "36 berths, surveys that differ": Case(36, (15, 15), 0.25, survey_sd=0.2),
    "4 of 12 offices leave out wind": Case(36, (15, 15), 0.25, without_wind=4),
    "11 of 12 offices leave out wind": Case(36, (15, 15), 0.25, without_wind=11),
    "6 offices leave out wind, 6 tugs": Case(36, (15, 15), 0.25, without_wind=6, apart=True),
}


def _ships(case: Case, rng: np.random.Generator) -> pd.DataFrame:
    """Each row's site, ship type and size."""
    if not case.berths:
        (*_, all_types), _ = real_study()
        real = all_types.measured.rows
        return real[["site", "ship_type", "dwt"]].reset_index(drop=True)
    fewest, most = np.log(case.rows)
    counts = np.exp(rng.uniform(fewest, most, case.berths)).round().astype(int)
    site = np.repeat(np.arange(case.berths), counts)
    size = np.exp(rng.normal(10.5, 0.4, case.berths)[site] + rng.normal(0, 0.6, len(site)))
    types = np.array(list(_SIZE_SLOPES))[site % len(_SIZE_SLOPES)]
    return pd.DataFrame({"site": site, "ship_type": types, "dwt": size})


def _conditions(site: np.ndarray, x: np.ndarray, rng: np.random.Generator) -> pd.DataFrame:
    n = len(site)
    berths = site.max() + 1
    exposed = rng.permutation(np.arange(berths) % 2)
    wind = rng.gamma(3, 1.6 + 0.6 * exposed[site])
    return pd.DataFrame(
        {
            "angle_deg": rng.exponential(1.8, n).round(1),
            "tugs": np.clip(wind / 4 + rng.normal(0.3, 0.6, n), 0, 4).round(),
            "loading": rng.random(n) < 0.35,
            "wind_m_s": wind.round(1),
            "wave_height_m": (wind * rng.gamma(4, 0.015, n)).round(1),
            "thruster": rng.random(n) < 0.6 - 0.15 * np.tanh(x - x.mean()),
            "docking_aid": (rng.random(berths) < 0.3 + 0.3 * exposed)[site],
            "exposure": exposed[site],
            "year": rng.choice(_SURVEY_YEARS, berths)[site],
        }
    ).astype(float)


def made_up_survey(case: Case, rng: np.random.Generator) -> pd.DataFrame:
    ships = _ships(case, rng)
    site, names = pd.factorize(ships["site"])
    x = np.log(ships["dwt"].to_numpy())
    conditions = _conditions(site, x, rng)
    centred = conditions - conditions.mean()
    scatter = _WITHIN_SD * np.exp(rng.normal(0, case.unequal, len(names)))
    of_survey = dict(zip(_SURVEY_YEARS, rng.normal(0, case.survey_sd, 4), strict=True))
    v = (
        math.log(0.06)
        + ships["ship_type"].map(_SIZE_SLOPES).fillna(-0.2) * (x - x.mean())
        + centred @ pd.Series(TRUE_SLOPES)
        + conditions["year"].map(of_survey)
        + rng.normal(0, case.tau, len(names))[site]
        + rng.normal(0, scatter[site])
    )
    calm = conditions["wind_m_s"] < conditions["wind_m_s"].median()
    for name in conditions.columns.drop(list(_OF_THE_BERTH)):
        lost = rng.random(len(site)) < case.missing * np.where(calm, 1.3, 0.7)
        conditions[name] = conditions[name].mask(lost)
    has_wind = site >= _BERTHS_PER_OFFICE * case.without_wind
    conditions["wind_m_s"] = conditions["wind_m_s"].where(has_wind)
    if case.apart:
        conditions["tugs"] = conditions["tugs"].mask(has_wind)
    return ships.join(conditions).assign(
        velocity_m_s=np.maximum((np.exp(v) / case.step_m_s).round(), 1) * case.step_m_s,
        direction="normal",
        loading=conditions["loading"].map({0: "laden", 1: "ballast"}),
        exposure=conditions["exposure"].map({0: "sheltered", 1: "exposed"}),
    )


def simulate(case: Case, surveys: int = SURVEYS) -> tuple[Counter[str], Counter[str], int]:
    """By condition, the intervals given and those that held; and the surveys with a false find."""
    rng = np.random.default_rng(SEED)
    given: Counter[str] = Counter()
    held: Counter[str] = Counter()
    misled = 0
    for _ in range(surveys):
        found = condition_effects(made_up_survey(case, rng), CONFIDENCE)
        for row in found:
            if row.effect_low_percent is not None and row.effect_high_percent is not None:
                true = 100 * math.expm1(TRUE_SLOPES[row.condition])
                given[row.condition] += 1
                held[row.condition] += row.effect_low_percent <= true <= row.effect_high_percent
        clear = [row.condition for row in found if row.finding in ("faster", "slower")]
        misled += any(not TRUE_SLOPES[name] for name in clear)
    return given, held, misled


def run() -> Iterator[Result]:
    with ProcessPoolExecutor() as pool:
        for (about, case), (given, held, misled) in zip(
            CASES.items(), pool.map(simulate, CASES.values()), strict=True
        ):
            for name in TRUE_SLOPES:
                target = LEAST_PERCENT if case.promises(name) else None
                percent = 100 * held[name] / max(given[name], 1)
                yield Result(
                    f"{about}, {name}: % held", percent, target, detail=f"{given[name]:,} intervals"
                )
            yield Result(f"{about}: % of surveys with a false finding", 100 * misled / SURVEYS)
