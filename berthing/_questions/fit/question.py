"""A fit made in memory, on a selection of the study's rows or on the user's own."""

import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from berthing._answers import caveat_texts as words
from berthing._answers import caveats
from berthing._answers.arguments import Folder, public
from berthing._answers.readable import Readable, hidden
from berthing._answers.study import type_code
from berthing._config.records import validate_record
from berthing._config.selection import Selection
from berthing._config.tonnage import ALL
from berthing._dataset.selection import FIT_COLUMNS, select
from berthing._language.checks import require_percent, require_positive, require_velocity, suggest
from berthing._language.errors import BerthingError
from berthing._language.layout import Block, Table
from berthing._language.names import code_name
from berthing._language.numbers import speed, tonnage
from berthing._language.text import say
from berthing._model.choice import Choice, choose, size_range
from berthing._model.fitting import lognormal_model
from berthing._model.groups import groups_of
from berthing._model.stored import require_ship_type, round_sizes
from berthing._questions.data import Unselected, unselected
from berthing._questions.fit.own_frame import own_frame, with_blocks
from berthing._questions.velocity.answer import bound_words


@dataclass(frozen=True, kw_only=True)
class Fit(Readable):
    """V = alpha·X^beta in m/s, by least squares on logarithms, with lognormal scatter `xi`.

    X is in `size_index`. A method takes one size or an array of sizes, and returns likewise. It
    warns of a size outside the rows, and refuses one at which the curve is not plausible.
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
        """Its upper bound, allowing for berths. None, or NaN in an array, where there is none."""
        require_percent("confidence", confidence)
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
        limit, sizes = self._choice.plausible_m_s[1], (self.size_min, self.size_max)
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


def _selection(keys: dict[str, Any]) -> Selection:
    """One name stands for a list of one, and NumPy's numbers and arrays for Python's."""
    plain = {}
    for key, value in keys.items():
        if key not in Selection.model_fields:
            raise BerthingError(
                say(
                    "Unknown option {name!r}. {hint}",
                    name=key,
                    hint=suggest(key, Selection.model_fields),
                )
            )
        plain[key] = (
            [value]
            if isinstance(value, str) and key.endswith("s")
            else value.tolist()
            if hasattr(value, "tolist")
            else value
        )
    return validate_record(plain, Selection, say("the selection"))


def _own_rows(given: Any, name: str, data: Unselected) -> tuple[Unselected, list[str]]:
    rows = own_frame(given, name, data.study.params)
    usable, blocks = with_blocks(rows, data.blocks)
    lost, own = (
        rows.drop(usable.index),
        usable if name == ALL else usable[usable["ship_type"] == name],
    )
    notes = []
    if count := len(lost) if name == ALL else int((lost["ship_type"] == name).sum()):
        notes.append(
            say(
                "{count} rows have no velocity, and are left out. A printed summary counts only "
                "with all its rows.",
                count=count,
            )
        )
    for block in data.blocks:
        if (
            block not in blocks
            and ((own["campaign"] == block.campaign) & (own["ship_type"] == block.ship_type)).any()
        ):
            notes.append(
                say(
                    "The printed summary of {count} more rows of {campaign} is not in this fit, "
                    "so it differs from the published one.",
                    count=block.sums.n,
                    campaign=block.campaign,
                )
            )
    return replace(data, rows=usable, blocks=blocks), notes


@public
def fit(
    ship_type: str, rows: pd.DataFrame | None = None, *, study: Folder = None, **selection: Any
) -> Fit:
    """Fit a ship type, or `all`, without a rebuild. Nothing is written.

    `selection` has the keys of `selection` in params.yaml, and changes those that it names.
    `rows` replaces the study's rows. It needs `dwt` or `gt`, and `velocity_m_s` or
    `velocity_cm_s`, and should have `berth`. A printed summary counts where all its rows are there.
    """
    data, given = unselected(study), _selection(selection)
    opened, params = data.study, data.study.params
    name = type_code(ship_type, params.ship_types)
    if name != ALL:
        require_ship_type(name, params.ship_types)
    chosen = params.selection.overridden_by(given)
    notes: list[str] = []
    if rows is not None:
        chosen = Selection(type_directions=params.selection.type_directions).overridden_by(given)
        data, notes = _own_rows(rows, name, data)
    found = select(data.rows, data.blocks, chosen, params.exclude_campaigns, params.conditions)
    kept = data.rows.loc[found.keep, FIT_COLUMNS]
    groups = groups_of(kept, found.blocks, params, chosen, only=name) if len(kept) else []
    own = [group for group in groups if group.name == name]
    if not (own and own[0].fit):
        raise BerthingError(
            say(
                "{count} rows of {name} are selected: too few or too alike for a fit. Widen the "
                "selection.",
                count=len(own[0].rows) if own else 0,
                name=code_name(name),
            )
        )
    model = lognormal_model(own, data.settings)
    if name != ALL and not model.berths_of(model.groups[name]).stands_alone:
        model = lognormal_model(groups, data.settings)  # the bound borrows from all types
        if rows is not None and not model.berths_of(model.groups[ALL]).stands_alone:
            model = replace(model, groups=model.groups | {ALL: opened.model.groups[ALL]})
    choice, (group, curve) = choose(model, name), model.fitted(name)
    return Fit(
        ship_type=name,
        size_index=group.size_index,
        n=group.n,
        n_from_summary=group.n_from_summary,
        n_sites=len(group.sites),
        alpha=curve.alpha,
        beta=curve.beta,
        xi=curve.xi,
        size_min=group.sizes[0],
        size_max=group.sizes[1],
        selection=given.model_dump(exclude_unset=True),
        _choice=choice,
        _rows=groups[0].rows,
        version=opened.version,
        warnings=[
            *opened.warnings,
            *notes,
            *found.losses(name),
            *caveats.of_the_rows(choice),
            *caveats.of_the_berths(choice),
        ],
    )
