"""Which fitted curve answers a question, and its upper bound."""

from dataclasses import dataclass

from berthing._dataset.berth_names import matching_berths
from berthing._language.checks import one_of, suggest
from berthing._language.errors import BerthingError
from berthing._language.names import code_name
from berthing._language.text import joined, say
from berthing._model.stored import GroupModel, Limits, Model, Sample
from berthing._stats.berths import Berths, MeasuredBerth
from berthing._stats.scatter import FAMILIES, Curve
from berthing._stats.sites import Site

UNMEASURED = "unmeasured"
# Berths differ in scatter, which a bound over all berths does not model. Beyond this it fails.
SUREST_COVERAGE = 99


def size_range(sizes: Limits, index: str) -> str:
    low, high = (f"{size:,.0f}" for size in sizes)
    return f"{low if low == high else f'{low}-{high}'} {index.upper()}"


def within(size: float, sizes: Limits) -> bool:
    return round(sizes[0]) <= round(size) <= round(sizes[1])


@dataclass(frozen=True)
class Choice:
    """`sample` holds the rows behind `curve`. `own` is the measured berth, if one was asked for."""

    model: Model
    name: str
    sample: Sample
    curve: Curve
    berth: str | None = None
    own: MeasuredBerth | None = None
    own_sizes: Limits | None = None

    @property
    def group(self) -> GroupModel:
        return self.model.groups[self.name]

    @property
    def berths(self) -> Berths:
        return self.model.berths_of(self.sample)

    @property
    def size_range(self) -> str:
        return size_range(self.sample.sizes, self.group.size_index)

    @property
    def plausible_m_s(self) -> Limits:
        return self.model.plausible_m_s[self.name]

    @property
    def fastest_plausible_m_s(self) -> float:
        return max(self.plausible_m_s)

    @property
    def allows_for_berths(self) -> bool:
        """Whether the curve is a berth's, and not the fit on which every row weighs alike."""
        return bool(self.own) or (self.berth == UNMEASURED and self.berths.stands_alone)

    @property
    def lasting_share(self) -> float:
        """The share of the curve's scatter that is the berth's, and so stays for life."""
        if self.own:
            return (self.own.effect_sd / self.curve.scatter.shape) ** 2
        line = self.berths.line
        return line.ratio**2 / (1 + line.ratio**2) if line else 0.0

    def covers(self, size: float) -> bool:
        return within(size, self.sample.sizes) or bool(
            self.own_sizes and within(size, self.own_sizes)
        )

    def upper_bound(self, size: float, coverage: float, confidence: float) -> float | None:
        """Never below the curve. It is taken on ln V, which fails as a normal quantile nears 0."""
        if not 1 < coverage < 100 or (coverage < 50 and self.curve.scatter.family == "normal"):
            return None
        if self.own:
            bound: float | None = self.own.upper_bound(size, coverage, confidence)
        else:
            bound = self.berths.upper_bound(size, coverage, confidence, self.curve.scatter)
        return bound and max(bound, self.curve.quantile(size, coverage))

    def withholds_bound(self, coverage: float) -> bool:
        """Whether a text must leave the bound out. A measured berth keeps its own."""
        return coverage > SUREST_COVERAGE and not self.own

    def independent_bound(self, size: float, coverage: float, confidence: float) -> float | None:
        """The bound if rows were independent. Only Note 864's own curve has one."""
        fit = self.group.fit
        if fit is None or self.curve != fit.curve or not 1 < coverage < 100:
            return None
        return fit.independent_bound(size, coverage, confidence)


def at_own_berth(model: Model, name: str, berth: str, site: Site, sizes: Limits) -> Choice:
    """A berth with these rows, whether or not they are in the dataset."""
    group, fit = model.fitted(name)
    own = model.berths_of(group).measured(site)
    return Choice(
        model, name, group, own.curve if own else fit.curve, berth, own, sizes if own else None
    )


def _with_distribution(model: Model, name: str, distribution: str) -> Choice:
    group = model.groups[name]
    if distribution not in group.distributions or group.measured is None:
        raise BerthingError(
            say(
                "{name} has too few velocities for {distribution}. Use lognormal.",
                name=code_name(name),
                distribution=code_name(distribution),
            )
        )
    return Choice(model, name, group.measured, group.distributions[distribution].curve)


def _at_measured_berth(model: Model, name: str, berth: str) -> Choice:
    group = model.groups[name]
    matches = matching_berths(berth, group.berths)
    if len(matches) != 1:
        cause = say(
            "{berth!r} is not one measured berth of {name}.", berth=berth, name=code_name(name)
        )
        raise BerthingError(joined([cause, one_of([UNMEASURED, *(matches or group.berths)])]))
    (found,) = matches
    return at_own_berth(model, name, found, group.sites[found], group.berths[found])


def choose(
    model: Model, name: str, berth: str | None = None, distribution: str = "lognormal"
) -> Choice:
    group, fit = model.fitted(name)
    if distribution not in FAMILIES:
        hint = suggest(distribution, FAMILIES)
        raise BerthingError(
            say("Unknown distribution {name!r}. {hint}", name=distribution, hint=hint)
        )
    if distribution != "lognormal":
        if berth is not None:
            raise BerthingError(say("Berth effects are lognormal. Give a berth or a distribution."))
        return _with_distribution(model, name, distribution)
    if berth is None:
        return Choice(model, name, group, fit.curve)
    if berth == UNMEASURED:
        berths = model.berths_of(group)
        curve = berths.unmeasured if berths.stands_alone else None
        return Choice(model, name, group, curve or fit.curve, berth)
    return _at_measured_berth(model, name, berth)
