"""Paths and small helpers of the tests."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pandas as pd

from berthing._config.files import sha256
from berthing._dataset.printed import printed

ROOT = Path(__file__).resolve().parents[1]
SAMPLES, STORED = ROOT / "tests/samples", ROOT / "tests/stored/v1"

os.environ["BERTHING_LANG"] = "en"  # whatever the developer reads
ENVIRONMENT = os.environ | {
    "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]]),
    **{f"GIT_{who}_NAME": "Test" for who in ("AUTHOR", "COMMITTER")},
    **{f"GIT_{who}_EMAIL": "test@example.org" for who in ("AUTHOR", "COMMITTER")},
}


def run(folder, *command, status=0, env=None, **options):
    done = subprocess.run(
        [str(part) for part in command],
        cwd=folder,
        env=ENVIRONMENT | (env or {}),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        check=False,
        **options,
    )
    output = done.stdout.decode("utf-8", "replace")
    assert done.returncode == status, output
    assert "Traceback" not in output, output
    return output


def edit(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert old in text
    file.write_text(text.replace(old, new, 1), encoding="utf-8", newline="\n")


def gain_ship_type(study, name):
    ranges = "plausible_dwt: [500, 450000], plausible_velocity_m_s: [0.001, 0.6]"
    entry = f"  {name}: {{size_index: dwt, gt_per_dwt: 0.5, {ranges}}}\n"
    edit(study / "params.yaml", "\nship_types:\n", f"\nship_types:\n{entry}")


def result(study, name):
    return pd.read_csv(study / f"reports/tables/{name}.csv")


def checksums(folder, pattern="**/*"):
    files = (file for file in folder.glob(pattern) if file.is_file())
    return {file.relative_to(folder): sha256(file) for file in files}


def survey(ship_type):
    """Sizes, velocities in m/s and berths of a type in Appendix A."""
    rows = printed("note864", "appendix_a", ROOT).query("ship_type == @ship_type")
    return rows["tonnage"].to_numpy(float), rows["velocity_cm_s"].to_numpy() / 100, rows["berth"]


def english_in(text):
    """Three English words in a row, outside `commands` and the options' own names."""
    words = r"(?<![\w./-])[A-Za-z]+,? [a-z]+,? [a-z]{2,}(?![\w./-])"
    return re.findall(words, re.sub("`.*?`", "", text), re.ASCII)
