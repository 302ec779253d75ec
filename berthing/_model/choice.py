"""Which fitted model answers a question, and what must be said about it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from berthing._model.stored import GroupModel, Model
from berthing._params.tonnage import ALL
from berthing._stats.berth_effects import Berth
from berthing._stats.scatter import FAMILIES, Curve
from berthing._words.caveats import Caveat
from berthing._words.checks import require_known
from berthing._words.errors import BerthingError
from berthing._words.text import listed, say

UNMEASURED = "unmeasured"


@dataclass(frozen=True)
class Choice:
    """`upper_bound` takes a size, a coverage and a confidence."""

    group: GroupModel
    curve: Curve
    upper_bound: Callable[[float, float, float], float]
    n: int
    sizes: tuple[float, float]
    caveats: list[Caveat]
    berth: str | None = None
    n_at_berth: int | None = None

    @property
    def size_range(self) -> str:
        low, high = (f"{size:,.0f}" for size in self.sizes)
        return f"{low if low == high else f'{low}-{high}'} {self.group.size_index.upper()}"

    def covers(self, size: float) -> bool:
        return round(self.sizes[0]) <= round(size) <= round(self.sizes[1])


def _group_caveats(model: Model, name: str, n: int) -> list[Caveat]:
    group, fit = model.fitted(name)
    caveats = [Caveat("pooled")] if name == ALL else []
    if group.n_longitudinal:
        caveats.append(Caveat("longitudinal", {"count": group.n_longitudinal, "n": group.n}))
    if group.sizes[0] == group.sizes[1]:
        size = f"{group.sizes[0]:,.0f} {group.size_index.upper()}"
        caveats.append(Caveat("one_size", {"size": size}))
    elif not fit.has_slope:
        caveats.append(Caveat("no_slope"))
    if n < model.few_rows:
        caveats.append(Caveat("few_rows", {"n": n}))
    if group.n_from_summary:
        code = "summary" if n == group.n else "rows_only"
        caveats.append(Caveat(code, {"count": group.n_from_summary, "n": n}))
    return caveats


def _berth_name(group: GroupModel, name: str, berth: str) -> str:
    """A berth by its full name, or without its port where that is unambiguous."""
    wanted = " ".join(berth.split()).casefold()
    if berth in (*group.berths, UNMEASURED):
        return berth
    matches = [known for known in group.berths if known.casefold().split(" / ")[-1] == wanted]
    if len(matches) != 1:
        raise BerthingError(
            say(
                "{berth!r} is not one measured berth of {name}. Give one of: {matches}.",
                berth=berth,
                name=name,
                matches=listed([*(matches or group.berths)[:30], UNMEASURED]),
            )
        )
    return matches[0]


def choose(model: Model, name: str, berth: str | None, distribution: str) -> Choice:
    group, fit = model.fitted(name)
    require_known(say("distribution"), distribution, FAMILIES)
    if distribution != "lognormal":
        if berth is not None:
            raise BerthingError(say("Berth effects are lognormal. Give a berth or a distribution."))
        if distribution not in group.distributions or group.measured_sizes is None:
            raise BerthingError(
                say(
                    "{name} has too few velocities for {distribution}. Use lognormal.",
                    name=name,
                    distribution=distribution,
                )
            )
        other = group.distributions[distribution]
        caveats = [*_group_caveats(model, name, other.n), Caveat("approximate_bound")]
        return Choice(group, other.curve, other.upper_bound, other.n, group.measured_sizes, caveats)

    caveats = _group_caveats(model, name, fit.n)
    pooled = Choice(group, fit.curve, fit.upper_bound, fit.n, group.sizes, caveats)
    if berth is None:
        return pooled
    berth, effects = _berth_name(group, name, berth), group.berth_model
    if effects is None:
        return replace(pooled, berth=berth, caveats=[*caveats, Caveat("no_berth_model")])
    own = effects.berths.get(berth, Berth())
    if len(effects.berths) < model.few_berths:
        caveats.append(Caveat("few_berths", {"count": len(effects.berths)}))
    caveats.append(Caveat("approximate_bound"))
    bound = partial(effects.upper_bound, own)
    return Choice(group, effects.curve(own), bound, fit.n, group.sizes, caveats, berth, own.n)


def gt_caveats(model: Model, name: str) -> list[Caveat]:
    """For a GT of unstated kind, where the kinds differ."""
    tonnage = model.tonnages.get(name)
    if tonnage is None or tonnage.international_gt_per_dwt is None:
        return []
    return [Caveat("domestic_gt", {"ratio": f"{tonnage.factor('gt', 'international_gt'):.1f}"})]
