"""A fit on Matplotlib axes. Several fits can share them."""

import importlib
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from berthing._language.checks import require_known
from berthing._language.errors import BerthingError
from berthing._language.names import name_of
from berthing._language.text import LANGUAGES, say, translate
from berthing._model.choice import Choice

_CONFIDENCE = 95


def plot_fit(
    choice: Choice, rows: pd.DataFrame, ax: Any, coverage: float, label: str | None, language: str
) -> Axes:
    require_known(say("language"), language, LANGUAGES)
    axes = plt.subplots(layout="constrained")[1] if ax is None else ax
    if not isinstance(axes, Axes):
        raise BerthingError(say("ax is no Matplotlib Axes. Give one, or leave it out."))
    name = label.replace("$", r"\$") if label else translate(name_of(choice.name), language)
    if language == "ja" or not name.isascii():
        importlib.import_module("matplotlib_fontja")  # which sets a Japanese font

    sizes = np.geomspace(*choice.sample.sizes, 25)
    curve = [100 * choice.curve.quantile(size, coverage) for size in sizes]
    bounds = np.array(
        [choice.upper_bound(size, coverage, _CONFIDENCE) for size in sizes], dtype=float
    )
    # The data cannot bound it there.
    bounds[(bounds > choice.fastest_plausible_m_s) | choice.withholds_bound(coverage)] = np.nan
    words = say(
        "{name}: {coverage:g}% coverage, n = {n}", name=name, coverage=coverage, n=choice.sample.n
    )
    colour = axes.plot(sizes, curve, label=translate(words, language))[0].get_color()
    if not np.isnan(bounds).all():
        words = say("its {confidence:g}% upper bound", confidence=_CONFIDENCE)
        axes.plot(
            sizes, 100 * bounds, "--", color=colour, linewidth=1, label=translate(words, language)
        )
    axes.scatter(
        rows["size"], 100 * rows["velocity_m_s"], s=10, color=colour, alpha=0.4, linewidths=0
    )
    axes.set(
        xscale="log",
        xlabel=choice.group.size_index.upper(),
    )
    # Given axes were made before the Japanese font was set.
    axes.set_ylabel(
        translate(say("Berthing velocity (cm/s)"), language), family=plt.rcParams["font.family"]
    )
    axes.xaxis.set(
        major_locator=LogLocator(subs=(1, 2, 5)),
        major_formatter=StrMethodFormatter("{x:,.0f}"),
        minor_formatter=NullFormatter(),
    )
    axes.legend(fontsize="small")
    return axes
