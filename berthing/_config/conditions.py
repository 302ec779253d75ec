"""`conditions` of params.yaml: what a study records of a berthing, besides the shipped columns."""

from typing import Literal

from berthing._config.records import Record

ConditionKind = Literal["number", "yes_no", "levels"]


class OwnCondition(Record):
    """`headers` are the words that head its column in a survey's file."""

    kind: ConditionKind
    headers: list[str] = []
    unit: str = ""
