"""Two-sided confidence intervals of a power law's coefficients, from t and chi-square."""

import math

from scipy import special

from berthing._stats.power_law import PowerLaw


def intervals(fit: PowerLaw, confidence: float) -> dict[str, float]:
    """Limits of alpha, beta and xi. The p-value is that of the t test of beta = 0."""
    tail = (1 - confidence / 100) / 2
    t = -float(special.stdtrit(fit.df, tail))
    leverage_at_one = 1 / fit.n + (fit.x_mean**2 / fit.sxx if fit.has_slope else 0)
    # A slope from a handful of rows can put alpha's limit beyond what a float holds.
    margin = min(t * fit.xi * math.sqrt(leverage_at_one), 500)
    result = {
        "alpha_low": math.exp(fit.ln_alpha - margin),
        "alpha_high": math.exp(fit.ln_alpha + margin),
        "xi_low": fit.xi * math.sqrt(fit.df / special.chdtri(fit.df, tail)),
        "xi_high": fit.xi * math.sqrt(fit.df / special.chdtri(fit.df, 1 - tail)),
    }
    if fit.has_slope:
        error = fit.xi / math.sqrt(fit.sxx)
        result |= {
            "beta_standard_error": error,
            "beta_low": fit.beta - t * error,
            "beta_high": fit.beta + t * error,
            "beta_p_value": 2 * float(special.stdtr(fit.df, -abs(fit.beta) / error)),
        }
    return result
