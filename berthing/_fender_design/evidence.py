"""What the measurements say of a ship's velocity, and what else it can be compared with.

templates/evidence.js follows the same rules.
"""

from dataclasses import dataclass
from functools import cached_property

from berthing._answers import caveat_texts as caveat_words
from berthing._answers import caveats
from berthing._answers.study import Study
from berthing._config.tonnage import ALL
from berthing._fender_design import words
from berthing._fender_design.findings import Size
from berthing._language.names import name_of
from berthing._language.numbers import share, tonnage
from berthing._language.text import joined, say
from berthing._model.brolsma import brolsma_curves
from berthing._model.choice import UNMEASURED, Choice, choose
from berthing._model.stored import Limits, Model
from berthing._stats.scatter import is_beyond_data

# The energy goes as M·V², so below this slope of ln V on ln size it falls as ships grow.
STEEP_SLOPE = -0.5


def has_fit(model: Model, name: str) -> bool:
    return name in model.groups and model.groups[name].fit is not None


def why_never(model: Model, name: str) -> str | None:
    """Why a type's measurements fit no ship that berths sideways."""
    if not has_fit(model, name):
        return say(words.NO_FIT, name=name_of(name))
    return say(words.LENGTHWISE, name=name_of(name)) if model.groups[name].n_longitudinal else None


def curve_name(choice: Choice) -> tuple[str, dict[str, object]]:
    """A template, and its values but for the coverage."""
    if choice.own:
        return words.BERTH_CURVE, {"berth": choice.berth, "n": choice.own.site.n}
    if choice.berth == UNMEASURED and choice.berths.stands_alone:
        return words.UNMEASURED_CURVE, {"n": choice.sample.n}
    return words.TYPE_CURVE, {"name": name_of(choice.name), "n": choice.sample.n}


@dataclass(frozen=True)
class Evidence:
    """`asked` is the curve that was asked for. It is None for a type that has none."""

    study: Study
    ship_type: str
    tonnage: Size
    asked: Choice | None
    coverage: float
    confidence: float
    extrapolate: bool

    def size_in(self, index: str) -> float:
        factor = self.study.model.tonnage(self.ship_type).factor(self.tonnage.kind, index)
        return self.tonnage.value * (factor or 1)

    @property
    def size(self) -> float:
        """In the tonnage that the curve is on."""
        return self.size_in(self.asked.group.size_index if self.asked else "dwt")

    @cached_property
    def objection(self) -> str | None:
        """Why the curve does not apply."""
        choice = self.asked
        if choice is None or (choice.name != ALL and choice.group.n_longitudinal):
            return why_never(self.study.model, self.ship_type)
        if choice.covers(self.size):
            return None
        outside = say(
            words.OUTSIDE_DATA,
            size=tonnage(self.size, choice.group.size_index),
            name=name_of(choice.name),
            range=choice.size_range,
        )
        if not self.extrapolate:
            return outside
        velocity, (low, high) = (
            choice.curve.quantile(self.size, max(self.coverage, 95)),
            choice.plausible_m_s,
        )
        return (
            None
            if low <= velocity <= high
            else joined([outside, say(words.STEEP, velocity=100 * velocity)])
        )

    @property
    def choice(self) -> Choice | None:
        return None if self.objection else self.asked

    @cached_property
    def bound_m_s(self) -> float | None:
        return (
            self.choice.upper_bound(self.size, self.coverage, self.confidence)
            if self.choice
            else None
        )

    @property
    def in_use_m_s(self) -> Limits | None:
        model = self.study.model
        return model.range_in_use(
            self.ship_type, self.size_in(model.tonnage(self.ship_type).size_index)
        )

    def coverage_of(self, velocity_m_s: float | None) -> float | None:
        return (
            self.choice.curve.coverage(self.size, velocity_m_s)
            if self.choice and velocity_m_s
            else None
        )

    def _curve(self, choice: Choice) -> tuple[str, float]:
        template, values = curve_name(choice)
        return say(template, coverage=self.coverage, **values), choice.curve.quantile(
            self.size_in(choice.group.size_index), self.coverage
        )

    @cached_property
    def velocities(self) -> dict[str, tuple[str, float]]:
        """Each with its name, by code. `curve` is there only if it applies."""
        model, choice, dwt, found = self.study.model, self.choice, self.size_in("dwt"), {}
        if choice:
            found["curve"] = self._curve(choice)
            if self.bound_m_s and self.bound_m_s <= choice.plausible_m_s[1]:
                found["upper_bound"] = (
                    say(words.BOUND, coverage=self.coverage, confidence=self.confidence),
                    self.bound_m_s,
                )
            if (general := choose(model, choice.name)).curve != choice.curve:
                found["general"] = self._curve(general)
        elif has_fit(model, ALL):
            pooled = choose(model, ALL)
            (name, velocity), (low, high) = self._curve(pooled), pooled.plausible_m_s
            if pooled.covers(dwt):
                found["all_types"] = name, velocity
            elif low <= velocity <= high:
                found["all_types"] = say(words.BEYOND_ITS_SIZES, name=name), velocity
        for (code, name), velocity in zip(
            words.IN_USE.items(), self.in_use_m_s or (), strict=False
        ):
            found[code] = name, velocity
        for curve in brolsma_curves(self.study.folder):
            if tabulated := curve.velocity_m_s(dwt):
                found[f"brolsma_{curve.code}"] = say(words.BROLSMA, name=curve.name), tabulated
        return found

    @property
    def read_at_dwt(self) -> str:
        """Empty where the size was given as DWT."""
        dwt = Size("dwt", self.size_in("dwt"))
        return "" if self.tonnage.kind == "dwt" else say(words.READ_AT_DWT, size=dwt.text)

    def _of_gt(self) -> list[str]:
        if self.tonnage.kind != "international_gt":
            return []
        if self.study.model.tonnage(self.ship_type).international_gt_per_dwt:
            return [say(words.TWO_GTS, size=Size("gt", self.size_in("gt")).text)]
        return [words.NO_GT_FACTOR] * (self.ship_type == "ferry")

    def warnings(self, velocity_m_s: float, *, given: bool) -> list[str]:
        choice, found, in_use = self.choice, self._of_gt(), self.in_use_m_s
        covered = self.coverage_of(velocity_m_s) if given else self.coverage
        if choice and covered is not None:
            found += (
                caveats.of_the_rows(choice)
                + caveats.of_the_berths(choice)
                + caveats.of_the_size(choice, self.size)
            )
            found += caveats.of_the_velocity(
                choice, self.size, self.coverage, self.bound_m_s, given=given
            )
            if not given and choice.curve.beta < STEEP_SLOPE:
                found.append(words.SMALLER_GOVERNS)
            if covered < caveats.DESIGN_COVERAGES[0]:
                found.append(say(words.LOW_COVERAGE, share=share(covered)))
            if given and is_beyond_data(covered, choice.sample.n):
                found.append(say(words.GIVEN_IN_TAIL, n=choice.sample.n))
        else:
            found.append(joined([self.objection or "", words.NO_COVERAGE]))
            found += [caveat_words.POOLED] * ("all_types" in self.velocities)
        if in_use and velocity_m_s < in_use[0]:
            is_own = choice and choice.own
            below = caveat_words.OWN_BELOW_IN_USE if is_own else caveat_words.BELOW_IN_USE
            found.append(say(below, low=100 * in_use[0], high=100 * in_use[1]))
        if given and (others := [velocity for _, velocity in self.velocities.values()]):
            found += [words.BELOW_ALL] * (velocity_m_s < min(others))
            found += [words.ABOVE_ALL] * (velocity_m_s > max(others))
        return found
