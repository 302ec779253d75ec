"""One side of a comparison: what a revision, or the folder, has stored."""

from dataclasses import dataclass
from typing import Any

from berthing._answers import past
from berthing._answers.study import Study
from berthing._config import paths
from berthing._config.files import read_json
from berthing._config.params import Params
from berthing._config.records import parse_yaml
from berthing._fender_design.default_ships import DefaultShips
from berthing._language.errors import BerthingError
from berthing._language.text import say
from berthing._model.loading import has_first_format
from berthing._model.stored import Model
from berthing._provenance.standing import Standing
from berthing._study.audit.stored_rows import StoredRows

_FIRST_BOUNDS = say(
    "Release 0.1.0 took the rows as independent, and so gave lower bounds. Those shown for it are "
    "computed from its rows as they are today."
)


@dataclass(frozen=True)
class Side:
    """`settings` are those written in params.yaml, by their dotted names."""

    study: Study
    standing: Standing
    model: Model
    params: Params
    settings: dict[str, Any]
    design_coverage: float
    rows: StoredRows
    ships: DefaultShips
    warnings: list[str]


def _flat(value: Any, name: str = "") -> dict[str, Any]:
    if not isinstance(value, dict):
        return {name: value}
    nested = (_flat(item, f"{name}.{key}".lstrip(".")) for key, item in value.items())
    return {key: item for part in nested for key, item in part.items()}


def _design_coverage(study: Study, params: Params) -> float:
    """That of the results, since params.yaml may have changed after they were built."""
    file = study.folder / paths.METRICS
    metrics = read_json(file) if file.is_file() else {}
    return float(metrics.get("coverage", params.design.coverage))


def _params(study: Study, today: Study) -> tuple[Params, list[str]]:
    """A slip that was once committed must not keep its results from being compared."""
    try:
        return study.params, []
    except BerthingError:
        if (revision := past.revision_of(study)) is None:
            raise
        message = say(
            "The params.yaml of {revision} has faults, so this folder's stands in for it."
        )
        return today.params, [say(message, revision=revision.label)]


def read_side(study: Study, today: Study) -> Side:
    params, remarks = _params(study, today)
    with past.naming_revision(study):
        model = study.model
        if has_first_format(study.folder):
            remarks.append(_FIRST_BOUNDS)
        return Side(
            study=study,
            standing=past.standing(study),
            model=model,
            params=params,
            settings=_flat(
                parse_yaml((study.folder / paths.PARAMS).read_bytes(), paths.PARAMS.name)
            ),
            design_coverage=_design_coverage(study, params),
            rows=StoredRows(study.folder, params),
            ships=DefaultShips(params, study.folder),
            warnings=[*study.warnings, *remarks],
        )
