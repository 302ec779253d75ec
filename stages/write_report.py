"""Write the pages and workbooks. This stage's receipt marks the results as complete."""

from pathlib import Path

from berthing._config import paths
from berthing._config.files import write_file
from berthing._config.params import load_params
from berthing._config.unusual import unusual_settings
from berthing._fender_design.page import render_design_pages
from berthing._language.console import warn
from berthing._provenance.fingerprints import building_version, fingerprints
from berthing._report.files import report_files
from stages import run_stage


def main() -> None:
    for warning in unusual_settings(
        load_params()
    ):  # here, because this stage runs in every rebuild
        warn(warning)
    version = building_version()
    files = {**report_files(version, fingerprints(Path())), **render_design_pages(version)}
    for name, content in files.items():
        write_file(paths.REPORTS / name, content)


if __name__ == "__main__":
    run_stage(main)
