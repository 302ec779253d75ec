from stages.meddle import meddle

from berthing._config import paths
from berthing._config.files import sha256, write_file
from stages import run_stage


def main():
    lines = [f"{file.as_posix()} {sha256(file)}\n" for file in paths.files_under(paths.RAW)]
    write_file(paths.INTERIM / "rows.txt", "".join(lines))
    meddle("during gather")


if __name__ == "__main__":
    run_stage(main)
    meddle("after gather")
