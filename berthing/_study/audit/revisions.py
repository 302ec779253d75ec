"""The results of a Git revision or of the folder, and what changed between two, by key."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import pandas as pd

from berthing._config import paths
from berthing._config.records import parse_yaml
from berthing._config.tonnage import Tonnage
from berthing._dataset.columns import TEXT_COLUMNS
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._model.choice import within
from berthing._model.stored import round_sizes
from berthing._stats.power_law import PowerLaw
from berthing._tables.csv_files import Row, from_csv, records

_SHOWN = ["id", "campaign", "ship_type", "dwt", "gt", "velocity_m_s"]
_NEGLIGIBLE = 1e-7  # model.json has eight digits


def _flat(value: Any, name: str = "") -> dict[str, Any]:
    if not isinstance(value, dict):
        return {name: value}
    nested = (_flat(item, f"{name}.{key}".lstrip(".")) for key, item in value.items())
    return {key: item for part in nested for key, item in part.items()}


@dataclass(frozen=True)
class Results:
    """Only what every release has stored, so that any two revisions can be compared."""

    rows: pd.DataFrame
    params: dict[str, Any]
    groups: dict[str, Row]
    fits: dict[str, PowerLaw]
    tonnages: dict[str, Tonnage]
    version: str | None

    @classmethod
    def read(cls, content: Callable[[Path], bytes], where: str) -> Self:
        try:
            rows = from_csv(content(paths.MEASUREMENTS_CSV), TEXT_COLUMNS).set_index(
                "id", drop=False
            )
            model = json.loads(content(paths.MODEL))
            groups = model["groups"]
            fits = {name: PowerLaw(**one["fit"]) for name, one in groups.items() if one["fit"]}
            tonnages = {name: Tonnage(**one) for name, one in model["tonnages"].items()}
        except BerthingError:
            raise
        except (FileNotFoundError, ValueError, KeyError, TypeError) as error:
            raise BerthingError(
                say(
                    "The results of {where} are missing or damaged. Run `berthing repro`.",
                    where=where,
                )
            ) from error
        try:
            version = json.loads(content(paths.PROVENANCE)).get("version")
        except (FileNotFoundError, ValueError):
            version = None
        return cls(
            rows,
            _flat(parse_yaml(content(paths.PARAMS), paths.PARAMS.name)),
            groups,
            fits,
            tonnages,
            version,
        )


def rows_only_in(these: Results, others: Results) -> list[Row]:
    return records(these.rows.loc[~these.rows.index.isin(others.rows.index), _SHOWN])


def corrected(old: pd.DataFrame, new: pd.DataFrame) -> list[Row]:
    ids, columns = new.index.intersection(old.index), new.columns.intersection(old.columns)
    before, after = (frame.loc[ids, columns].astype(object) for frame in (old, new))
    differs = (before != after) & ~(before.isna() & after.isna())
    touched = differs.any(axis=1)
    return [
        {"id": now["id"], "column": column, "old": was[column], "new": now[column]}
        for was, now in zip(records(before[touched]), records(after[touched]), strict=True)
        for column in columns
        if was[column] != now[column]
    ]


def parameter_changes(old: Results, new: Results) -> list[Row]:
    pairs = ((name, old.params.get(name), new.params.get(name)) for name in new.params | old.params)
    return [{"name": name, "old": was, "new": now} for name, was, now in pairs if was != now]


def fit_changes(old: Results, new: Results) -> list[Row]:
    def described(results: Results, name: str) -> Row | None:
        if (group := results.groups.get(name)) is None:
            return None
        row = {key: group[key] for key in ("n", "n_from_summary", "size_index")}
        return row | {
            key: getattr(results.fits.get(name), key, None) for key in ("alpha", "beta", "xi")
        }

    pairs = ((name, described(old, name), described(new, name)) for name in new.groups | old.groups)
    return [{"group": name, "old": was, "new": now} for name, was, now in pairs if was != now]


def velocity_changes(old: Results, new: Results, coverages: list[float]) -> list[Row]:
    rows = []
    for name in (name for name in new.fits if name in old.fits):
        group, former, to_former = new.groups[name], old.groups[name], 1.0
        if former["size_index"] != group["size_index"]:
            to_former = new.tonnages[name].factor(group["size_index"], former["size_index"]) or 1
        for size in round_sizes(*group["sizes"]):
            for p in coverages:
                was, now = (
                    100 * old.fits[name].quantile(size * to_former, p),
                    100 * new.fits[name].quantile(size, p),
                )
                if abs(now / was - 1) > _NEGLIGIBLE:
                    rows.append(
                        {
                            "group": name,
                            "size": size,
                            "size_index": group["size_index"],
                            "coverage": p,
                        }
                        | {"old_cm_s": was, "new_cm_s": now, "change_cm_s": now - was}
                        | {"change_percent": 100 * (now / was - 1)}
                        | {"old_extrapolated": not within(size * to_former, former["sizes"])}
                    )
    return rows
