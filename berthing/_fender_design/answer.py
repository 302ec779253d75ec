"""The answer of `design`."""

from dataclasses import dataclass

from berthing._answers.readable import Readable, hidden, optional
from berthing._fender_design import words
from berthing._fender_design.catalogue import Product
from berthing._fender_design.formulas import METHODS
from berthing._fender_design.quantities import ORIGINS, QUANTITIES, Input, digits, with_unit
from berthing._fender_design.reliability import ReliabilityCheck
from berthing._language.layout import Block, Facts, Table
from berthing._language.numbers import share
from berthing._language.text import joined, listed, say
from berthing._stats.scatter import Curve

NOT_THE_STANDARD = say(
    "This calculation is not the technical standard itself. Check it against the standard that "
    "applies."
)
CONDITION_HEADINGS = (
    say("Design quantity"),
    say("Symbol"),
    say("Value"),
    say("Unit"),
    say("Origin"),
)
REFERENCE_HEADINGS = (say("Velocity"), "V (m/s)", say("Coverage"), "E (kN·m)", "Ereq (kN·m)")


@dataclass(frozen=True)
class Reference:
    """A velocity to compare, with the energy that it would need."""

    code: str
    name: str
    velocity_m_s: float
    coverage: float | None
    energy_kn_m: float
    required_energy_kn_m: float


@dataclass(frozen=True)
class CheckedFender:
    """The given fender, or the catalogue's smallest that suffices. If none does, its largest."""

    name: str | None
    energy_kn_m: float
    reaction_kn: float | None
    design_reaction_kn: float | None
    utilisation: float
    suffices: bool


@dataclass(frozen=True, kw_only=True)
class Design(Readable):
    """A conventional fender design, with the evidence for its velocity.

    `coverage` is that of `velocity_m_s`, or None where no measurement fits. `upper_bound_m_s`
    bounds the curve's velocity, also where another is given. `inputs` marks each input as given,
    tabulated, assumed or fitted, and `calculated` has every step's result.
    """

    ship_type: str
    tonnage: float
    tonnage_kind: str
    ship: str
    project: str | None
    method: str
    velocity_m_s: float
    coverage: float | None
    upper_bound_m_s: float | None
    in_use_m_s: list[float] | None
    displacement_t: float
    lpp_m: float
    beam_m: float
    draft_m: float
    cb: float
    cm: float
    ce: float
    energy_kn_m: float
    required_energy_kn_m: float
    fender: CheckedFender | None
    allowable_velocity_m_s: float | None
    allowable_coverage: float | None
    inputs: dict[str, Input]
    calculated: dict[str, float]
    references: list[Reference]
    reliability: ReliabilityCheck | None
    sources: list[str]
    sheet: str | None = optional()
    _curve: tuple[Curve, float] | None = hidden()  # with the size that it is read at
    _catalogue: list[Product] | None = hidden()

    @property
    def _values(self) -> dict[str, float]:
        return {name: one.value for name, one in self.inputs.items()} | self.calculated

    def _result(self) -> list[tuple[str, str]]:
        """The sheets' summary."""
        values, fender = self._values, self.fender

        def facts(*names: str) -> list[tuple[str, str]]:
            return [
                (QUANTITIES[name].label, with_unit(name, values[name]))
                for name in names
                if name in values
            ]

        found = facts("required_energy_kn_m", "energy_kn_m", "velocity_m_s")
        found.append(
            (
                words.VELOCITY_COVERAGE,
                words.NOT_KNOWN if self.coverage is None else share(self.coverage),
            )
        )
        if fender is None:
            return found
        found += [(words.FENDER, fender.name)] if fender.name else []
        found += facts("fender_energy_kn_m")
        found.append((words.VERDICT, words.SUFFICES if fender.suffices else words.FALLS_SHORT))
        found += facts("design_reaction_kn", "allowable_velocity_m_s")
        return found + (
            []
            if self.allowable_coverage is None
            else [(words.ALLOWABLE_COVERAGE, share(self.allowable_coverage))]
        )

    def _conditions(self) -> list[list[str]]:
        return [
            [
                QUANTITIES[name].label,
                QUANTITIES[name].symbol,
                digits(name, one.value),
                QUANTITIES[name].unit,
                joined([ORIGINS[one.origin], one.note], ": "),
            ]
            for name, one in self.inputs.items()
        ]

    def _references(self) -> list[list[str]]:
        return [
            [
                one.name,
                digits("velocity_m_s", one.velocity_m_s),
                "–" if one.coverage is None else share(one.coverage),
                digits("energy_kn_m", one.energy_kn_m),
                digits("energy_kn_m", one.required_energy_kn_m),
            ]
            for one in self.references
        ]

    def _blocks(self) -> list[Block]:
        coefficients = listed(
            f"{QUANTITIES[name].symbol} = {digits(name, self._values[name])}"
            for name in ("cb", "cm", "ce")
        )
        about = [
            (say("Design ship"), self.ship),
            (say("Method"), METHODS[self.method]),
            (say("Coefficients"), coefficients),
            (say("Project"), self.project),
        ]
        # The names are long, so the terminal puts them last.
        references = [[*row[1:], row[0]] for row in (REFERENCE_HEADINGS, *self._references())]
        blocks: list[Block] = [
            Facts([*self._result(), *about]),
            "",
            Table(CONDITION_HEADINGS, self._conditions()),
            "",
            Table(references[0], references[1:]),
            "",
        ]
        if self.reliability:
            blocks.append(joined([say("Reliability check"), self.reliability.explanation], ": "))
        if words.KDS_SOURCE in self.sources:
            blocks.append(words.KDS_SOURCE)
        return blocks + (
            [say("Wrote the calculation sheet {file}.", file=self.sheet)] if self.sheet else []
        )

    def _failure(self) -> str | None:
        if self._catalogue and self.fender and not self.fender.suffices:
            return say(
                "No fender in the catalogue suffices: {required:,.1f} kN·m is required, and its "
                "largest has {largest:,.1f} kN·m.",
                required=self.required_energy_kn_m,
                largest=self.fender.energy_kn_m,
            )
        return None
