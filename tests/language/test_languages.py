"""Every answer, refusal and help text in Japanese, and the catalogue behind them."""

import io
import json
import re
import shlex
import string
import subprocess
import sys

import pytest

from berthing._cli.main import main
from berthing._cli.parser import build_parsers
from berthing._language import extract
from berthing._language.text import catalogue
from tests.support import ENVIRONMENT, english_in

SHIP, SURVEY = "--ship-type コンテナ船 --dwt 30,000", "docs/examples/yokohama-2002.csv"
HULL = "--displacement 40000 --lpp 190 --beam 30 --draft 11"
FLEET = "--ship-type コンテナ船 --dwt-mean 30000 --dwt-sd 10000"
# Each command with an answer and a refusal.
COMMANDS = {
    "velocity": (
        f"{SHIP} --return-period 50 --berthings-per-year 100",
        "--ship-type bulk --dwt 9e6",
    ),
    "coverage": (f"{SHIP} --velocity 0.15 --berth J2", f"{SHIP} --velocity 15"),
    "assess": (f"{SURVEY} {SHIP}", f"{SURVEY} {SHIP} --berth 第３岸壁"),
    "plan": ("--ship-type LNG船 --margin 20", "--ship-type 客 --margin 20"),
    "design": (f"{SHIP} --energy 400", "--ship-type RORO船 --gt 10000"),
    "project": ("docs/examples/north-quay.yaml", "docs/examples/pier.yaml"),
    "energy": (f"{HULL} --energy 400", f"{HULL} --velocity 15"),
    "fender": (
        f"{FLEET} --energy 900 --design-dwt 35000 --berthings-per-year 100 --service-life 50",
        f"{FLEET} --energy -1",
    ),
    "dimensions": (f"{SHIP} --lpp 190", "--ship-type roro --dwt 5"),
    "pier": ("docs/examples/pier.yaml", "params.yaml"),
    "template": ("様式.xlsx", "様式.csv"),
    "check": (SURVEY, "docs/examples/calls.csv"),
    "add": (
        f"{SURVEY} --campaign yokohama --source 横浜港の調査",
        f"{SURVEY} --campaign otani-1974 --source 横浜港の調査",
    ),
    "init": ("../新規", "data"),
    "status": ("", "--force"),
    "repro": ("", "--force=yes"),
    "diff": ("", "nowhere"),
    "proofread": ("otani-1974 --write 照合.xlsx", "otani-1974 --read 照合.csv --by 山田"),
    "trace": ("ferry --gt 5000", "tankr"),
}
JAPANESE = re.compile("[ぁ-んァ-ン]")


@pytest.fixture
def console(monkeypatch):
    """Run a command on a cp932 console, and return its exit status and all that it printed."""

    def call(line):
        stream = io.TextIOWrapper(io.BytesIO(), encoding="cp932")
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", stream)
            patch.setattr(sys, "stderr", stream)
            patch.setenv("BERTHING_DEBUG", "1")
            status = main(shlex.split(line))
        stream.seek(0)
        return status, stream.read()

    return call


def test_no_command_is_left_out():
    assert set(COMMANDS) == set(build_parsers()[1])
    assert english_in("警告: The size is outside the data.")


@pytest.mark.parametrize("command", COMMANDS)
def test_an_answer_and_a_refusal_in_japanese(request, console, command):
    request.getfixturevalue(
        "study" if command in ("template", "add", "init", "repro", "proofread") else "in_built"
    )
    for arguments, refused in zip(COMMANDS[command], (False, True), strict=True):
        status, text = console(f"{command} {arguments} --lang ja")
        assert bool(status) == refused, text
        assert JAPANESE.search(text)
        assert english_in(text) == []
        assert not re.search(r"\\[ux][0-9a-f]{2}|\{\w+\}", text), text


def test_help_in_japanese():
    program, commands = build_parsers("ja")
    for parser in (program, *commands.values()):
        assert english_in(parser.format_help()) == []
        assert parser.format_help().startswith("使い方")


@pytest.mark.parametrize(
    ("option", "variables", "japanese"),
    [
        ("", {"LANG": "ja_JP.UTF-8"}, True),
        ("", {"LANG": "ja_JP.UTF-8", "BERTHING_LANG": "en"}, False),
        ("", {"LANG": "C", "BERTHING_LANG": "ja"}, True),
        ("--lang=en", {"BERTHING_LANG": "ja"}, False),
        ("--json", {"BERTHING_LANG": "ja"}, False),
        ("--json --lang ja", {}, True),
    ],
)
def test_which_language_is_spoken(in_built, console, monkeypatch, option, variables, japanese):
    for name in ("BERTHING_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, variables.get(name, ""))
    text = console(f"velocity {SHIP} {option}")[1]
    if "--json" in option:
        text = " ".join(json.loads(text)["warnings"])
    assert bool(JAPANESE.search(text)) == japanese


def test_a_real_cp932_console(in_built):
    line = [sys.executable, "-m", "berthing", "energy", *HULL.split(), "--velocity", "0.1"]
    japanese = ENVIRONMENT | {"PYTHONIOENCODING": "cp932", "BERTHING_LANG": "ja"}
    text = subprocess.check_output(line, env=japanese).decode("cp932")
    assert "接岸エネルギー" in text
    assert "kN*m" in text


def test_the_catalogue_is_complete_and_holds_nothing_else():
    japanese = catalogue("ja")
    assert set(japanese) == set(extract.messages())

    def placeholders(text):
        return {name for _, name, *_ in string.Formatter().parse(text) if name}

    for english, text in japanese.items():
        assert placeholders(text) <= placeholders(english), english
        assert not re.search("指紋|較正済み|うち統計値|付加質量|ステージ|原典", text), english


def test_the_shipped_records_are_traced_in_japanese(in_built, console):
    names = [folder.name for folder in in_built.glob("data/*/*") if any(folder.glob("*.yaml"))]
    assert len(names) > 10
    for name in (*names, "bulk --dwt 180000", "tanker", "otani-1974:tanker-28"):
        status, text = console(f"trace {name} --lang ja")
        assert (status, english_in(text)) == (0, []), text
