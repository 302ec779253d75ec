"""What the measurements say of a ship's velocity, and what else it can be compared with.

page/evidence.js follows the same steps.
"""

from dataclasses import dataclass
from functools import cached_property

from berthing._answers import caveats
from berthing._config.tonnage import ALL
from berthing._fender_design import words
from berthing._fender_design.ships.basis import Basis
from berthing._fender_design.ships.particulars import Size
from berthing._language.names import candidate_name, name_of
from berthing._language.numbers import tonnage
from berthing._language.text import joined, say
from berthing._model.choice import UNMEASURED, Choice, choose
from berthing._model.proposal import Proposal, proposal, proposed_types
from berthing._model.stored import Limits, Model

DIRECTIONS = {"side": "normal", "end": "longitudinal"}  # of the velocity, by the approach

Velocities = dict[str, tuple[str, float]]  # each with its name, by code


def curve_name(choice: Choice, candidate: str | None = None) -> tuple[str, dict[str, object]]:
    """A template, and its values but for the coverage."""
    if choice.own:
        return words.BERTH_CURVE, {"berth": choice.berth, "n": choice.own.site.n}
    if candidate:
        return words.CANDIDATE_CURVE, {"name": candidate_name(candidate), "n": choice.sample.n}
    if choice.berth == UNMEASURED and choice.berths.stands_alone:
        return words.UNMEASURED_CURVE, {"n": choice.sample.n}
    return words.TYPE_CURVE, {"name": name_of(choice.name), "n": choice.sample.n}


