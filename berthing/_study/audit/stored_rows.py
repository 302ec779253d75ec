"""The rows behind a study's results, and those that other parameters would have given it."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np
import pandas as pd

from berthing._config import paths
from berthing._config.params import Params
from berthing._config.selection import Selection
from berthing._dataset.blocks import Block
from berthing._dataset.columns import COLUMNS
from berthing._dataset.convert import convert_tonnage
from berthing._dataset.processed import read_blocks, read_measurements, typed
from berthing._dataset.selection import select_among
from berthing._dataset.withholding import withheld
from berthing._language.errors import BerthingError
from berthing._language.text import joined, say
from berthing._tables.results import read_table


@dataclass(frozen=True)
class Dataset:
    """Rows, with the summary blocks that carry those without a velocity."""

    rows: pd.DataFrame
    blocks: list[Block]

    def of(self, campaigns: Collection[str]) -> Self:
        rows = self.rows[self.rows["campaign"].isin(list(campaigns))]
        return type(self)(rows, [one for one in self.blocks if one.campaign in campaigns])

    def with_those_of(self, others: Iterable["Dataset"]) -> Self:
        parts: list[Dataset] = [self, *(one for one in others if len(one.rows))]
        rows = pd.concat([one.rows for one in parts], ignore_index=True)
        return type(self)(rows, [block for one in parts for block in one.blocks])


def _without_withheld(rows: pd.DataFrame, params: Params) -> pd.DataFrame:
    from berthing._dataset.assemble import Validated  # slow to import, and seldom needed

    shown, _ = withheld(Validated(rows, [], [], {}, []), params)
    return shown.rows


class StoredRows:
    """measurements.csv lacks the rows that the main selection left out, and has its tonnages
    converted. Where that matters, a campaign is read again from its raw table.
    """

    def __init__(self, folder: Path, params: Params) -> None:
        self._folder = folder
        self._params = params
        self._read_again: dict[str, Dataset] = {}
        self.as_written = read_measurements(folder)
        self.campaigns = read_table("campaigns", folder).set_index("campaign")
        self.stored = Dataset(typed(self.as_written, COLUMNS), read_blocks(folder))

    def _converts_alike(self, params: Params) -> bool:
        others = params.tonnages
        return all(others.get(name, own) == own for name, own in self._params.tonnages.items())

    def are_those_of(self, params: Params, selection: Selection) -> bool:
        """Whether these settings give the stored rows."""
        own, other = (
            one.model_dump(exclude={"type_directions"})
            for one in (self._params.selection, selection)
        )
        return own == other and self._converts_alike(params)

    def _is_whole(self, campaign: str) -> bool:
        """The first release stored no year, which a selection may ask for."""
        counts = self.campaigns.loc[campaign]
        return bool(counts["rows_read"] == counts["n"]) and "year" in self.as_written

    def _require_same_rows(self, campaign: str, rows: pd.DataFrame) -> None:
        stored = self.stored.of([campaign]).rows.set_index("id")[["dwt", "velocity_m_s"]]
        again = rows.set_index("id").reindex(stored.index)[list(stored)]
        is_same = np.allclose(stored, again, rtol=1e-7, atol=0, equal_nan=True)
        if not is_same or len(rows) != self.campaigns.loc[campaign, "rows_read"]:
            raise BerthingError(say("Its table no longer gives the rows of the results."))

    def _from_raw(self, campaign: str) -> Dataset:
        # Slow to import, and seldom needed.
        from berthing._dataset.campaigns import stored_campaign
        from berthing._dataset.folders import open_folder
        from berthing._dataset.summary import note864_block

        stored = open_folder(self._folder / paths.RAW / campaign)
        rows = stored_campaign(stored, self._params).rows
        self._require_same_rows(campaign, rows)
        summed = stored.source.note864_summary
        blocks = (note864_block(rows, name, stored.name, self._folder) for name in summed)
        return Dataset(rows, [block for block, _ in blocks if block])

    def _reconverted(self, campaign: str, params: Params) -> Dataset:
        if campaign not in self._read_again:
            try:
                self._read_again[campaign] = self._from_raw(campaign)
            except BerthingError as error:
                lead = say("The campaign {name} cannot be read again.", name=campaign)
                cause = error.problems[0].message if error.problems else error.message
                raise BerthingError(joined([lead, cause])) from error
        found = self._read_again[campaign]
        rows = convert_tonnage(found.rows, self._params.tonnages | params.tonnages)
        return Dataset(rows, found.blocks)

    def _unselected(self, params: Params, campaigns: list[str]) -> Dataset:
        hidden = params.publish.withhold
        is_alike = self._converts_alike(params) and hidden == self._params.publish.withhold
        whole = list(filter(self._is_whole, campaigns)) if is_alike else []
        if whole == campaigns:
            return self.stored.of(whole)
        if hidden:  # the code of a withheld berth depends on the rows of every campaign
            whole = []
        others = (self._reconverted(name, params) for name in campaigns if name not in whole)
        found = self.stored.of(whole).with_those_of(others)
        return Dataset(_without_withheld(found.rows, params), found.blocks) if hidden else found

    def under(self, params: Params, selection: Selection, campaigns: Iterable[str]) -> Dataset:
        """What these campaigns give. One that the study lacks gives nothing."""
        held = [name for name in campaigns if name in self.campaigns.index]
        if self.are_those_of(params, selection):
            return self.stored.of(held)
        found = self._unselected(params, held)
        if not len(found.rows):
            return found
        kept = select_among(found.rows, found.blocks, selection, params.conditions)
        return Dataset(found.rows[kept.keep], kept.blocks)
