"""dvc.yaml lists what each stage really imports and reads, and the fits depend on no message."""

import json
import re
import sys

import grimp
import pytest

from berthing._files.paths import names_under
from tests.studies import pipeline, stages_run
from tests.support import ROOT, edit, run

FITS = ("regress", "test_distributions")
STAGES = pipeline(ROOT)
# What these stages write holds no message, or in `check_designs` only a refusal, in English.
WORDLESS = ("convert_tonnage", *FITS, "check_designs", "compare_publications")

# Runs a stage, and prints the files that it opens and the sections of params.yaml that it uses.
SPY = """
import json, os, runpy, sys, stages
from pathlib import Path
from berthing._params.schema import Params
read, written, sections = set(), set(), set()

def opened(event, arguments):
    if event == "open" and isinstance(arguments[0], (str, Path)):
        name = Path(os.path.relpath(arguments[0])).as_posix()
        if name.endswith(".partial"):
            written.add(name.replace("/.", "/").removesuffix(".partial").lstrip("."))
        elif not name.startswith(("..", "berthing", "stages")):
            read.add(name)

def used(params, name):
    if name in Params.model_fields and sys._getframe(1).f_code.co_name != "known_groups":
        sections.add(name)
    return object.__getattribute__(params, name)

class Here:  # in place of a pool of processes, which the hook would not see
    def __init__(self, *_, **__): pass
    def __enter__(self): return self
    def __exit__(self, *_): pass
    def map(self, function, *items, **_): return map(function, *items)
    def submit(self, function, *arguments):
        (future := concurrent.futures.Future()).set_result(function(*arguments))
        return future

import concurrent.futures
concurrent.futures.ProcessPoolExecutor = Here
Params.__getattribute__ = used
sys.addaudithook(opened)
stages.run_stage = lambda main: main()
runpy.run_module(f"stages.{sys.argv[1]}", run_name="__main__")
print(json.dumps([sorted(read), sorted(written), sorted(sections)]))
"""


def is_under(name, parts):
    return any(name == part or name.startswith(f"{part}/") for part in parts)


@pytest.fixture(scope="module")
def imports():
    """Each stage's files of code, less those that only start it."""
    graph = grimp.build_graph(
        "berthing", "stages", cache_dir=None, exclude_type_checking_imports=True
    )
    start = {"stages", *graph.find_upstream_modules("stages")}
    return {
        name: [
            module.replace(".", "/") + ".py"
            for module in (f"stages.{name}", *graph.find_upstream_modules(f"stages.{name}"))
            if module not in start or module.startswith("berthing._files")
        ]
        for name in STAGES
    }


@pytest.mark.parametrize("name", STAGES)
def test_a_stage_lists_the_code_that_it_imports_and_no_other(imports, name):
    deps = STAGES[name]["deps"]
    words = ["berthing/_words"] * (name in WORDLESS)
    assert [file for file in imports[name] if not is_under(file, deps + words)] == []
    code = [dep for dep in deps if dep.startswith("berthing/") and dep != "berthing/_words"]
    assert [dep for dep in code if not any(is_under(file, [dep]) for file in imports[name])] == []


@pytest.mark.parametrize("name", FITS)
def test_the_fits_depend_on_no_file_with_a_message(name):
    files = [file for dep in STAGES[name]["deps"] for file in names_under(ROOT, dep)]
    code = {file: (ROOT / file).read_text("utf-8") for file in files if file.endswith(".py")}
    assert [file for file in code if re.search(r"\bsay\(", code[file])] == []
    assert [file for file in files if file.startswith("berthing/_words")] == []


@pytest.mark.slow
def test_a_stage_lists_the_files_and_settings_that_it_uses(study):
    for name, stage in STAGES.items():
        output = run(study, sys.executable, "-c", SPY, name)
        read, written, sections = json.loads(output.splitlines()[-1])
        outs = [
            next(iter(one)) if isinstance(one, dict) else one
            for one in stage["outs"] + stage.get("metrics", [])
        ]
        assert written
        assert [file for file in written if not is_under(file, outs)] == [], name
        if name == "write_report":  # it depends on every input and every receipt
            continue
        assert [file for file in read if not is_under(file, [*stage["deps"], "params.yaml"])] == []
        if "params.yaml" not in stage["deps"]:
            through_files = {"candidates"} if "data/interim/selected.json" in read else set()
            assert set(sections) <= {*stage.get("params", []), *through_files}, name


@pytest.mark.slow
@pytest.mark.before_release
def test_rewording_messages_reruns_no_fit(study):
    for name in names_under(study, "berthing"):
        if name.endswith(".py") and 'say("' in (text := (study / name).read_text("utf-8")):
            reworded = re.sub(r'say\("([^"]+\.)"', r'say("Note: \1"', text) + "# Reworded\n"
            (study / name).write_text(reworded, encoding="utf-8")
    edit(study / "berthing/_words/ja.po", "してください", "して下さい")
    ran = stages_run(run(study, "berthing", "repro"))
    assert "write_report" in ran
    assert set(ran).isdisjoint(FITS)


def test_a_candidate_that_keeps_its_rows_still_reaches_the_fits(study):
    def handed_on():
        run(study, sys.executable, "-m", "stages.convert_tonnage")
        return (study / "data/interim/selected.json").read_bytes()

    edit(study / "params.yaml", "\nfits:", "\ncandidates: {mine: {min_dwt: 1}}\nfits:")
    before = handed_on()
    edit(study / "params.yaml", "min_dwt: 1}", "min_dwt: 2}")
    assert handed_on() != before
