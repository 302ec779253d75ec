"""What a design gathers as it goes, and how it asks for more."""

from dataclasses import dataclass, field

from berthing._fender_design import words
from berthing._fender_design.quantities import Input, flag
from berthing._language.errors import BerthingError
from berthing._language.text import joined, say


@dataclass(frozen=True)
class Size:
    """`kind` is a key of words.TONNAGES."""

    kind: str
    value: float

    @property
    def text(self) -> str:
        return say(words.SIZE, size=self.value, kind=words.TONNAGES[self.kind])


@dataclass
class Findings:
    inputs: dict[str, Input]
    warnings: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)

    @property
    def values(self) -> dict[str, float]:
        return {name: one.value for name, one in self.inputs.items()}


def asking(message: str, *names: str) -> BerthingError:
    """A refusal, with the options that answer it. The JSON lists them as `needs`."""
    flags = [flag(name) for name in names]
    return BerthingError(joined([message, f"({' '.join(flags)})"]), needs=flags)
