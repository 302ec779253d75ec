"""A pier's response, from the YAML file that describes it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from berthing._answers.arguments import File, Folder, public
from berthing._answers.readable import Readable
from berthing._answers.study import open_study
from berthing._config.records import Record, VersionedRecord, read_record
from berthing._engineering import pier as formulas
from berthing._language.checks import suggest
from berthing._language.layout import Block, Facts, Table
from berthing._language.names import name_of
from berthing._language.text import say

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

    def piles(self, toe_height_m: float | None) -> formulas.Piles:
        k_h = self.subgrade_reaction_kn_m3 or formulas.subgrade_reaction_kn_m3(self.blow_count or 0)
        depth = self.inverse_beta_m or formulas.characteristic_length_m(
            self.rigidity_kn_m2, self.diameter_m, k_h
        )
        toe = toe_height_m or self.height_m
        return formulas.Piles(self.count, self.rigidity_kn_m2, self.height_m, toe, depth)


class PierFile(VersionedRecord):
    weight_kn: Size
    fender_reaction_kn: Size
    toe_height_m: Length | None = None
    fixity: str = formulas.FIXITIES[0]
    piles: Annotated[list[PileGroup], Field(min_length=1)]

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.fixity not in formulas.FIXITIES:
            raise ValueError("fixity: " + suggest(self.fixity, formulas.FIXITIES))
        if self.toe_height_m and self.toe_height_m < max(group.height_m for group in self.piles):
            raise ValueError(
                say("toe_height_m is less than a pile's height_m. The toe is the lowest.")
            )
        return self


@dataclass(frozen=True, kw_only=True)
class Pier(Readable):
    """The response with the file's fixity. `fixities` has it for each of the four."""

    stiffness_kn_per_m: float
    period_s: float
    displacement_m: float
    fixity: str
    fixities: dict[str, dict[str, float]]
    inverse_beta_m: list[float]

    def _blocks(self) -> list[Block]:
        rows = [
            (
                name_of(fixity),
                f"{one['stiffness_kn_per_m']:,.0f}",
                f"{one['period_s']:.3f}",
                f"{1000 * one['displacement_m']:.3f}",
            )
            for fixity, one in self.fixities.items()
        ]
        return [
            say(
                "The fender's reaction moves the pier by {displacement:.1f} mm. Its stiffness is "
                "{stiffness:,.0f} kN/m, and its natural period {period:.2f} s.",
                displacement=1000 * self.displacement_m,
                stiffness=self.stiffness_kn_per_m,
                period=self.period_s,
            ),
            Facts(
                [
                    (say("Piles fixed at"), name_of(self.fixity)),
                    (
                        say("1/β of each group of piles"),
                        [f"{depth:.2f} m" for depth in self.inverse_beta_m],
                    ),
                ]
            ),
            Table(
                [
                    say("Fixity"),
                    say("Stiffness (kN/m)"),
                    say("Period (s)"),
                    say("Displacement (mm)"),
                ],
                rows,
            ),
        ]


@public
def pier(file: File, *, study: Folder = None) -> Pier:
    """The stiffness, natural period and displacement of the pier that a YAML file describes."""
    given = read_record(Path(file), PierFile)
    piles = [group.piles(given.toe_height_m) for group in given.piles]
    responses = {
        fixity: formulas.pier_response(piles, given.weight_kn, given.fender_reaction_kn, fixity)
        for fixity in formulas.FIXITIES
    }
    level = say(
        "There is no toe_height_m, so the bed is taken as level: the virtual seabed is the seabed."
    )
    chosen: dict[str, Any] = responses[given.fixity]
    return Pier(
        **chosen,
        fixity=given.fixity,
        fixities=responses,
        inverse_beta_m=[group.inverse_beta_m for group in piles],
        version=open_study(study).version,
        warnings=[] if given.toe_height_m else [level],
    )
