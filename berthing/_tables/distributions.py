"""Result tables: the scatter about the curves, and its tests."""

from berthing._tables.declare import result


@result("distributions")
class Distribution:
    """The four distributions, compared by AIC."""

    group: str
    distribution: str
    n: int
    alpha: float
    beta: float
    shape: float
    aic: float
    aic_above_best: float


@result("tails")
class Tail:
    """The velocity by each distribution, at the typical size."""

    group: str
    distribution: str
    size: float
    coverage: float
    velocity_m_s: float
    beyond_data: bool


@result("normalised")
class Normalised:
    """Statistics of V* = V / V50."""

    group: str
    n: int
    mean: float
    sd: float
    cov: float
    ln_mean: float
    ln_sd: float


@result("size_bands")
class SizeBand:
    """Statistics of V* by size band."""

    group: str
    size_from: float | None = None
    size_to: float | None = None
    n: int
    mean: float | None = None
    sd: float | None = None
    cov: float | None = None
    ln_mean: float | None = None
    ln_sd: float | None = None


@result("histograms")
class HistogramBin:
    """Counts of V*."""

    group: str
    from_: float
    to: float
    count: int


@result("fit_tests")
class FitTest:
    """The published and the calibrated goodness-of-fit tests."""

    group: str
    distribution: str
    test: str
    method: str
    n: int
    statistic: float | None = None
    p_value: float | None = None
    draws: int | None = None


@result("verdicts")
class Verdict:
    """The verdicts of both kinds of test."""

    group: str
    distribution: str
    test: str
    significance: float
    limit: float | None = None
    published: str
    calibrated: str
    why_it_differs: str | None = None
