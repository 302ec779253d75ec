"""What is said of each input of a design."""

from dataclasses import KW_ONLY, dataclass, field
from typing import Literal

REAL_SIZES = (1e-6, 1e9)


@dataclass(frozen=True)
class Quantity:
    """`name` is its name in formulas, in the JSON and in the workbook.

    A sheet rounds a demand up and an allowance down, so that the printed number is safe to use.
    """

    name: str
    label: str
    symbol: str = ""
    unit: str = ""
    decimals: int = 2
    _: KW_ONLY
    rounding: Literal["nearest", "up", "down"] = "nearest"


@dataclass(frozen=True, kw_only=True)
class DesignInput(Quantity):
    """`option` is its keyword, its flag, its key in a project file and its field in the page.

    One that the whole berth shares has a `key`, its one place in a project file. `setting` is
    where `design_sheet` in params.yaml replaces `default`. A number without `limits` must be above
    zero, and `likely_cause` is said of one outside them. `aliases` are other names of `choices`.
    """

    option: str
    kind: Literal["number", "ratio", "choice", "switch", "text", "file"] = "number"
    key: str | None = None
    limits: tuple[float, float] | None = None
    default: float | str | None = None
    default_note: str = ""
    setting: str | None = None
    choices: dict[str, str] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    hint: str = ""
    likely_cause: str = ""

    @property
    def flag(self) -> str:
        return "--" + self.option.replace("_", "-")

    @property
    def is_number(self) -> bool:
        return self.kind in ("number", "ratio")


@dataclass(frozen=True)
class Group:
    """Inputs that stand together in --help, in the page and in a new project file."""

    title: str
    inputs: tuple[DesignInput, ...]
