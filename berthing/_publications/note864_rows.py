"""Note 864's own rows and settings, whatever the study has added or changed."""

from pathlib import Path

import pandas as pd

from berthing._config import paths
from berthing._config.params import FitRules
from berthing._config.records import Record, VersionedRecord, read_record
from berthing._config.ship_types import TonnageFactors
from berthing._config.tonnage import Tonnage
from berthing._dataset.blocks import Block, missing_sums
from berthing._dataset.convert import RECORDED, convert_tonnage
from berthing._dataset.printed import printed
from berthing._dataset.summary import printed_summary
from berthing._model.groups import Group, form_groups

# The note fits a slope wherever the sizes differ at all.
_RULES = FitRules(
    min_rows=3, min_rows_for_slope=3, min_size_ratio=1.001, min_berths=2, few_rows=0, few_berths=0
)


class SizeErratum(Record):
    ship_type: str
    number: int
    old: int
    new: int


class Settings(VersionedRecord):
    coverages: list[float]
    ship_types: dict[str, TonnageFactors]
    size_errata: list[SizeErratum]

    @property
    def tonnages(self) -> dict[str, Tonnage]:
        return {name: factors.tonnage for name, factors in self.ship_types.items()}


def note864_settings(study: Path = Path()) -> Settings:
    return read_record(study / paths.PUBLISHED / "note864" / "settings.yaml", Settings)


def note864_rows(settings: Settings) -> pd.DataFrame:
    rows = printed("note864", "appendix_a")
    tonnages = settings.tonnages
    for erratum in settings.size_errata:
        cell = (rows["ship_type"] == erratum.ship_type) & (rows["no"] == erratum.number)
        rows.loc[cell & (rows["tonnage"] == erratum.old), "tonnage"] = erratum.new
    units = rows["tonnage_unit"].str.lower()
    recorded = {column: rows["tonnage"].where(units == kind) for kind, column in RECORDED.items()}
    rows = convert_tonnage(rows.assign(**recorded), tonnages)
    no_port = pd.Series(index=rows.index, dtype="str")
    return rows.assign(velocity_m_s=rows["velocity_cm_s"] / 100, port=no_port, direction="unknown")


def note864_groups(rows: pd.DataFrame, settings: Settings) -> dict[str, Group]:
    gaps = rows[rows["velocity_m_s"].isna()].drop_duplicates("ship_type")
    blocks = [
        Block(campaign, name, missing_sums(rows[rows["ship_type"] == name], *printed_summary(name)))
        for campaign, name in zip(gaps["campaign"], gaps["ship_type"], strict=True)
    ]
    return {group.name: group for group in form_groups(rows, blocks, settings.tonnages, _RULES, {})}
