"""Write both reports, and last of all the checksums that mark the results as complete."""

from berthing._files import paths
from berthing._files.whole import write_file, write_json
from berthing._provenance.fingerprints import building_version, fingerprints
from berthing._report.files import report_files
from stages import run_stage


def main() -> None:
    current = fingerprints(paths.REPORTS.parent)
    for name, page in report_files(building_version(), current).items():
        write_file(paths.REPORTS / name, page)
    write_json(paths.PROVENANCE, {"version": building_version(), "fingerprints": current})


if __name__ == "__main__":
    run_stage(main)
