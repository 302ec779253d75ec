"""The Python and the libraries that really ran, and how they differ from the pins."""

import re
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TypedDict

from berthing._config import paths
from berthing._language.text import listed, say

# Those that can change a result, by the name that they are imported under. Babel cannot, and
# whether it is loaded depends on the reader's language.
_LIBRARIES = {
    "jinja2": "jinja2",
    "matplotlib": "matplotlib",
    "numpy": "numpy",
    "openpyxl": "openpyxl",
    "pandas": "pandas",
    "pandera": "pandera",
    "pyarrow": "pyarrow",
    "pydantic": "pydantic",
    "python_calamine": "python-calamine",
    "scipy": "scipy",
    "xlrd": "xlrd",
    "xlsxwriter": "xlsxwriter",
}


class Environment(TypedDict):
    """Where stages ran on different versions, all are listed, with commas."""

    python: str
    libraries: dict[str, str]


def running_environment() -> Environment:
    from importlib.metadata import version

    return {
        "python": f"{sys.version_info.major}.{sys.version_info.minor}",
        "libraries": {
            name: getattr(sys.modules[module], "__version__", None) or version(name)
            for module, name in _LIBRARIES.items()
            if module in sys.modules
        },
    }


def combined(environments: list[Environment]) -> Environment:
    def each(versions: Iterable[str | None]) -> str:
        return ", ".join(sorted(set(filter(None, versions))))

    libraries = [one["libraries"] for one in environments]
    return {
        "python": each(one["python"] for one in environments),
        "libraries": {
            name: each(one.get(name) for one in libraries)
            for name in sorted(set().union(*libraries))
        },
    }


def pin_warnings(study: Path, ran: Environment) -> list[str]:
    file = study / paths.PINS
    text = file.read_text(encoding="utf-8-sig") if file.is_file() else ""
    pins = dict(re.findall(r"(?m)^([\w.-]+)==([^\s;#]+)", text.lower()))
    differing = [
        say("{name} {version} (pinned: {pin})", name=name, version=version, pin=pins[name])
        for name, version in ran["libraries"].items()
        if pins.get(name, version) != version
    ]
    if not differing:
        return []
    return [
        say(
            "The results were built with other libraries than requirements.txt pins: "
            "{libraries}. Their last digits may differ from a colleague's. For results to be "
            "cited, run `pip install -r requirements.txt` and `berthing repro --force`.",
            libraries=listed(differing),
        )
    ]
