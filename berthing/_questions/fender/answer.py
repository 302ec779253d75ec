"""What `berthing fender` answers, and how it reads."""

from dataclasses import dataclass

from berthing._answers.readable import Readable, optional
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

    def _blocks(self) -> list[Block]:
        probability = chance(self.failure_probability)
        if self.draws and self.failure_probability in (0, 1):
            probability = (
                say("over {limit}", limit=format(1 - 3 / self.draws, ".10g"))
                if self.failure_probability
                else say("under {limit}", limit=format(3 / self.draws, ".1g"))
            )
        blocks: list[Block] = [
            say(
                "A fender of {energy:,.1f} kN·m is overloaded with a probability of {probability} "
                "per berthing.",
                energy=self.energy_kn_m,
                probability=probability,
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
        method = (
            "FORM"
            if self.draws is None
            else say(
                "Monte Carlo, {draws:,} draws with the seed {seed}",
                draws=self.draws,
                seed=self.seed,
            )
        )
        fast = self.fast_berth_probability
        facts = [
            (say("The same at a fast berth (1 in 20)"), None if fast is None else chance(fast)),
            (
                say("Expected overloads"),
                (self.expected_failures and f"{self.expected_failures:.3g}") or None,
            ),
            (say("Safety index"), self.beta and f"{self.beta:.3f}"),
            (say("Standard error"), (self.standard_error and f"{self.standard_error:.2g}") or None),
            (
                say("Safety factor"),
                self.safety_factor
                and say(
                    "{factor:.2f}, over the design ship's {energy:,.1f} kN·m",
                    factor=self.safety_factor,
                    energy=self.nominal_energy_kn_m,
                ),
            ),
            (say("Velocities"), name_of(self.velocity_model)),
            (say("In use"), in_use_words(self.in_use_m_s)),
            (say("Method"), method),
        ]
        blocks.append(Facts(facts))
        if alphas := self.sensitivities:
            blocks.append(
                Table(
                    [say("Variable"), say("Sensitivity")],
                    [(name, f"{alphas[code]:+z.3f}") for code, name in _VARIABLES.items()],
                )
            )
        return blocks
