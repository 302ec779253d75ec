"""`berthing init`, `berthing repro` and `berthing status`."""

import sys
from pathlib import Path
from typing import Any

from berthing._files import paths
from berthing._provenance.fingerprints import fingerprints
from berthing._provenance.state import stale_warnings
from berthing._study.output import Output, _Given, outline
from berthing._study.pipeline import reproduce
from berthing._study.scaffold import create_study, upgrade_study
from berthing._words.errors import BerthingError
from berthing._words.text import say


def require_study() -> Path:
    study = paths.find_study()
    if study is None:
        raise BerthingError(
            say("This folder is in no study. Go to one, or make one with `berthing init DIR`.")
        )
    return study


def init(**given: Any) -> Output:
    options = _Given(**given)
    folder = Path(options.dir)
    create_study(folder)
    lines = [say("Made a study in {folder}. Go there and run `berthing repro`.", folder=folder)]
    return Output({"study": str(folder.resolve())}, lines)


def repro(**given: Any) -> Output:
    options = _Given(**given)
    study = require_study()
    upgraded = [] if options.keep_code else upgrade_study(study)
    if upgraded:
        print(
            say("Updated {count} files from the installed berthing.", count=len(upgraded)),
            file=sys.stderr,
        )
    reproduce(study, force=bool(options.force), output=sys.stderr)
    report = (paths.REPORTS / "index.html").as_posix()
    data = {"report": report, "upgraded": upgraded}
    return Output(
        data,
        [say("The results are current. Open {report} or index.ja.html beside it.", report=report)],
    )


def status(**given: Any) -> Output:
    study = require_study()
    stale = stale_warnings(study)
    data = {"stale": bool(stale), "fingerprints": fingerprints(study)}
    return Output(data, list(outline(data)), " ".join(stale) or None)
