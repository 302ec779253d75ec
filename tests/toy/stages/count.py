from berthing._config import paths
from berthing._config.files import sha256, write_file
from berthing._config.records import read_yaml
from stages import run_stage


def main():
    text = f"{sha256(paths.INTERIM / 'rows.txt')},{read_yaml(paths.PARAMS)['fits']}\n"
    for file in (paths.TABLES / "count.csv", paths.FIGURES / "a.svg", paths.FIGURES / "a.png"):
        write_file(file, text)


if __name__ == "__main__":
    run_stage(main)
