"""dvc.yaml lists what each stage really imports and reads."""

import json
import sys

import grimp
import pytest

from berthing._dataset.selection import OPTIONAL_SETTINGS
from tests.studies import pipeline
from tests.support import ROOT, edit, run

STAGES = pipeline(ROOT)

# Runs a stage, and prints the files that it opens and the sections of params.yaml that it uses.
SPY = """
import json, os, runpy, sys, stages
from pathlib import Path
from berthing._config.params import Params
read, written, sections = set(), set(), set()

def opened(event, arguments):
    if event == "open" and isinstance(arguments[0], (str, Path)):
        name = Path(os.path.relpath(arguments[0])).as_posix()
        if name.endswith(".partial"):
            written.add(name.replace("/.", "/").removesuffix(".partial").lstrip("."))
        elif not name.startswith(("..", "berthing", "stages")):
            read.add(name)

def used(params, name):
    if name in Params.model_fields and sys._getframe(1).f_code.co_name != "_known_groups":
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


def test_a_stage_lists_the_folders_of_the_code_that_it_imports():
    graph = grimp.build_graph(
        "berthing", "stages", cache_dir=None, exclude_type_checking_imports=True
    )
    # What starts a stage and signs its receipt shapes no result.
    start = {"stages", *graph.find_upstream_modules("stages")}
    # The catalogue of the result tables imports every module that may declare one.
    for package in ("berthing._tables", "berthing._analysis", "berthing._publications"):
        for module in graph.find_descendants(package):
            graph.add_import(importer="berthing._publications.catalogue", imported=module)
    for name, stage in STAGES.items():
        modules = {f"stages.{name}", *graph.find_upstream_modules(f"stages.{name}")} - start
        places = [module.replace(".", "/") for module in modules]
        files = [place if (ROOT / place).is_dir() else f"{place}.py" for place in places]
        assert [file for file in files if not is_under(file, stage["deps"])] == [], name
        code = [dep for dep in stage["deps"] if dep.startswith("berthing/")]
        assert [dep for dep in code if not (ROOT / dep).is_dir()] == [], name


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
            through_files = OPTIONAL_SETTINGS if "data/interim/selected.json" in read else set()
            assert set(sections) <= {*stage.get("params", []), *through_files}, name


def test_a_candidate_that_keeps_its_rows_still_reaches_the_fits(study):
    def handed_on():
        run(study, sys.executable, "-m", "stages.convert_tonnage")
        return (study / "data/interim/selected.json").read_bytes()

    edit(study / "params.yaml", "\nfits:", "\ncandidates: {mine: {min_dwt: 1}}\nfits:")
    before = handed_on()
    edit(study / "params.yaml", "min_dwt: 1}", "min_dwt: 2}")
    assert handed_on() != before
