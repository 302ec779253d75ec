"""Quick histories of a study: the stages up to the fits, run in this process."""

import contextlib
import importlib
import shutil

from berthing._config.files import write_json
from berthing._provenance.fingerprints import building_version, fingerprints
from tests.studies import commit, git

_STAGES = ("validate", "convert_tonnage", "publish_dataset", "regress")


def refit(study):
    """Gives the version, which it records as the last stage would."""
    with contextlib.chdir(study):
        for name in _STAGES:
            importlib.import_module(f"stages.{name}").main()
        version = building_version()
    record = {"format_version": 2, "version": version, "fingerprints": fingerprints(study)}
    write_json(study / "reports/provenance.json", record)
    return version


def revise(study, tag):
    version = refit(study)
    commit(study)
    git(study, "tag", tag)
    return version


def copy_of(study, parent):
    """Without DVC's cache and the pages, which no history needs."""
    unneeded = shutil.ignore_patterns("cache", "figures", "*.html")

    def ignored(folder, names):
        return unneeded(folder, names) if folder.endswith((".dvc", "reports")) else []

    return shutil.copytree(study, parent / "study", ignore=ignored)
