"""What every ship of a design shares: a study's settings and tables, each read once."""

from dataclasses import dataclass
from functools import cached_property

from berthing._answers.study import Study
from berthing._config.sheet import SheetDefaults
from berthing._dataset.checked import Checked
from berthing._engineering.fleet import Fleet
from berthing._fender_design.ships.own_tables import own_tables
from berthing._fender_design.ships.types import ShipType, ship_types
from berthing._model.brolsma import BrolsmaCurve, brolsma_curves
from berthing._model.fleets import published_fleets

_TABLES_READ = (
    *("kds2024", "note309", "pianc2002", "pari2021:regressions", "note864:design_velocities"),
    "nagao2003:table1_container_variables",
)
_BEHIND_A_SUMMARY = ("note864:appendix_a", "note864:appendix_b")


@dataclass(frozen=True)
class Basis:
    study: Study

    @property
    def settings(self) -> SheetDefaults:
        return self.study.params.design_sheet

    @cached_property
    def types(self) -> dict[str, ShipType]:
        tonnages = self.study.model.tonnages
        own = own_tables(self.study.folder, tonnages, self.settings)
        return ship_types(tonnages, self.settings, self.study.folder, own)

    @cached_property
    def brolsma(self) -> list[BrolsmaCurve]:
        return brolsma_curves(self.study.folder)

    @cached_property
    def papers_fleet(self) -> Fleet:
        """Only its fender's quality is used, which is the same for every ship type."""
        return next(iter(published_fleets("container", self.study.folder).values()))

    @cached_property
    def proofreading(self) -> list[str]:
        """How much is checked of the measurements, and of the tables that a design reads."""
        checked = Checked.read(self.study.folder)
        names = [*(row["source"] for row in checked.campaigns.tables), *_TABLES_READ]
        if any(group.n_from_summary for group in self.study.model.groups.values()):
            names += _BEHIND_A_SUMMARY
        return checked.among(names).notes()
