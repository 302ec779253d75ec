"""A study's model, whichever release stored it."""

from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from berthing._config import paths
from berthing._config.files import read_json
from berthing._config.tonnage import Tonnage
from berthing._language.errors import damaged_result
from berthing._model.stored import GroupModel, Model, model_from_json
from berthing._stats.power_law import PowerLaw
from berthing._stats.scatter import LikelihoodFit


def _is_first_format(data: Any) -> bool:
    return isinstance(data, dict) and "format_version" not in data


def has_first_format(study: Path) -> bool:
    """Its curves are that day's. Its bounds and berth effects are computed as they are today."""
    return _is_first_format(read_json(study / paths.MODEL))


def _with_stored_curves(group: GroupModel, stored: dict[str, Any]) -> GroupModel:
    others = {
        family: LikelihoodFit(*(found[one.name] for one in fields(LikelihoodFit)))
        for family, found in stored["distributions"].items()
    }
    return replace(group, fit=stored["fit"] and PowerLaw(**stored["fit"]), distributions=others)


def _from_first_format(data: dict[str, Any], study: Path) -> Model:
    """It lacks the sums that the bounds need, so those come from its rows."""
    # These are slow to import, and a later format needs none of them.
    from berthing._config.params import load_params
    from berthing._dataset.processed import read_blocks, read_measurements
    from berthing._model.fitting import build_model
    from berthing._model.groups import form_groups

    params = load_params(study)
    tonnages = {name: Tonnage(**one) for name, one in data["tonnages"].items()}
    pooled = dict.fromkeys(tonnages, "both")  # that release kept no direction apart
    groups = form_groups(
        read_measurements(study), read_blocks(study), tonnages, params.fits, pooled
    )
    model = build_model(groups, params, study)
    stored = data["groups"]
    curves = {name: _with_stored_curves(one, stored[name]) for name, one in model.groups.items()}
    return replace(model, tonnages=tonnages, groups=curves)


def load_model(study: Path = Path()) -> Model:
    data = read_json(study / paths.MODEL)
    if not _is_first_format(data):
        return model_from_json(data)
    try:
        return _from_first_format(data, study)
    except (KeyError, TypeError, AttributeError) as error:
        raise damaged_result(paths.MODEL) from error
