"""Result tables: how berths and campaigns differ."""

from berthing._tables.declare import result


@result("berth_variances")
class BerthVariance:
    """The scatter of ln V between and within berths."""

    group: str
    berths: int
    alpha: float
    beta: float
    between_sd: float
    within_sd: float


@result("berth_effects")
class BerthEffect:
    """Each berth's design velocity, at its group's typical size."""

    group: str
    berth: str
    n: int
    factor: float
    effect_sd: float
    size: float
    coverage: float
    velocity_m_s: float
    upper_bound_m_s: float | None = None
    weight: float


@result("holdout")
class Holdout:
    """Rows above the curves that were fitted without their berth or campaign."""

    group: str
    unit: str
    left_out: str
    n: int
    n_extrapolated: int
    coverage: float
    exceeded: int


@result("holdout_summary")
class HoldoutSummary:
    """The same, summed over the berths or campaigns."""

    group: str
    unit: str
    coverage: float
    n: int
    exceeded: int
    exceeded_percent: float
    promised_percent: float


@result("influence")
class Influence:
    """Each fit without each campaign."""

    group: str
    unit: str
    left_out: str | None = None
    n: int
    alpha: float
    beta: float
    xi: float
    size: float
    coverage: float
    velocity_m_s: float
    change_percent: float


@result("berth_predictions")
class BerthPrediction:
    """Each berth, left out and predicted from a few of its own rows: the share of its other
    rows above.
    """

    group: str
    berth: str
    n: int
    own_rows: int
    coverage: float
    pooled_exceeded_percent: float
    own_exceeded_percent: float


@result("survey_plan")
class SurveyPlan:
    """What must be measured to bring each type's bounds within a margin."""

    group: str
    n: int
    n_sites: int
    present_margin_percent: float | None = None
    margin_percent: float
    berthings_at_one_berth: int | None = None
    berthings_per_berth: int
    new_berths: int | None = None
