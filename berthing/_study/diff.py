"""What changed between a Git revision's results and those in the folder, by key."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from berthing._dataset.columns import TEXT_COLUMNS
from berthing._files import paths
from berthing._files.records import parse_yaml
from berthing._model.stored import Model, model_from_json, round_sizes
from berthing._provenance.state import stale_warnings
from berthing._study import git
from berthing._tables.csv_files import Row, from_csv, records
from berthing._words.errors import BerthingError
from berthing._words.text import say

_SHOWN = ["id", "campaign", "ship_type", "dwt", "gt", "velocity_m_s"]
_NEGLIGIBLE = 1e-7  # model.json has eight digits


@dataclass(frozen=True)
class _Results:
    rows: pd.DataFrame
    params: dict[str, Any]
    model: Model

    @classmethod
    def read(cls, content: Callable[[Path], bytes], where: str) -> "_Results":
        try:
            rows = from_csv(content(paths.MEASUREMENTS_CSV), TEXT_COLUMNS).set_index(
                "id", drop=False
            )
            model = model_from_json(json.loads(content(paths.MODEL)))
        except BerthingError:
            raise
        except (FileNotFoundError, ValueError, KeyError) as error:
            raise BerthingError(
                say(
                    "The results {where} are missing or damaged. Run `berthing repro`.", where=where
                )
            ) from error
        return cls(rows, _flat(parse_yaml(content(paths.PARAMS), paths.PARAMS.name)), model)


def _flat(value: Any, name: str = "") -> dict[str, Any]:
    if not isinstance(value, dict):
        return {name: value}
    nested = (_flat(item, f"{name}.{key}".lstrip(".")) for key, item in value.items())
    return {key: item for part in nested for key, item in part.items()}


def _corrected(old: pd.DataFrame, new: pd.DataFrame) -> list[Row]:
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


def _fit_changes(old: Model, new: Model) -> list[Row]:
    def described(model: Model, name: str) -> Row | None:
        group = model.groups.get(name)
        if group is None:
            return None
        row = {"n": group.n, "n_from_summary": group.n_from_summary, "size_index": group.size_index}
        return row | {key: getattr(group.fit, key, None) for key in ("alpha", "beta", "xi")}

    pairs = ((name, described(old, name), described(new, name)) for name in new.groups | old.groups)
    return [{"group": name, "old": was, "new": now} for name, was, now in pairs if was != now]


def _velocity_changes(old: Model, new: Model, coverages: list[float]) -> list[Row]:
    rows = []
    for name, group in new.groups.items():
        former = old.groups.get(name)
        if not (group.fit and former and former.fit):
            continue
        to_former = 1.0
        if former.size_index != group.size_index:
            to_former = new.tonnage(name).factor(group.size_index, former.size_index) or 1
        for size in round_sizes(*group.sizes):
            for p in coverages:
                was, now = (
                    100 * former.fit.quantile(size * to_former, p),
                    100 * group.fit.quantile(size, p),
                )
                if abs(now / was - 1) > _NEGLIGIBLE:
                    rows.append(
                        {"group": name, "size": size, "size_index": group.size_index, "coverage": p}
                        | {"old_cm_s": was, "new_cm_s": now, "change_cm_s": now - was}
                        | {"change_percent": 100 * (now / was - 1)}
                        | {
                            "old_extrapolated": not former.sizes[0]
                            <= size * to_former
                            <= former.sizes[1]
                        }
                    )
    return rows


def compare_with(study: Path, revision: str, coverages: list[float]) -> dict[str, Any]:
    if not git.in_repository(study):
        raise BerthingError(
            say("This study is no Git repository. Run `git init` and commit it first.")
        )
    commit = git.resolve(study, revision)
    if commit is None:
        raise BerthingError(
            say(
                "Git knows no revision {revision!r}. See `git log` and `git tag`.",
                revision=revision,
            )
        )
    old = _Results.read(lambda path: git.file_at(study, commit, path), f"of {revision}")
    new = _Results.read(lambda path: (study / path).read_bytes(), "in this folder")
    return {
        "revision": revision,
        "commit": commit,
        "added": records(new.rows.loc[~new.rows.index.isin(old.rows.index), _SHOWN]),
        "removed": records(old.rows.loc[~old.rows.index.isin(new.rows.index), _SHOWN]),
        "corrected": _corrected(old.rows, new.rows),
        "parameters": [
            {"name": name, "old": old.params.get(name), "new": new.params.get(name)}
            for name in new.params | old.params
            if old.params.get(name) != new.params.get(name)
        ],
        "fits": _fit_changes(old.model, new.model),
        "velocities": _velocity_changes(old.model, new.model, coverages),
        "warnings": stale_warnings(study),
    }
