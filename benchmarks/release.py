"""The first release, taken from Git's history, to be timed side by side with today's code."""

import io
import subprocess
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
COMMIT = "3c173cd"


def unpack_release(folder: Path) -> Path:
    """A command that is started in this folder runs the release's code."""
    done = subprocess.run(
        ["git", "archive", "--format=zip", COMMIT], cwd=ROOT, capture_output=True, check=False
    )
    if done.returncode:
        raise SystemExit(f"This benchmark needs a clone that has commit {COMMIT}.")
    zipfile.ZipFile(io.BytesIO(done.stdout)).extractall(folder)
    return folder
