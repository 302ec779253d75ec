"""A study's last results, as a witness of the rows that an earlier release read."""

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from berthing._config import paths
from berthing._config.files import read_json
from berthing._dataset.berthings import Campaign
from berthing._dataset.columns import BY_NAME
from berthing._dataset.convert import RECORDED
from berthing._dataset.folders import Stored
from berthing._dataset.processed import read_measurements
from berthing._language.errors import BerthingError
from berthing._tables.csv_files import read_csv, records

# Those that come from the table alone, and not from params.yaml or the rest of source.yaml.
_COMPARED = (
    *("ship_type", "berth", "port", "date", "velocity_m_s", "first_contact_m_s"),
    *("final_contact_m_s", "angle_deg", "tugs", "loading", "wind_m_s", "wave_height_m"),
    *("ship_name", "record_no"),
)


def _agree(then: pd.Series, now: pd.Series) -> pd.Series:
    if now.dtype == "str":
        return then.astype("str").fillna("") == now.fillna("")
    return pd.Series(
        np.isclose(then.astype(float), now.astype(float), 1e-7, 1e-11, True), now.index
    )


def _kept_headers(extra: pd.Series) -> pd.Series:
    return extra.fillna("{}").map(lambda text: str(list(json.loads(text))))


@dataclass(frozen=True)
class Witness:
    """`rows` are those of one campaign that the selection kept, by their ids."""

    rows_read: int
    rows: pd.DataFrame
    ship_types: list[str]

    def differing(self, stored: Stored, campaign: Campaign) -> list[str]:
        """The ids that are gone, new or read otherwise. A row with a newer correction is not."""
        now = campaign.rows.drop_duplicates("id").set_index("id")
        shared = now.index.intersection(self.rows.index)
        new, old = now.loc[shared], self.rows.loc[shared]
        same = pd.Series(True, shared)
        for name in _COMPARED:
            same &= _agree(old[name].astype(BY_NAME[name].dtype), new[name])
        same &= _kept_headers(old["extra"]) == _kept_headers(new["extra"])
        for kind, own in old.groupby("recorded_tonnage_kind")["recorded_tonnage"]:
            same[own.index] &= _agree(own, new.loc[own.index, RECORDED[kind]])
        found = list(shared[~same & _agree(old["corrections"], new["corrections"])])
        edited = {edit.row for edit in stored.edits}
        gone, added = self.rows.drop(shared), now.drop(shared)
        found += list(gone.index[~gone["source_row"].isin(edited)])
        added = added[~added["source_row"].isin(edited)]
        # The rows that the selection left out are known only by their number.
        has_more = len(added) > self.rows_read - len(self.rows)
        return found + list(added.index) if has_more else found


def witnesses(study: Path) -> dict[tuple[str, str], Witness]:
    """By a campaign's id and its table's checksum. A study that was never built has none."""
    try:
        rows = read_measurements(study).set_index("id")
        campaigns = records(
            read_csv(study / paths.TABLES / "campaigns.csv", ["campaign", "sha256"])
        )
        ship_types = list(read_json(study / paths.MODEL)["tonnages"])
        return {
            (one["campaign"], one["sha256"]): Witness(
                one["rows_read"], rows[rows["campaign"] == one["campaign"]], ship_types
            )
            for one in campaigns
        }
    except (BerthingError, KeyError):
        return {}
