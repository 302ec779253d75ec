"""The one definition of the dataset's columns.

The pandera schema, how a cell is parsed, the dictionary, the data package and the template all
follow from it.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from berthing._config import paths
from berthing._config.tonnage import TONNAGE_KINDS
from berthing._language.errors import refusal
from berthing._language.text import say

if TYPE_CHECKING:
    from berthing._config.conditions import ConditionKind, OwnCondition


@dataclass(frozen=True)
class Column:
    name: str
    type: str  # a Frictionless type
    japanese: str
    description: str
    unit: str = ""
    field: str = ""  # the field of a campaign's table that fills it
    required: bool = False
    limits: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()
    condition: ConditionKind | None = None  # set where its effect on the velocity is estimated

    @property
    def dtype(self) -> str:
        return {"number": "float64", "integer": "Int64", "boolean": "boolean"}.get(self.type, "str")


# fmt: off
COLUMNS = (
    Column("id", "string", "識別子", "The campaign, a colon, and the row or record number.",
           required=True),
    Column("campaign", "string", "調査", "The campaign's folder in data/raw.", required=True),
    Column("ship_type", "string", "船種", "A ship type of params.yaml.", field="ship_type",
           required=True),
    Column("berth", "string", "バース", "The berth's name.", field="berth"),
    Column("date", "date", "計測日", "The day of the berthing.", field="date"),
    Column("dwt", "number", "載貨重量トン数", "Deadweight, recorded or converted.", "t", "dwt",
           required=True),
    Column("gt", "number", "総トン数",
           "Gross tonnage, recorded or converted. Japanese domestic GT for a car carrier.",
           field="gt", required=True),
    Column("gt_kind", "string", "総トン数の種類",
           "The kind of GT that was recorded. A car carrier's GT needs it.", field="gt_kind",
           choices=("domestic", "international")),
    Column("displacement_t", "number", "排水量",
           "Displacement, recorded or converted for full load.", "t", "displacement"),
    Column("velocity_m_s", "number", "接岸速度",
           "Berthing velocity: the larger of the first and the final contact. "
           "Empty where a printed summary carries the row.", "m/s", "velocity"),
    Column("first_contact_m_s", "number", "初期接触速度", "Velocity at the first contact.", "m/s",
           "first_contact", limits=(0, 1)),
    Column("final_contact_m_s", "number", "着岸速度", "Velocity at the final contact.", "m/s",
           "final_contact", limits=(0, 1)),
    Column("direction", "string", "速度の方向",
           "normal is toward the quay; longitudinal is along the ship's axis.", field="direction",
           required=True, choices=("normal", "longitudinal", "unknown")),
    Column("resolution_m_s", "number", "分解能",
           "The step to which the velocity was rounded: as stated, or else from its digits.",
           "m/s", "resolution", limits=(1e-6, 0.1)),
    Column("port", "string", "港湾名", "The port's name.", field="port"),
    Column("depth_m", "number", "水深", "Water depth at the berth.", "m", "depth", limits=(1, 100)),
    Column("design_ship_dwt", "number", "対象船舶DWT", "Deadweight of the berth's design ship.",
           "t", "design_ship_dwt", limits=(30, 700000)),
    Column("design_velocity_m_s", "number", "設計接岸速度", "The berth's design velocity.", "m/s",
           "design_velocity", limits=(0.01, 1)),
    Column("instrument", "string", "計測方法", "What measured the velocity.", field="instrument"),
    Column("angle_deg", "number", "接岸角度", "Angle between the ship and the quay.", "deg",
           "angle", limits=(-90, 90), condition="number"),
    Column("tugs", "integer", "タグボート隻数", "Number of tugs.", field="tugs", limits=(0, 20),
           condition="number"),
    Column("loading", "string", "載荷状態",
           "Loading condition: laden, ballast, or else as recorded.", field="loading",
           condition="levels"),
    Column("wind_m_s", "number", "風速", "Wind speed.", "m/s", "wind", limits=(0, 60),
           condition="number"),
    Column("wave_height_m", "number", "波高", "Wave height.", "m", "wave_height", limits=(0, 15),
           condition="number"),
    Column("ship_name", "string", "船名", "The ship's name.", field="ship_name"),
    Column("record_no", "string", "番号", "The row's own number in its source.",
           field="record_no"),
    Column("read_from_graph", "boolean", "図からの読取り",
           "Whether the values were read from a graph. Empty where that is not known."),
    Column("recorded_tonnage", "number", "記録されたトン数",
           "The tonnage that the size index was taken from, after any correction.", required=True),
    Column("recorded_tonnage_kind", "string", "記録されたトン数の種類",
           "What recorded_tonnage measures.", required=True, choices=TONNAGE_KINDS),
    Column("tonnage_factor", "number", "換算係数",
           "The factor from recorded_tonnage to the ship type's size index.", required=True),
    Column("corrections", "string", "訂正", "The corrections and flags that apply to the row."),
    Column("extra", "string", "その他の列", "The row's other cells, as a JSON object."),
    Column("source_file", "string", "元ファイル", "The raw table.", required=True),
    Column("source_row", "integer", "元の行", "The row in that table, counted as Excel does.",
           required=True),
    Column("year", "integer", "計測年",
           "The year of the row's date, or else of its campaign: the survey's last year, or the "
           "publication's where that is unknown.", condition="number"),
    Column("source_sheet", "string", "元のシート", "The sheet, where the raw table is a workbook."),
    Column("source_cell", "string", "元のセル", "The velocity's cell in that table, such as F12."),
    Column("thruster", "boolean", "スラスター", "Whether the ship used a thruster.",
           field="thruster", condition="yes_no"),
    Column("pilot", "boolean", "水先人", "Whether a pilot was on board.", field="pilot",
           condition="yes_no"),
    Column("docking_aid", "boolean", "接岸支援装置",
           "Whether the berth showed the ship its speed and distance.", field="docking_aid",
           condition="yes_no"),
    Column("exposure", "string", "遮蔽状況", "Whether the berth is sheltered from the open sea.",
           field="exposure", choices=("sheltered", "exposed"), condition="levels"),
    Column("current_m_s", "number", "流速", "Speed of the current.", "m/s", "current",
           limits=(0, 6), condition="number"),
    Column("checked", "boolean", "照合済み",
           "Whether a person has compared the row, as it now stands, with its source."),
)
# fmt: on

BY_NAME = {column.name: column for column in COLUMNS}
TEXT_COLUMNS = tuple(column.name for column in COLUMNS if column.dtype == "str")
# A survey's table has these too, and no column of the dataset is named after them.
_OTHER_FIELDS = (
    *("bow", "stern", "month", "day", "tonnage", "domestic_gt", "international_gt"),
    *("tonnage_unit", "velocity_unit", "text"),
)
_TYPES_OF_KINDS = {"number": "number", "yes_no": "boolean", "levels": "string"}


def study_columns(conditions: Mapping[str, OwnCondition]) -> tuple[Column, ...]:
    """The shipped columns, and then those of a study's own conditions."""
    taken = {*BY_NAME, *(column.field for column in COLUMNS), *_OTHER_FIELDS}
    for name in conditions.keys() & taken:
        message = say("conditions: the dataset has a column {name} already. Choose another name.")
        raise refusal(say(message, name=name), paths.PARAMS.name)
    own = (
        Column(
            name,
            _TYPES_OF_KINDS[condition.kind],
            next(iter(condition.headers), name),
            "A condition of params.yaml.",
            condition.unit,
            field=name,
            condition=condition.kind,
        )
        for name, condition in conditions.items()
    )
    return (*COLUMNS, *own)
