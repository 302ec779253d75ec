"""What `berthing fender` answers, and how it reads."""

import math
from dataclasses import dataclass

from berthing._answers.readable import Readable, hidden, optional
from berthing._language.layout import Block, Facts, Table
from berthing._language.names import name_of
from berthing._language.numbers import chance
from berthing._language.text import say
from berthing._questions.velocity.answer import in_use_words

_VARIABLES = {
    "p_vb": say("Berthing velocity"),
    "dwt": say("Ship's size"),
    "p_dt": say("Displacement"),
    "p_cm": say("Added mass coefficient"),
    "p_ce": say("Eccentricity coefficient"),
    "z": say("Fender's quality"),
}


def _unless_zero(value: float | None, spec: str) -> str | None:
    return format(value, spec) if value else None


@dataclass(frozen=True, kw_only=True)
class Fender(Readable):
    """`failure_probability` is per berthing, and `beta` is its safety index.

    Over a service life, a berth's effect and a fender's quality stay the same.
    `independent_probability` is what berthings would give if they did not.
    """

    energy_kn_m: float
    beta: float | None
    failure_probability: float
    method: str
    velocity_model: str
    sensitivities: dict[str, float] | None = optional()
    standard_error: float | None = optional()
    draws: int | None = optional()
    seed: int | None = optional()
    share_outside_fit: float | None = optional()
    in_use_m_s: list[float] | None = optional()
    nominal_energy_kn_m: float | None = optional()
    safety_factor: float | None = optional()
    service_life_berthings: float | None = optional()
    service_life_probability: float | None = optional()
    fast_berth_probability: float | None = optional()
    independent_probability: float | None = optional()
    expected_failures: float | None = optional()
    _energy_sought: bool = hidden(False)

    def _probability(self) -> str:
        """Where no draw fails, or every one, the rule of three bounds it."""
        if self.draws and self.failure_probability == 0:
            return say("under {limit}", limit=format(3 / self.draws, ".1g"))
        if self.draws and self.failure_probability == 1:
            return say("over {limit}", limit=format(1 - 3 / self.draws, ".10g"))
        return chance(self.failure_probability)

    def _method(self) -> str:
        if self.draws is None:
            return "FORM"
        return say(
            "Monte Carlo, {draws:,} draws with the seed {seed}", draws=self.draws, seed=self.seed
        )

    def _safety_factor(self) -> str | None:
        if self.safety_factor is None:
            return None
        return say(
            "{factor:.2f}, over the design ship's {energy:,.1f} kN·m",
            factor=self.safety_factor,
            energy=self.nominal_energy_kn_m,
        )

    def _facts(self) -> Facts:
        fast = self.fast_berth_probability
        return Facts(
            [
                (say("The same at a fast berth (1 in 20)"), None if fast is None else chance(fast)),
                (say("Expected overloads"), _unless_zero(self.expected_failures, ".3g")),
                (say("Safety index"), None if self.beta is None else f"{self.beta:.3f}"),
                (say("Standard error"), _unless_zero(self.standard_error, ".2g")),
                (say("Safety factor"), self._safety_factor()),
                (say("Velocities"), name_of(self.velocity_model)),
                (say("In use"), in_use_words(self.in_use_m_s)),
                (say("Method"), self._method()),
            ]
        )

    def _blocks(self) -> list[Block]:
        energy = self.energy_kn_m
        blocks: list[Block] = [
            say(
                "A fender of {energy:,.1f} kN·m is overloaded with a probability of {probability} "
                "per berthing.",
                energy=math.ceil(10 * energy) / 10 if self._energy_sought else energy,
                probability=self._probability(),
            )
        ]
        if self.service_life_probability is not None:
            blocks.append(
                say(
                    "In a service life of {count:,.0f} berthings, it is overloaded at least once "
                    "with a probability of {probability}.",
                    count=self.service_life_berthings,
                    probability=chance(self.service_life_probability),
                )
            )
        blocks.append(self._facts())
        if alphas := self.sensitivities:
            rows = [(name, f"{alphas[code]:+z.3f}") for code, name in _VARIABLES.items()]
            blocks.append(Table([say("Variable"), say("Sensitivity")], rows))
        return blocks
