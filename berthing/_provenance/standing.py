"""Whether stored results belong to the inputs beside them, by the rule of their own release.

`state` asks more of the folder: there, results of an earlier release are stale too.
"""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from berthing._config import paths
from berthing._provenance.fingerprints import INPUTS, RESULT_FILES, text_checksum, version_of
from berthing._provenance.state import changed_parts, code_release, recorded

FIRST_RELEASE = "0.1.0"
_FIRST_PACKAGES = (
    "_base _stats _engineering _intake _dataset _answers _analysis _comparison _figures _report"
)
_FIRST_PARTS: dict[str, tuple[Path | str, ...]] = {
    "raw data": (paths.RAW,),
    "published tables": (paths.PUBLISHED,),
    "params.yaml": (paths.PARAMS,),
    "code": (*(f"berthing/{name}" for name in _FIRST_PACKAGES.split()), "stages", paths.PINS),
    "result files": RESULT_FILES,
}


@dataclass(frozen=True)
class Standing:
    """`fingerprints` are those of the last run, and empty if it did not finish. `changed` names
    the ones that no longer hold. `version` is None unless it names the result files as they are.
    """

    release: str | None
    version: str | None
    fingerprints: dict[str, str]
    changed: list[str]
    has_edited_version: bool = False

    def vouches_for(self, part: str) -> bool:
        """Whether the results were built from this input as it is."""
        return bool(self.fingerprints) and not {part, "result files"} & set(self.changed)

    @property
    def is_current(self) -> bool:
        return bool(self.fingerprints) and not (self.changed or self.has_edited_version)


def _first_checksum(study: Path, part: str) -> str:
    names = (name for path in _FIRST_PARTS[part] for name in paths.names_under(study, path))
    lines = (f"{name} {text_checksum(study / name)}" for name in names if not name.endswith(".dvc"))
    return hashlib.sha256("".join(lines).encode(errors="surrogateescape")).hexdigest()[:16]


def standing_of(study: Path) -> Standing:
    last = recorded(study)
    if not last:
        return Standing(code_release(study), None, {}, [])
    prints = last["fingerprints"]
    if "version" not in last:
        changed = [
            part for part in _FIRST_PARTS if prints.get(part) != _first_checksum(study, part)
        ]
        return Standing(FIRST_RELEASE, None, prints, changed)
    changed = changed_parts(study)
    version = str(last["version"])
    release = version.partition("+")[0] if "code" in changed else code_release(study)
    is_true = version == version_of(release or "", {name: str(prints.get(name)) for name in INPUTS})
    names_results = is_true and "result files" not in changed
    return Standing(release, version if names_results else None, prints, changed, not is_true)
