"""Convert the recorded tonnages, and select among the rows by their converted sizes."""

import pandas as pd

from berthing._config import paths
from berthing._config.files import read_json, write_file, write_json
from berthing._config.params import MAIN, load_params
from berthing._dataset.blocks import Block
from berthing._dataset.columns import study_columns
from berthing._dataset.convert import convert_tonnage
from berthing._dataset.selection import select_all, write_selected
from berthing._language.console import warn
from stages import run_stage


def main() -> None:
    params = load_params()
    names = [column.name for column in study_columns(params.conditions)]
    rows = convert_tonnage(pd.read_parquet(paths.VALIDATED_ROWS), params.tonnages)[names]
    blocks = [Block.from_json(block) for block in read_json(paths.VALIDATED_RECORDS)["blocks"]]
    selected = select_all(rows, blocks, params)
    chosen = selected[MAIN]
    for loss in chosen.losses():
        warn(loss)
    write_selected(rows, selected, params)
    write_file(paths.CONVERTED_ROWS, rows[chosen.keep].to_parquet(index=False))
    write_json(paths.CONVERTED_BLOCKS, [block.to_json() for block in chosen.blocks], digits=13)


if __name__ == "__main__":
    run_stage(main)
