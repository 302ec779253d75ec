"""Reading and writing whole files, so that a reader never meets half of one."""

import hashlib
import json
import math
import os
from pathlib import Path
from typing import Any

from berthing._language.errors import damaged_result


def write_file(path: Path, content: str | bytes, *, durable: bool = False) -> None:
    """Write beside the target, then rename. `durable` also waits for the disk."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    try:
        with partial.open("wb") as stream:
            stream.write(content.encode("utf-8") if isinstance(content, str) else content)
            if durable:
                stream.flush()
                os.fsync(stream.fileno())
        partial.replace(path)
    except OSError as error:
        error.filename = str(path)  # a full disk names no file, and the user knows no partial one
        raise
    finally:
        partial.unlink(missing_ok=True)


def sha256(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def rounded(value: Any, digits: int) -> Any:
    """Round every float in nested data, so that last-bit noise never shows in Git."""
    if isinstance(value, float):
        return float(f"{value:.{digits}g}") if math.isfinite(value) else None
    if isinstance(value, dict):
        return {key: rounded(item, digits) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [rounded(item, digits) for item in value]
    return value


def write_json(path: Path, data: Any, digits: int = 10) -> None:
    write_file(path, json.dumps(rounded(data, digits), indent=1, ensure_ascii=False) + "\n")


def read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_text(encoding="utf-8"))
    except (FileNotFoundError, ValueError) as error:
        raise damaged_result(path) from error
