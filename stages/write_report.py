"""Write both reports, and last of all the checksums that mark the results as complete."""

from berthing._base import paths
from berthing._base.console import run_stage
from berthing._base.files import write_file, write_json
from berthing._base.provenance import fingerprints
from berthing._report.page import render_pages


def main() -> None:
    current = fingerprints(paths.REPORTS.parent)
    for name, page in render_pages(current).items():
        write_file(paths.REPORTS / name, page)
    write_json(paths.PROVENANCE, {"fingerprints": current})


if __name__ == "__main__":
    run_stage(main)
