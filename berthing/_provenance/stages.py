"""Our stages, as dvc.yaml declares them. A study's own leave no receipt, and are not here."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from berthing._config import paths
from berthing._config.records import read_yaml


@dataclass(frozen=True)
class Stage:
    """`tracked` outputs are kept in Git, and `built` ones are not. Neither lists the receipt."""

    name: str
    deps: list[str]
    params: list[str]
    tracked: list[str]
    built: list[str]
    receipt: Path

    @property
    def is_last(self) -> bool:
        return self.receipt == paths.PROVENANCE


def _stage(name: str, declared: dict[str, Any]) -> Stage | None:
    cached = {
        path: options.get("cache", True)
        for entry in (*declared.get("outs", []), *declared.get("metrics", []))
        for path, options in ({entry: {}} if isinstance(entry, str) else entry).items()
    }
    for receipt in (paths.RECEIPTS / f"{name}.json", paths.PROVENANCE):
        if cached.pop(receipt.as_posix(), None) is not None:
            tracked = [path for path in cached if not cached[path]]
            built = [path for path in cached if cached[path]]
            deps, params = declared["deps"], declared.get("params", [])
            return Stage(name, deps, params, tracked, built, receipt)
    return None


def declared_stages(study: Path) -> dict[str, Stage]:
    if not (study / paths.PIPELINE).is_file():
        return {}
    declared = read_yaml(study / paths.PIPELINE)["stages"]
    return {name: stage for name in declared if (stage := _stage(name, declared[name]))}
