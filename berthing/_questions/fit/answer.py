"""A fit in memory: it predicts, summarises and plots."""

import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from berthing._answers import caveat_texts as words
from berthing._answers import caveats
from berthing._answers.arguments import public
from berthing._answers.readable import Readable, hidden
from berthing._language.checks import require_percent, require_positive, require_velocity
from berthing._language.layout import Block, Table
from berthing._language.names import code_name
from berthing._language.numbers import speed, tonnage
from berthing._language.text import say
from berthing._model.choice import Choice, size_range
from berthing._model.stored import round_sizes
from berthing._questions.velocity.answer import bound_words


@dataclass(frozen=True, kw_only=True)
class Fit(Readable):
    """V = alpha·X^beta in m/s, by least squares on logarithms, with lognormal scatter `xi`.

    X is in `size_index`. A method takes one size or an array of sizes, and returns likewise. It
    warns of a size outside the rows, and refuses one at which the curve is not plausible.
    `n_without_condition` rows were left out because they do not record a condition of `where`.
    """

    ship_type: str
    size_index: str
    n: int
    n_from_summary: int
    n_sites: int
    alpha: float
    beta: float
    xi: float
    size_min: float
    size_max: float
    selection: dict[str, Any]
    n_without_condition: int = 0
    _choice: Choice = hidden()
    _rows: pd.DataFrame = hidden()

    def _each(self, size: Any, coverage: float, value: Callable[[float], float | None]) -> Any:
        require_percent("coverage", coverage)
        sizes = size if isinstance(size, list) else [size]
        for one in sizes:
            require_positive(size=one)
            caveats.require_plausible(self._choice, one, coverage)
        if not all(map(self._choice.covers, sizes)):
            warnings.warn(str(say(words.EXTRAPOLATED, range=self._choice.size_range)), stacklevel=4)
        return np.array([*map(value, sizes)], dtype=float) if sizes is size else value(size)

    @public
    def velocity(self, size: float | Iterable[float], coverage: float = 95) -> Any:
        """The velocity in m/s that `coverage` percent of berthings do not exceed."""
        return self._each(size, coverage, lambda one: self._choice.curve.quantile(one, coverage))

    @public
    def upper_bound(
        self, size: float | Iterable[float], coverage: float = 95, confidence: float = 95
    ) -> Any:
        """Its upper bound, allowing for berths. None, or NaN in an array, where there is none.

        Above 99% coverage the number does not hold, and a warning says so.
        """
        require_percent("confidence", confidence)
        doubts = caveats.of_the_confidence(confidence)
        if self._choice.withholds_bound(coverage):
            doubts.append(words.BOUND_IN_TAIL)
        for doubt in doubts:
            warnings.warn(str(doubt), stacklevel=3)
        return self._each(
            size, coverage, lambda one: self._choice.upper_bound(one, coverage, confidence)
        )

    @public
    def coverage(self, size: float | Iterable[float], velocity_m_s: float) -> Any:
        """The percentage of berthings that do not exceed a velocity."""
        require_velocity(velocity_m_s)
        return self._each(size, 95, lambda one: self._choice.curve.coverage(one, velocity_m_s))

    @public
    def plot(
        self,
        ax: Any = None,
        *,
        coverage: float = 95,
        label: str | None = None,
        language: str = "en",
    ) -> Any:
        """Draw the rows, the curve and its bound on Matplotlib axes, and return the axes."""
        from berthing._questions.fit.plot import plot_fit  # Matplotlib is slow to import

        require_percent("coverage", coverage)
        return plot_fit(self._choice, self._rows, ax, coverage, label, language)

    def _blocks(self) -> list[Block]:
        limit = self._choice.fastest_plausible_m_s
        sizes = (self.size_min, self.size_max)
        rows = [
            (
                tonnage(size, self.size_index),
                speed(self.velocity(size)),
                bound_words(self.upper_bound(size), limit, 95),
            )
            for size in round_sizes(*sizes)
        ]
        return [
            say(
                "{name}: V50 = {alpha:.4g} * X^{beta:.4g} m/s, with scatter xi = {xi:.3f}",
                name=code_name(self.ship_type),
                alpha=self.alpha,
                beta=self.beta,
                xi=self.xi,
            ),
            say(
                "{n} rows, of {range}; berths or campaigns: {sites}",
                n=self.n,
                range=size_range(sizes, self.size_index),
                sites=self.n_sites,
            ),
            Table([say("Size"), say("Velocity at 95% coverage"), say("Upper bound")], rows),
        ]
