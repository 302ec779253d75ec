"""Our stages, as dvc.yaml declares them. A study's own leave no receipt, and are not here."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from berthing._config import paths
from berthing._config.records import read_yaml
from berthing._language.errors import BerthingError
from berthing._language.text import say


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

    @property
    def outputs(self) -> list[str]:
        return [*self.tracked, *self.built]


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
    """In the order in which they run."""
    if not (study / paths.PIPELINE).is_file():
        return {}
    try:
        declared = read_yaml(study / paths.PIPELINE)["stages"]
        return {name: stage for name in declared if (stage := _stage(name, declared[name]))}
    except (KeyError, TypeError, AttributeError) as error:
        raise BerthingError(
            say("dvc.yaml is damaged. `dvc status` says where. Mend it, or restore it from Git.")
        ) from error


def missing_code(study: Path) -> list[str]:
    """What our stages depend on, and the study lacks. Each release has its own code folders."""
    deps = {dep for stage in declared_stages(study).values() for dep in stage.deps}
    code = [dep for dep in deps if dep.startswith(("berthing/", "stages/"))]
    return sorted(dep for dep in code if not (study / dep).exists())
