"""What a ship type's bounds need to come within a margin."""

from dataclasses import dataclass
from functools import cached_property

from berthing._config.tonnage import ALL
from berthing._model.stored import Model
from berthing._stats.berths import Berths
from berthing._stats.planning import Survey, berthings_at_one_berth


@dataclass(frozen=True)
class Planner:
    """`known` is None for a type without a fit. It is then planned with all types' scatter."""

    known: Berths | None
    scatter_from: Berths
    rows_per_berth: int
    coverage: float
    confidence: float

    @cached_property
    def survey(self) -> Survey:
        assert self.scatter_from.line
        return Survey(
            self.known, self.scatter_from.line, self.rows_per_berth, self.coverage, self.confidence
        )

    def at_one_berth(self, margin_percent: float) -> int | None:
        return berthings_at_one_berth(
            self.scatter_from.sites, margin_percent, self.coverage, self.confidence
        )


def planner(
    model: Model, name: str, rows_per_berth: int, coverage: float, confidence: float
) -> Planner | None:
    """None where not even all types together show how much berths differ."""

    def usable(group_name: str) -> Berths | None:
        group = model.groups.get(group_name)
        berths = model.berths_of(group) if group and group.fit else None
        return berths if berths and berths.line and berths.sites.has_scatter else None

    known = usable(name)
    source = known or usable(ALL)
    return Planner(known, source, rows_per_berth, coverage, confidence) if source else None
