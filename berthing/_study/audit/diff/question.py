"""What changed between two revisions, and why."""

import re
from dataclasses import replace
from pathlib import Path

from berthing._answers.arguments import File, Folder, public
from berthing._answers.outputs import require_replaceable
from berthing._answers.past import opened_at, revision_of
from berthing._answers.study import required_study
from berthing._config.files import write_file
from berthing._language.checks import require_known
from berthing._language.text import LANGUAGES, say
from berthing._provenance.revisions import Revision
from berthing._study.audit.diff import records, velocities
from berthing._study.audit.diff.answer import REVIEW_MARK, Comparison
from berthing._study.audit.diff.causes import Causes
from berthing._study.audit.diff.sides import Side, read_side


def _require_earlier_review(file: Path) -> None:
    """Release 0.1.0 wrote no mark. Its heading counts only whole: a changelog may begin alike."""
    marks = [REVIEW_MARK]
    if file.is_file():
        with file.open(encoding="utf-8", errors="replace") as stream:
            heading = stream.readline(1000).strip()
        if re.fullmatch(r"# Changes since `.+` \([0-9a-f]{10}\)", heading):
            marks.append(heading)
    require_replaceable(file, marks)


def _comparison(old: Side, new: Side) -> Comparison:
    rows = records.row_changes(old, new)
    parameters = records.parameter_changes(old, new)
    groups, not_compared = velocities.groups_compared(old, new)
    values = [row for group in groups for row in velocities.side_by_side(group)]
    moved = list(filter(velocities.has_moved, values))
    largest = velocities.largest_changes(moved)
    before = revision_of(old.study) or Revision("")
    after = revision_of(new.study)
    return Comparison(
        revision=before.name,
        commit=before.commit,
        new_revision=after.name if after else None,
        new_commit=after.commit if after else None,
        old_version=old.study.version,
        version=new.study.version,
        old_release=old.standing.release,
        new_release=new.standing.release,
        old_stale=old.study.is_stale,
        new_stale=new.study.is_stale,
        largest_rise=next((row for row in largest if row["change_percent"] > 0), None),
        largest_fall=next((row for row in largest if row["change_percent"] < 0), None),
        largest_changes=largest,
        causes=list(Causes(old, new, groups, rows.campaigns, bool(parameters)).rows()),
        not_compared=not_compared,
        **vars(rows),
        parameters=parameters,
        fits=records.fit_changes(old, new),
        velocities=moved,
        bounds_and_energies=list(filter(velocities.has_moved_otherwise, values)),
        warnings=list(dict.fromkeys([*old.warnings, *new.warnings])),
    )


@public
def compare(
    a: str = "HEAD",
    b: str | None = None,
    *,
    markdown: File | None = None,
    language: str = "en",
    study: Folder = None,
) -> Comparison:
    """What changed from `a` to `b`, or to the results in the folder, and why.

    Each is a version or a Git revision. With `markdown`, the comparison is also written to that
    file, in `language`.
    """
    if markdown is not None:
        require_known(say("language"), language, LANGUAGES)
        _require_earlier_review(Path(markdown))
    today = required_study(study)
    with opened_at(today, a) as old, opened_at(today, b) as new:
        found = _comparison(read_side(old, today), read_side(new, today))
    if markdown is None:
        return found
    write_file(Path(markdown), found.to_markdown(language))
    return replace(found, markdown=str(markdown))
