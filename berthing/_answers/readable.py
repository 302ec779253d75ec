"""What every answer can do: read as text, turn into JSON, and show in a notebook."""

import html
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any

from berthing._language.checks import require_known
from berthing._language.console import as_warning
from berthing._language.layout import Block, as_lines
from berthing._language.text import LANGUAGES, Text, say, translate


def optional() -> Any:
    """A field that only some questions have. The JSON leaves it out where it is None."""
    return field(default=None, metadata={"optional": True})


def hidden(default: Any = None) -> Any:
    """A private field that only the text needs."""
    return field(default=default, repr=False, compare=False)


def as_json(value: Any, language: str) -> Any:
    if isinstance(value, Text):
        return translate(value, language)
    if isinstance(value, dict):
        return {
            key: as_json(item, language)
            if isinstance(item, _NESTED) or is_dataclass(item)
            else item
            for key, item in value.items()
        }
    if isinstance(value, list | tuple):
        return [as_json(item, language) for item in value]
    return _fields_as_json(value, language) if is_dataclass(value) else value


def _fields_as_json(value: Any, language: str) -> dict[str, Any]:
    return {
        one.name: as_json(item, language)
        for one in fields(value)
        if not one.name.startswith("_")
        and ((item := getattr(value, one.name)) is not None or not one.metadata)
    }


_NESTED = (Text, dict, list, tuple)


@dataclass(frozen=True, kw_only=True)
class Readable:
    """`version` names the results that the answer comes from."""

    version: str | None = None
    warnings: list[str] = field(default_factory=list)

    def _blocks(self) -> list[Block]:
        raise NotImplementedError

    def _failure(self) -> str | None:
        """Why the command exits with 1, although it has an answer."""
        return None

    def text(self, language: str = "en") -> str:
        """The answer as its command prints it, in `en` or `ja`."""
        require_known(say("language"), language, LANGUAGES)
        return "\n".join(as_lines([*self._blocks(), *map(as_warning, self.warnings)], language))

    def to_dict(self, language: str = "en") -> dict[str, Any]:
        """The answer as its command prints it with `--json`."""
        require_known(say("language"), language, LANGUAGES)
        return dict(as_json(self, language))

    def _repr_html_(self) -> str:
        return f'<pre style="white-space: pre-wrap">{html.escape(self.text())}</pre>'
