"""`berthing diff`: two revisions compared, with the values that moved most first."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from berthing._answers.arguments import File, Folder, public
from berthing._answers.readable import Readable, optional
from berthing._answers.study import required_study
from berthing._config.files import write_file
from berthing._language.checks import require_known
from berthing._language.errors import BerthingError
from berthing._language.layout import Block, Table, markdown_table, markdown_text, plain
from berthing._language.names import code_name
from berthing._language.numbers import tonnage
from berthing._language.text import LANGUAGES, joined, listed, say, translate
from berthing._study import git
from berthing._study.audit import revisions
from berthing._study.audit.revisions import Results
from berthing._tables.csv_files import Row

_MOST_VALUES, _MOST_LISTED = 5, 10
_REVIEW_MARK = "<!-- berthing diff -->"
_FOLDER = say("this folder")


def _moved(fit: Row, name: str) -> str:
    old, new = (plain((fit[side] or {}).get(name)) for side in ("old", "new"))
    return old if old == new else f"{old} -> {new}"


def _shortened(title: str, header: list[str], rows: list[list[object]]) -> tuple[str, Table]:
    cut = say(
        "(the first {count} of {total:,}; --json has all)", count=_MOST_LISTED, total=len(rows)
    )
    return joined([title, cut if len(rows) > _MOST_LISTED else ""]), Table(
        header, rows[:_MOST_LISTED]
    )


@dataclass(frozen=True, kw_only=True)
class Comparison(Readable):
    """From `revision` to `new_revision`, which is None for the folder. `version` is the new one.

    `velocities` has every coverage. `largest_changes` has, at the design coverage, the size at
    which each ship type moved most.
    """

    revision: str
    commit: str
    new_revision: str | None
    new_commit: str | None
    old_version: str | None
    largest_changes: list[Row]
    added: list[Row]
    removed: list[Row]
    corrected: list[Row]
    parameters: list[Row]
    fits: list[Row]
    velocities: list[Row]
    markdown: str | None = optional()

    @property
    def _title(self) -> str:
        new = f"{self.new_revision} ({self.new_commit[:10]})" if self.new_commit else _FOLDER
        old = f"{self.revision} ({self.commit[:10]})"
        return say("Changes since {old}, up to {new}", old=old, new=new)

    def _sections(self) -> Iterator[tuple[str, Table]]:
        moved = [
            (
                code_name(row["group"]),
                tonnage(row["size"], row["size_index"]),
                f"{row['coverage']:g}%",
                joined(
                    [
                        f"{row['old_cm_s']:.2f}",
                        say("(extrapolated)") if row["old_extrapolated"] else "",
                    ]
                ),
                f"{row['new_cm_s']:.2f}",
                f"{row['change_percent']:+.1f}%",
            )
            for row in self.largest_changes
        ]
        yield (
            say("The design velocities that moved most"),
            Table(
                [
                    say("Ship type"),
                    say("Size"),
                    say("Coverage"),
                    say("Old (cm/s)"),
                    say("New (cm/s)"),
                    say("Change"),
                ],
                moved,
            ),
        )
        for title, rows in (
            (say("Rows added: {counts}"), self.added),
            (say("Rows removed: {counts}"), self.removed),
        ):
            counts = listed(
                say("{count} of {campaign}", count=count, campaign=name)
                for name, count in Counter(row["campaign"] for row in rows).items()
            )
            shown = [
                [row["id"], code_name(row["ship_type"]), f"{row['dwt']:,.0f}", row["velocity_m_s"]]
                for row in rows
            ]
            yield _shortened(
                say(title, counts=counts), [say("Row"), say("Ship type"), "DWT", "V (m/s)"], shown
            )
        title = say("Rows corrected: {count}", count=len({row["id"] for row in self.corrected}))
        yield _shortened(
            title,
            [say("Row"), say("Column"), say("Old"), say("New")],
            [list(row.values()) for row in self.corrected],
        )
        yield _shortened(
            say("Parameters changed"),
            [say("Parameter"), say("Old"), say("New")],
            [list(row.values()) for row in self.parameters],
        )
        fits = [
            [
                code_name(fit["group"]),
                *(_moved(fit, name) for name in ("n", "n_from_summary", "alpha", "beta", "xi")),
            ]
            for fit in self.fits
        ]
        yield (
            say("Fits"),
            Table(
                [say("Ship type"), say("Rows"), say("From a summary"), "alpha", "beta", "xi"], fits
            ),
        )

    def _changed(self) -> list[tuple[str, Table]]:
        return [(title, table) for title, table in self._sections() if table.rows]

    def _closing(self) -> list[str]:
        versions = say(
            "Version: {old} -> {new}", old=self.old_version or "-", new=self.version or "-"
        )
        return [say("No row, parameter or fit changed.")] * (not self._changed()) + [versions] * (
            self.old_version != self.version
        )

    def _blocks(self) -> list[Block]:
        sections = [block for title, table in self._changed() for block in ("", title, table)]
        written = [say("Wrote {file}.", file=self.markdown)] if self.markdown else []
        return [self._title, *sections, "", *self._closing(), *written]

    def to_markdown(self, language: str = "en") -> str:
        """The comparison for a reviewer, in `en` or `ja`."""
        require_known(say("language"), language, LANGUAGES)

        def said(text: str) -> str:
            return markdown_text(translate(text, language))

        parts = [f"# {said(self._title)}", *(f"**{said(warning)}**" for warning in self.warnings)]
        for title, table in self._changed():
            parts += [f"## {said(title)}", "\n".join(markdown_table(table, language))]
        return "\n\n".join([*parts, *map(said, self._closing()), _REVIEW_MARK]) + "\n"


def _at(study: Path, revision: str) -> tuple[str, Results]:
    if not git.in_repository(study):
        raise BerthingError(
            say("This study is no Git repository. Run `git init` and commit it first.")
        )
    if (commit := git.resolve(study, revision)) is None:
        raise BerthingError(
            say(
                "Git knows no revision {revision!r}. See `git log` and `git tag`.",
                revision=revision,
            )
        )
    return commit, Results.read(lambda path: git.file_at(study, commit, path), revision)


def _largest(velocities: list[Row], coverage: float) -> list[Row]:
    by_group: dict[str, Row] = {}
    for row in sorted(velocities, key=lambda row: -abs(row["change_percent"])):
        if row["coverage"] == coverage:
            by_group.setdefault(row["group"], row)
    return list(by_group.values())[:_MOST_VALUES]


def _write_review(file: Path, text: str) -> None:
    former = file.read_bytes().decode("utf-8", "replace") if file.exists() else _REVIEW_MARK
    if _REVIEW_MARK not in former and not former.startswith("# Changes since"):
        raise BerthingError(
            say("{file} exists and is no earlier comparison. Choose another name.", file=file)
        )
    write_file(file, text)


@public
def compare(
    a: str = "HEAD",
    b: str | None = None,
    *,
    markdown: File | None = None,
    language: str = "en",
    study: Folder = None,
) -> Comparison:
    """What changed from the Git revision `a` to `b`, or to the results in the folder.

    With `markdown`, the comparison is also written to that file, in `language`.
    """
    opened = required_study(study)
    folder, params = opened.folder, opened.params
    commit, old = _at(folder, a)
    new_commit, new = (
        (None, Results.read(lambda path: (folder / path).read_bytes(), _FOLDER))
        if b is None
        else _at(folder, b)
    )
    velocities = revisions.velocity_changes(old, new, params.all_coverages)
    found = Comparison(
        revision=a,
        commit=commit,
        new_revision=b,
        new_commit=new_commit,
        old_version=old.version,
        largest_changes=_largest(velocities, params.design.coverage),
        added=revisions.rows_only_in(new, old),
        removed=revisions.rows_only_in(old, new),
        corrected=revisions.corrected(old.rows, new.rows),
        parameters=revisions.parameter_changes(old, new),
        fits=revisions.fit_changes(old, new),
        velocities=velocities,
        version=new.version,
        warnings=opened.warnings if b is None else [],
    )
    if markdown is None:
        return found
    _write_review(Path(markdown), found.to_markdown(language))
    return replace(found, markdown=str(markdown))
