"""A study's model, whichever release stored it."""

from pathlib import Path

from berthing._files import paths
from berthing._files.whole import read_json
from berthing._model.stored import Model, model_from_json


def load_model(study: Path = Path()) -> Model:
    data = read_json(study / paths.MODEL)
    if not isinstance(data, dict) or "format_version" in data:
        return model_from_json(data)
    # The first format lacks the sums that the bounds need, so its rows are fitted again.
    from berthing._dataset.processed import read_blocks, read_measurements
    from berthing._model.fitting import build_model
    from berthing._model.groups import groups_of
    from berthing._params.schema import load_params

    params = load_params(study)
    return build_model(
        groups_of(read_measurements(study), read_blocks(study), params), params, study
    )
