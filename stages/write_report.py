"""Write both reports, and last of all the checksums that mark the results as complete."""

from berthing._files import paths
from berthing._files.whole import write_file, write_json
from berthing._provenance.fingerprints import fingerprints
from berthing._report.page import render_pages
from berthing._words.console import run_stage


def main() -> None:
    current = fingerprints(paths.REPORTS.parent)
    for name, page in render_pages(current).items():
        write_file(paths.REPORTS / name, page)
    write_json(paths.PROVENANCE, {"fingerprints": current})


if __name__ == "__main__":
    run_stage(main)
