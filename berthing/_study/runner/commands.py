"""`berthing init` and `berthing repro`."""

from dataclasses import dataclass
from pathlib import Path

from berthing._answers.arguments import File, Folder, public
from berthing._answers.readable import Readable
from berthing._config import paths
from berthing._language.console import tell
from berthing._language.layout import Block, Facts
from berthing._language.text import say
from berthing._provenance.git import repository_of
from berthing._provenance.state import recorded_version
from berthing._study.campaigns.storing import take_back_unfinished
from berthing._study.campaigns.upkeep import campaign_warnings, recording_recipes
from berthing._study.runner.pipeline import reproduce
from berthing._study.runner.scaffold import create_study, upgrade_study
from berthing._study.runner.status import build_warnings, study_folder


@dataclass(frozen=True, kw_only=True)
class NewStudy(Readable):
    """`study` is the new folder's full path."""

    study: str

    def _blocks(self) -> list[Block]:
        return [
            say("Made a study in {folder}. Go there and run `berthing repro`.", folder=self.study)
        ]


@dataclass(frozen=True, kw_only=True)
class Rebuild(Readable):
    """`upgraded` lists the files that were brought up to the installed package."""

    report: str
    upgraded: list[str]

    def _blocks(self) -> list[Block]:
        return [
            say(
                "The results are current. Open {report} or index.ja.html beside it.",
                report=self.report,
            ),
            Facts([(say("Version"), self.version)]),
        ]


@public
def init(dir: File) -> NewStudy:
    """Make a study with the historical data, as a Git repository, in a new or empty folder."""
    folder = Path(dir)
    around = repository_of(folder.resolve().parent)
    create_study(folder)
    nested = say(
        "The study is a Git repository of its own inside {around}, whose commits will not hold "
        "it. Move it out, or delete the study's .git folder to keep it in the outer repository.",
        around=around,
    )
    return NewStudy(
        study=str(folder.resolve()),
        version=recorded_version(folder),
        warnings=[nested] if around else [],
    )


@public
def repro(study: Folder = None, *, force: bool = False, keep_code: bool = False) -> Rebuild:
    """Run the stages whose inputs changed, or all with `force`. Progress goes to stderr.

    Unless `keep_code`, the study's copy of the code is first brought up to the installed package,
    and a campaign without a recipe gets one in data/recipes.
    """
    folder = study_folder(study)
    take_back_unfinished(folder)
    upgraded = []
    if not keep_code:
        with recording_recipes(folder):
            upgraded = upgrade_study(folder)
    if upgraded:
        tell(say("Updated {count} files from the installed berthing.", count=len(upgraded)))
    reproduce(folder, force=bool(force))
    return Rebuild(
        report=(paths.REPORTS / "index.html").as_posix(),
        upgraded=upgraded,
        version=recorded_version(folder),
        warnings=[*build_warnings(folder), *campaign_warnings(folder)],
    )
