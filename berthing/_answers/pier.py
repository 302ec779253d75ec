"""A pier's response, from the YAML file that describes it."""

from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from berthing._engineering import pier
from berthing._files.records import Record, VersionedRecord, read_record
from berthing._words.checks import suggest
from berthing._words.text import say

Size = Annotated[float, Field(gt=0, lt=1e12, strict=True)]
Length = Annotated[float, Field(ge=0.01, le=200, strict=True)]


class PileGroup(Record):
    count: Annotated[int, Field(ge=1, le=100_000, strict=True)]
    diameter_m: Annotated[float, Field(ge=0.01, le=20, strict=True)]
    rigidity_kn_m2: Size
    height_m: Length
    blow_count: Annotated[float, Field(gt=0, le=300, strict=True)] | None = None
    subgrade_reaction_kn_m3: Size | None = None
    inverse_beta_m: Length | None = None

    @model_validator(mode="after")
    def _one_soil_value(self) -> Self:
        if [self.blow_count, self.subgrade_reaction_kn_m3, self.inverse_beta_m].count(None) != 2:
            raise ValueError(
                say("Give one of blow_count, subgrade_reaction_kn_m3 and inverse_beta_m.")
            )
        return self

    def piles(self, toe_height_m: float | None) -> pier.Piles:
        k_h = self.subgrade_reaction_kn_m3 or pier.subgrade_reaction_kn_m3(self.blow_count or 0)
        depth = self.inverse_beta_m or pier.characteristic_length_m(
            self.rigidity_kn_m2, self.diameter_m, k_h
        )
        toe = toe_height_m or self.height_m
        return pier.Piles(self.count, self.rigidity_kn_m2, self.height_m, toe, depth)


class PierFile(VersionedRecord):
    weight_kn: Size
    fender_reaction_kn: Size
    toe_height_m: Length | None = None
    fixity: str = pier.FIXITIES[0]
    piles: Annotated[list[PileGroup], Field(min_length=1)]

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.fixity not in pier.FIXITIES:
            raise ValueError("fixity: " + suggest(self.fixity, pier.FIXITIES))
        if self.toe_height_m and self.toe_height_m < max(group.height_m for group in self.piles):
            raise ValueError(
                say("toe_height_m is less than a pile's height_m. The toe is the lowest.")
            )
        return self


def answer_pier(path: Path) -> dict[str, Any]:
    given = read_record(path, PierFile)
    piles = [group.piles(given.toe_height_m) for group in given.piles]
    responses = {
        fixity: pier.pier_response(piles, given.weight_kn, given.fender_reaction_kn, fixity)
        for fixity in pier.FIXITIES
    }
    level = [
        say(
            "There is no toe_height_m, so the bed is taken as level: the virtual seabed is the "
            "seabed."
        )
    ]
    return responses[given.fixity] | {
        "fixity": given.fixity,
        "fixities": responses,
        "inverse_beta_m": [group.inverse_beta_m for group in piles],
        "warnings": [] if given.toe_height_m else level,
    }
