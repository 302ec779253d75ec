from stages.meddle import meddle

from berthing._config import paths
from berthing._config.files import write_file
from berthing._provenance.fingerprints import building_version
from stages import run_stage


def main():
    count = (paths.TABLES / "count.csv").read_text(encoding="utf-8")
    write_file(paths.REPORTS / "index.html", f"{building_version()} {count}")


if __name__ == "__main__":
    run_stage(main)
    meddle("after send")