def proposals(model: Model, ship_type: str) -> dict[str, Proposal]:
    names = [name for name in model.candidates if ship_type in proposed_types(model, name)]
    return {name: proposal(model, name, ship_type) for name in names}


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """`asked` is the curve that was asked for, and `direction` that of its velocities."""

    basis: Basis
    ship_type: str
    tonnage: Size
    approach: str
    coverage: float
    confidence: float
    extrapolate: bool
    asked: Choice | None = None
    direction: str | None = None
    proposal: Proposal | None = None

    @property
    def _model(self) -> Model:
        return self.basis.study.model

    def size_in(self, index: str) -> float:
        factor = self._model.tonnage(self.ship_type).factor(self.tonnage.kind, index)
        return self.tonnage.value * (factor or 1)

    @property
    def size(self) -> float:
        """In the tonnage that the curve is on."""
        return self.size_in(
            self._model.size_index(self.asked.name if self.asked else self.ship_type)
        )

    def _objection_to_size(self, choice: Choice) -> str | None:
        if choice.covers(self.size):
            return None
        size = tonnage(self.size, choice.group.size_index)
        outside = say(
            words.OUTSIDE_DATA, size=size, name=name_of(choice.name), range=choice.size_range
        )
        if not self.extrapolate:
            return outside
        velocity = choice.curve.quantile(self.size, max(self.coverage, caveats.USUAL_COVERAGE))
        low, high = choice.plausible_m_s
        if low <= velocity <= high:
            return None
        return joined([outside, say(words.STEEP, velocity=100 * velocity)])

    @cached_property
    def objection(self) -> str | None:
        """Why the curve does not apply."""
        name = name_of(self.ship_type)
        if self.direction and self.direction != DIRECTIONS[self.approach]:
            return say(words.MEASURED_OTHERWISE[self.direction], name=name)
        return self._objection_to_size(self.asked) if self.asked else say(words.NO_FIT, name=name)

    @property
    def choice(self) -> Choice | None:
        return None if self.objection else self.asked

    @cached_property
    def bound_m_s(self) -> float | None:
        if self.choice is None or (self.proposal and self.proposal.steps):
            return None
        return self.choice.upper_bound(self.size, self.coverage, self.confidence)

    @property
    def _bound_to_compare(self) -> float | None:
        """A sheet has none for a candidate, since the page would double in size to hold them."""
        return None if self.proposal else self.bound_m_s

    def _is_measured_this_way(self, name: str) -> bool:
        group = self._model.groups.get(name)
        return bool(group and group.fit and group.direction == DIRECTIONS[self.approach])

    @cached_property
    def in_use_m_s(self) -> Limits | None:
        if self.approach == "end" and not self._is_measured_this_way(self.ship_type):
            return None
        size = self.size_in(self._model.size_index(self.ship_type))
        return self._model.range_in_use(self.ship_type, size)

    def coverage_of(self, velocity_m_s: float | None) -> float | None:
        if self.choice is None or not velocity_m_s:
            return None
        return self.choice.curve.coverage(self.size, velocity_m_s)

    def _on(self, choice: Choice, candidate: str | None = None) -> tuple[str, float]:
        template, values = curve_name(choice, candidate)
        velocity = choice.curve.quantile(self.size_in(choice.group.size_index), self.coverage)
        return say(template, coverage=self.coverage, **values), velocity

    def _of_the_curve(self, choice: Choice) -> Velocities:
        found = {"curve": self._on(choice, self.proposal.candidate if self.proposal else None)}
        bound = None if choice.withholds_bound(self.coverage) else self._bound_to_compare
        if bound and bound <= choice.plausible_m_s[1]:
            name = say(words.BOUND, coverage=self.coverage, confidence=self.confidence)
            found["upper_bound"] = name, bound
        if self._is_measured_this_way(choice.name) or choice.name == ALL:
            general = choose(self._model, choice.name)
            if general.curve != choice.curve:
                found["general"] = self._on(general)
        return found

    def _of_all_types(self) -> Velocities:
        if self.approach == "end" or not self._model.has_fit(ALL):
            return {}
        pooled = choose(self._model, ALL)
        name, velocity = self._on(pooled)
        low, high = pooled.plausible_m_s
        if pooled.covers(self.size_in("dwt")):
            return {"all_types": (name, velocity)}
        if low <= velocity <= high:
            return {"all_types": (say(words.BEYOND_ITS_SIZES, name=name), velocity)}
        return {}

    def _proposed(self, one: Proposal) -> tuple[str, float] | None:
        size = self.size_in(one.size_index)
        if one.direction != DIRECTIONS[self.approach]:
            return None
        if step := one.step_at(size):
            return say(words.CANDIDATE_STEP, name=candidate_name(one.candidate)), step.velocity_m_s
        if one.choice and not one.steps and one.choice.covers(size):
            return self._on(one.choice, one.candidate)
        return None

    def _of_candidates(self) -> Velocities:
        found = {}
        if self.proposal and self.proposal.steps:
            found["step"] = self._proposed(self.proposal)
        for name, one in proposals(self._model, self.ship_type).items():
            is_asked = self.proposal and name == self.proposal.candidate
            if name in self.basis.settings.compared_candidates and not is_asked:
                found[name] = self._proposed(one)
        return {code: velocity for code, velocity in found.items() if velocity}

    def _of_practice(self) -> Velocities:
        facts = self.basis.types[self.ship_type].facts
        found = {}
        if facts["least_m_s"]:
            name = say(words.PRACTICE, source=facts["least_source"])
            found["practice"] = name, facts["least_m_s"]
        in_use = zip(words.IN_USE.items(), self.in_use_m_s or (), strict=False)
        found |= {code: (name, velocity) for (code, name), velocity in in_use}
        for curve in self.basis.brolsma if self.approach == "side" else ():
            if velocity := curve.velocity_m_s(self.size_in("dwt")):
                found[f"brolsma_{curve.code}"] = say(words.BROLSMA, name=curve.name), velocity
        return found

    @cached_property
    def velocities(self) -> Velocities:
        """`curve` is there only if it applies."""
        fitted = self._of_the_curve(self.choice) if self.choice else self._of_all_types()
        return fitted | self._of_candidates() | self._of_practice()

    @property
    def read_at_dwt(self) -> str:
        """Empty where no velocity was read at a converted DWT."""
        if self.tonnage.kind == "dwt" or self.approach == "end":
            return ""
        in_dwt = Size("dwt", self.size_in("dwt"))
        return say(words.READ_AT_DWT, given=self.tonnage.text, size=in_dwt.text)

    def caveats_of_the_fit(self) -> list[str]:
        if (choice := self.choice) is None:
            return []
        return [
            *caveats.of_the_rows(choice),
            *caveats.of_the_berths(choice),
            *caveats.of_the_size(choice, self.size),
            *caveats.of_the_velocity(choice, self.size, self.coverage, self._bound_to_compare),
        ]
