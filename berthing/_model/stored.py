"""`reports/model.json`: the fitted models, from which every answer is computed."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from berthing._files import paths
from berthing._files.whole import read_json
from berthing._params.tonnage import Tonnage
from berthing._stats.berth_effects import Berth, BerthModel
from berthing._stats.power_law import PowerLaw
from berthing._stats.scatter import LikelihoodFit
from berthing._words.checks import require_known
from berthing._words.errors import BerthingError
from berthing._words.text import say

_SIZE_LADDERS = ((1, 2, 5), (1, 1.5, 2, 3, 5, 7))


def round_sizes(low: float, high: float) -> list[float]:
    """Round sizes inside a range, or its ends where it holds hardly any."""
    for ladder in _SIZE_LADDERS:
        sizes = [step * 10.0**power for power in range(1, 7) for step in ladder]
        inside = [size for size in sizes if low <= size <= high]
        if len(inside) >= 3:
            return inside
    return sorted({float(round(low)), *inside, float(round(high))})


@dataclass(frozen=True)
class GroupModel:
    """`distributions` rest on the rows with a velocity, whose sizes span `measured_sizes`."""

    size_index: str
    n: int
    n_from_summary: int
    n_longitudinal: int
    sizes: tuple[float, float]
    measured_sizes: tuple[float, float] | None
    campaigns: dict[str, int]
    berths: list[str]
    fit: PowerLaw | None
    distributions: dict[str, LikelihoodFit]
    berth_model: BerthModel | None


@dataclass(frozen=True)
class Model:
    tonnages: dict[str, Tonnage]
    groups: dict[str, GroupModel]
    few_rows: int
    few_berths: int

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    def tonnage(self, ship_type: str) -> Tonnage:
        require_known(say("ship type"), ship_type, self.tonnages)
        return self.tonnages[ship_type]

    def fitted(self, name: str) -> tuple[GroupModel, PowerLaw]:
        group = self.groups.get(name)
        if group is None or group.fit is None:
            if group is None:
                self.tonnage(name)
            raise BerthingError(
                say(
                    "There is no fit for {name}: the dataset has {group} such berthings, too few "
                    "or too alike. Add a campaign with `berthing add`.",
                    name=name,
                    group=group.n if group else 0,
                )
            )
        return group, group.fit


def _group(data: dict[str, Any]) -> GroupModel:
    fit, effects = data["fit"], data["berth_model"]
    if effects:
        berths = {name: Berth(**berth) for name, berth in effects["berths"].items()}
        effects = BerthModel(**effects | {"berths": berths})
    others = {name: LikelihoodFit(**found) for name, found in data["distributions"].items()}
    parts = {"fit": fit and PowerLaw(**fit), "distributions": others, "berth_model": effects}
    return GroupModel(**data | parts)


def model_from_json(data: Any) -> Model:
    try:
        tonnages = {name: Tonnage(**factors) for name, factors in data["tonnages"].items()}
        groups = {name: _group(group) for name, group in data["groups"].items()}
        return Model(**data | {"tonnages": tonnages, "groups": groups})
    except (KeyError, TypeError, AttributeError) as error:
        message = say(
            "{model} is damaged or from another release. Run `berthing repro`.", model=paths.MODEL
        )
        raise BerthingError(message) from error


def load_model(study: Path = Path()) -> Model:
    return model_from_json(read_json(study / paths.MODEL))
