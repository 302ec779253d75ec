"""Two revisions compared, as data, as text and as Markdown."""

from collections.abc import Iterator
from dataclasses import dataclass

from berthing._answers.readable import Readable, optional
from berthing._language.checks import require_known
from berthing._language.layout import Block, Table, markdown_table, markdown_text
from berthing._language.text import LANGUAGES, joined, say, translate
from berthing._provenance.revisions import Revision
from berthing._study.audit.diff import record_sections, velocity_sections
from berthing._study.audit.diff.velocity_sections import Section
from berthing._tables.csv_files import Row

REVIEW_MARK = "<!-- berthing diff -->"


@dataclass(frozen=True, kw_only=True)
class Comparison(Readable):
    """From `revision` to `new_revision`, which is None for the folder. `version` is the new one.

    `velocities` has every size and coverage at which the velocity moved, and `bounds_and_energies`
    those at which only its bound or the fender's energy did. A row with `is_design` sets each
    side's design coverage against the other's. Of such rows inside both sides' data,
    `largest_changes` has each group's largest rise and fall.

    In `causes`, `change_percent` is the new design velocity over what it would be without that
    one cause. It is None where `reason` says why it cannot be told. `alone_percent` is the change
    that the cause would make by itself.
    """

    revision: str
    commit: str | None
    new_revision: str | None
    new_commit: str | None
    old_version: str | None
    old_release: str | None
    new_release: str | None
    old_stale: bool
    new_stale: bool
    largest_rise: Row | None
    largest_fall: Row | None
    largest_changes: list[Row]
    causes: list[Row]
    not_compared: list[Row]
    added: list[Row]
    removed: list[Row]
    corrected: list[Row]
    bookkeeping: dict[str, int]
    columns_added: list[str]
    columns_removed: list[str]
    parameters: list[Row]
    fits: list[Row]
    velocities: list[Row]
    bounds_and_energies: list[Row]
    markdown: str | None = optional()

    @property
    def _title(self) -> str:
        new = say("this folder")
        if self.new_revision is not None:
            new = Revision(self.new_revision, self.new_commit).label
        old = Revision(self.revision, self.commit).label
        return say("Changes since {old}, up to {new}", old=old, new=new)

    def _sections(self) -> Iterator[Section]:
        yield from velocity_sections.sections(self)
        yield from record_sections.sections(self)

    def _closing(self) -> Iterator[str]:
        if not (self.added or self.removed or self.corrected or self.parameters or self.fits):
            yield say("No row, parameter or fit changed.")
        if self.old_version != self.version:
            yield say(
                "Version: {old} -> {new}", old=self.old_version or "-", new=self.version or "-"
            )

    def _blocks(self) -> list[Block]:
        blocks: list[Block] = [self._title]
        for section in self._sections():
            blocks += ["", section.title]
            blocks += [
                one if isinstance(one, Table) else joined(["  ", one], "") for one in section.parts
            ]
        written = [say("Wrote {file}.", file=self.markdown)] if self.markdown else []
        return [*blocks, "", *self._closing(), *written]

    def to_markdown(self, language: str = "en") -> str:
        """The comparison for a reviewer, in `en` or `ja`."""
        require_known(say("language"), language, LANGUAGES)

        def written(part: str | Table) -> str:
            if isinstance(part, Table):
                return "\n".join(markdown_table(part, language))
            return markdown_text(translate(part, language))

        parts = [f"**{written(warning)}**" for warning in self.warnings]
        for section in self._sections():
            parts += [f"## {written(section.title)}", *map(written, section.parts)]
        body = "\n\n".join([*parts, *map(written, self._closing())])
        return f"# {written(self._title)}\n{REVIEW_MARK}\n{body}\n"
