"""Write the validated and converted rows in each of their formats."""

import pandas as pd

from berthing._config import paths
from berthing._config.files import read_json, write_file, write_json
from berthing._config.params import load_params
from berthing._dataset import exports
from berthing._dataset.checked import Checked
from berthing._dataset.citing import citation_file
from berthing._dataset.processed import load_converted
from berthing._provenance.fingerprints import building_version
from berthing._tables.campaigns import Campaign
from berthing._tables.csv_files import to_csv
from berthing._tables.results import write_tables
from stages import run_stage


def main() -> None:
    version = building_version()
    rows, blocks = load_converted()
    params = load_params()
    records = read_json(paths.VALIDATED_RECORDS)
    publications = read_json(paths.VALIDATED_PUBLICATIONS)
    campaigns = exports.counted(records["campaigns"], rows)
    csv = to_csv(rows, digits=9).encode("utf-8")
    sources = [source["citation"] for source in (*publications.values(), *campaigns)]

    write_file(paths.MEASUREMENTS_CSV, csv)
    write_file(paths.MEASUREMENTS, exports.parquet(paths.CONVERTED_ROWS, version))
    write_json(paths.BLOCKS, [block.to_json() for block in blocks], digits=13)
    write_json(
        paths.PROCESSED / "datapackage.json", exports.data_package(csv, params, campaigns, version)
    )
    write_file(
        paths.PROCESSED / "measurements.xlsx", exports.workbook(rows, params, campaigns, version)
    )
    write_file(paths.CITATION, citation_file(params.publish, version, len(rows), sources))
    write_tables({Campaign: pd.DataFrame(campaigns)})
    write_tables(Checked.of_sources(records["campaigns"], publications).results())


if __name__ == "__main__":
    run_stage(main)
