"""`design_sheet` of params.yaml: what a design assumes where nothing is given.

A study that lacks a setting gets the one here.
"""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, create_model

from berthing._config.design_inputs import INPUTS
from berthing._config.design_inputs.declare import REAL_SIZES
from berthing._config.records import Record
from berthing._config.values import Positive, ordered


def _setting(default: Any, limited_as: str) -> Any:
    low, high = INPUTS[limited_as].limits or REAL_SIZES
    return Field(default, ge=low, le=high, strict=True)


class LeastVelocity(Record):
    m_s: Annotated[float, Field(ge=0, lt=1, strict=True)]
    source: str = "params.yaml"


class Practice(Record):
    """How a ship type is designed for, beyond what the published tables say of it.

    `like` names the type whose published rows and practice it takes. `hull` replaces PARI's class.
    A type with `vehicle_decks` has a Japanese domestic GT that is far below its international one,
    and `gt_kind` says which of the two its only `gt_per_dwt` is for.
    """

    like: str | None = None
    least_velocity: LeastVelocity | None = None
    dolphins_from_dwt: Annotated[float, Field(ge=0, strict=True)] | None = None
    hull: Literal["full", "fine"] | None = None
    usual_hull_pressure_kpa: Positive | None = None
    pari_class: str | None = None
    vehicle_decks: bool = False
    gt_kind: Literal["international", "domestic"] = "international"


_PRACTICE: dict[str, dict[str, Any]] = {
    "bulk": {"pari_class": "cargo", "usual_hull_pressure_kpa": 200},
    "tanker": {
        "least_velocity": {"m_s": 0.15, "source": "KDS 64 75 00, 4.1.5.2"},
        "dolphins_from_dwt": 100_000,
    },
    "lng": {
        "least_velocity": {"m_s": 0.15, "source": "the design of the one berth in Note 864"},
        "dolphins_from_dwt": 0,
        "usual_hull_pressure_kpa": 200,
    },
    "lpg": {"usual_hull_pressure_kpa": 200},
    "ferry": {"vehicle_decks": True, "gt_kind": "domestic"},
    "car_carrier": {"vehicle_decks": True, "pari_class": "roro_pcc"},
    "roro": {"vehicle_decks": True, "pari_class": "roro_pcc"},
}
_OF_INPUTS: dict[str, Any] = {
    one.setting: (float, _setting(one.default, one.name)) for one in INPUTS.values() if one.setting
}
_InputDefaults: Any = create_model("InputDefaults", __base__=Record, **_OF_INPUTS)


class SheetDefaults(_InputDefaults):  # type: ignore[misc]
    """Also has the `setting` of each design input that declares one."""

    parallel_ratio_full: float = _setting(1 / 2, "parallel_ratio")
    parallel_ratio_fine: float = _setting(1 / 3, "parallel_ratio")
    contact_from_bow_per_lpp: float = Field(default=0.25, ge=0, le=0.5, strict=True)
    underkeel_per_draft: float = Field(default=0.1, ge=0, le=3, strict=True)
    usual_block_coefficients: Annotated[tuple[float, float], AfterValidator(ordered)] = (0.45, 0.9)
    compared_candidates: list[str] = ["since_2000"]
    least_velocity: LeastVelocity = LeastVelocity(m_s=0.10, source="KDS 64 10 10, 4.1.2.2")
    ship_types: dict[str, Practice] = {}

    @property
    def input_defaults(self) -> dict[str, Any]:
        """By the inputs' names."""
        return {
            name: getattr(self, one.setting) if one.setting else one.default
            for name, one in INPUTS.items()
            if one.default is not None
        }

    def _keys_of(self, ship_type: str) -> dict[str, Any]:
        own = self.ship_types.get(ship_type, Practice())
        return _PRACTICE.get(ship_type, {}) | {
            key: getattr(own, key) for key in own.model_fields_set
        }

    def practice(self, ship_type: str) -> Practice:
        """An entry of params.yaml changes only the keys that it names."""
        keys = self._keys_of(ship_type)
        like = keys.get("like") or ship_type
        return Practice.model_validate(
            {"pari_class": like} | self._keys_of(like) | keys | {"like": like}
        )
