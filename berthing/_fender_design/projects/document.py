"""A YAML file whose entries know their lines, and the faults that were found in it."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from berthing._config.records import parse_yaml
from berthing._language.errors import BerthingError, Problem, raise_on_errors, refusal
from berthing._language.text import listed, say

_MOST_BYTES = 5 << 20


@dataclass(frozen=True)
class LineProblem(Problem):
    """Its `row` is a line of the file, and its `column` a key."""

    def _named_rows(self, rows: Collection[int]) -> str:
        return listed(say("line {line}", line=line) for line in sorted(rows))

    def _named_column(self) -> str | None:
        return self.column


@dataclass(frozen=True)
class Entry:
    """`data` is as YAML reads it. `text` is as it was typed, so that 1.10 stays 1.10."""

    key: str
    line: int
    data: Any
    node: Node

    @property
    def text(self) -> str | None:
        return str(self.node.value).strip() if isinstance(self.node, ScalarNode) else None

    def items(self) -> list["Entry"]:
        nodes = self.node.value if isinstance(self.node, SequenceNode) else []
        return [
            Entry(self.key, node.start_mark.line + 1, data, node)
            for node, data in zip(nodes, self.data, strict=True)
        ]

    def _pairs(self, node: Node, within: tuple[Node, ...] = ()) -> Iterator[tuple[Node, Node]]:
        """Those that `<<` merges in come first, so that the mapping's own replace them."""
        for key, value in sorted(node.value, key=lambda pair: pair[0].value != "<<"):
            if key.value != "<<":
                yield key, value
                continue
            for merged in reversed(value.value if isinstance(value, SequenceNode) else [value]):
                if merged not in within:  # a mapping can merge itself in
                    yield from self._pairs(merged, (*within, merged))

    def entries(self) -> dict[str, "Entry"]:
        """Of a mapping. A key that is no plain text has no data."""
        pairs = self._pairs(self.node) if isinstance(self.node, MappingNode) else ()
        return {
            str(key.value): Entry(
                str(key.value), key.start_mark.line + 1, self.data.get(str(key.value)), value
            )
            for key, value in pairs
        }


class Document:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.problems: list[Problem] = []
        if not path.is_file():
            remedy = say("There is no such file. Check the path, or write one with --new.")
            raise refusal(remedy, str(path))
        content = path.read_bytes() if path.stat().st_size < _MOST_BYTES else b""
        try:
            data = parse_yaml(content, path.name)
        except BerthingError as error:
            error.problems = [LineProblem(**vars(problem)) for problem in error.problems]
            raise
        if not isinstance(data, dict):
            raise refusal(
                say("This is no project file. --new writes one to start from."), path.name
            )
        self.root = Entry("", 1, data, YAML(typ="safe").compose(content))

    def report(self, entry: Entry, message: str) -> None:
        self.problems.append(
            LineProblem(message, self.path.name, entry.line, entry.key, entry.text)
        )

    def report_error(self, entry: Entry, cause: str, error: BerthingError) -> None:
        """With the faults of the file that the entry names, if it is about one."""
        self.report(entry, cause)
        self.problems += error.problems

    def mapping(self, entry: Entry) -> dict[str, Entry]:
        if not isinstance(entry.data, dict):
            self.report(entry, say("Give lines of `name: value` here, or such pairs in braces."))
        return entry.entries()

    def sequence(self, entry: Entry) -> list[Entry]:
        if isinstance(entry.data, list):
            return entry.items()
        self.report(entry, say("Give a list here, with a `- ` before each entry."))
        return []

    def raise_on_faults(self) -> None:
        own = [one for one in self.problems if isinstance(one, LineProblem)]
        others = [one for one in self.problems if not isinstance(one, LineProblem)]
        ordered = dict.fromkeys([*sorted(own, key=lambda one: one.row or 0), *others])
        raise_on_errors(list(ordered), say("Correct {name} and try again.", name=self.path.name))
