"""A study's own `conditions` in params.yaml, and how the levels of conditions are spelt."""

import re
import unicodedata
from typing import Literal

from berthing._config.records import Record

ConditionKind = Literal["number", "yes_no", "levels"]

# The analysis folds the words of stored rows by these, so they never change. The reader knows them
# too, and its further words are in words.yaml. The first level of each is the reference.
SPELLINGS = {
    "loading": {
        "full": r"full(y)?-?(load(ed)?|laden)?|laden|loaded|(満載|満船|積み?荷|積載)(状態)?",
        "ballast": r"(in)?ballast(ed)?|empty|light|unladen|(バラスト|空船|空荷|空載|軽荷)(状態)?",
    },
    "exposure": {"sheltered": "sheltered|港内|遮蔽", "exposed": "exposed|外洋|外海|港外"},
    "yes_no": {"no": r"false|no|0|無し?|なし|[×✕]", "yes": r"true|yes|1|有り?|あり|[○◯\u3007]"},
}


def level_spelt(topic: str, text: str) -> str | None:
    """Whatever its case, width and spaces. `topic` is a key of SPELLINGS."""
    plain = "".join(unicodedata.normalize("NFKC", text).casefold().split())
    levels = SPELLINGS.get(topic, {}).items()
    return next((level for level, spelt in levels if re.fullmatch(spelt, plain)), None)


class OwnCondition(Record):
    """`headers` are the words that head its column in a survey's file."""

    kind: ConditionKind
    headers: list[str] = []
    unit: str = ""
