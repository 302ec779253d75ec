"""A study's model, whichever release stored it."""

from pathlib import Path

from berthing._config import paths
from berthing._config.files import read_json
from berthing._model.stored import Model, model_from_json


def load_model(study: Path = Path()) -> Model:
    data = read_json(study / paths.MODEL)
    if not isinstance(data, dict) or "format_version" in data:
        return model_from_json(data)
    # The first format lacks the sums that the bounds need, so its rows are fitted again.
    from berthing._config.params import load_params
    from berthing._dataset.processed import read_blocks, read_measurements
    from berthing._model.fitting import build_model
    from berthing._model.groups import groups_of

    params = load_params(study)
    return build_model(
        groups_of(read_measurements(study), read_blocks(study), params), params, study
    )
