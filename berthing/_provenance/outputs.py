"""Whether the files that people send on, such as the report, belong to the present results."""

from pathlib import Path

from berthing._config import paths
from berthing._provenance.fingerprints import checksum
from berthing._provenance.receipts import pictures_belong
from berthing._provenance.state import changed_parts, recorded


def is_built(study: Path) -> bool:
    """False in a fresh clone, which has none of the outputs that Git does not keep."""
    return any(paths.names_under(study, path) for path in recorded(study).get("built", {}))


def _sent_on_first(path: str) -> tuple[bool, bool, str]:
    return not path.endswith((".html", ".xlsx")), Path(path).parent == paths.INTERIM, path


def foreign_outputs(study: Path) -> list[str]:
    """The outputs that are missing, or not those of the last run, as after `git checkout`."""
    last = recorded(study)
    outputs = last.get("tracked", {}) | (last["built"] if is_built(study) else {})
    foreign = {path for path, value in outputs.items() if checksum(study, [path]) != value}
    figures = paths.FIGURES.as_posix()
    if figures in outputs and not changed_parts(study) and not pictures_belong(study):
        foreign.add(figures)
    return sorted(foreign, key=_sent_on_first)
