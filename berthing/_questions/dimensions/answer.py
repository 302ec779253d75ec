"""What `berthing dimensions` answers, and how it reads."""

from dataclasses import dataclass, field

from berthing._answers.readable import Readable, optional
from berthing._language.layout import Block, Facts
from berthing._language.names import code_name, name_of
from berthing._language.numbers import tonnage
from berthing._language.text import joined, listed, say

OUTPUTS = {
    "parallel_body_length": "parallel_body_m",
    "frontal_wind_area": "frontal_area_m2",
    "lateral_wind_area": "lateral_area_m2",
}


@dataclass(frozen=True, kw_only=True)
class Dimensions(Readable):
    """A dimension is None where there is no fit for it. `fits` are those of a user's own ships."""

    ship_type: str
    size: float
    size_index: str
    coverage: float
    loading: str | None = optional()
    parallel_body_m: float | None = None
    frontal_area_m2: float | None = None
    lateral_area_m2: float | None = None
    parallel_body_to_lpp: float | None = None
    parallel_body_from_lpp_m: float | None = optional()
    formulas: dict[str, str] = field(default_factory=dict)
    fits: dict[str, dict[str, float]] | None = optional()

    def _blocks(self) -> list[Block]:
        facts: list[tuple[str, str | None]] = [
            (
                name_of(quantity),
                joined(
                    [
                        f"{value:,.1f} {'m' if output.endswith('_m') else 'm²'}",
                        self.formulas[output],
                    ],
                    " = ",
                ),
            )
            for quantity, output in OUTPUTS.items()
            if (value := getattr(self, output)) is not None
        ]
        if ratio := self.parallel_body_to_lpp:
            length = (
                f"{self.parallel_body_from_lpp_m:.1f} m = " if self.parallel_body_from_lpp_m else ""
            )
            facts.append((say("Parallel body by its ratio to Lpp"), f"{length}{ratio:g} * Lpp"))
        ship = [
            code_name(self.ship_type),
            tonnage(self.size, self.size_index),
            code_name(self.loading or ""),
        ]
        covered = say(
            "{coverage:g}% of such ships stay within these values", coverage=self.coverage
        )
        return [Facts([*facts, (say("Ship"), listed(ship)), (say("Coverage"), covered)])]


def about(quantity: str, text: str) -> str:
    return joined([name_of(quantity), text], ": ")
