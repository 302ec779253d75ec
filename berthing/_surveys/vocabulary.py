"""The names that people give to columns, units and ship types, in English and Japanese.

Patterns match a whole name after `fold`. A part of a name is never enough: 設計接岸速度 and
"wind speed" must not be taken for the berthing velocity.
"""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

_KNOT_M_S = 1852 / 3600
# Per quantity: the unit's name, its size in SI or tonnes, and its folded spellings.
UNITS: dict[str, dict[str, tuple[float, str]]] = {
    "velocity": {
        "m/s": (1, "ms|msec|ms1|mps|m秒|m毎秒|メートル毎?秒|met(er|re)spersecond"),
        "cm/s": (
            0.01,
            "centimet(er|re)s?(per|a)second|cmpers(ec|econd)?|cms|cmsec|cms1|cmps|cm秒|cm毎秒"
            "|センチ(メートル)?毎?秒",
        ),
        "mm/s": (
            0.001,
            "millimet(er|re)s?(per|a)second|mmpers(ec|econd)?|mms|mmsec|mms1|mmps|mm秒|mm毎秒"
            "|ミリ(メートル)?毎?秒",
        ),
        "m/min": (1 / 60, "mmin|m分|met(er|re)sperminute"),
        "km/h": (1 / 3.6, "kmh|kph"),
        "ft/s": (0.3048, "fts|ftsec|fps|feetpersecond"),
        "ft/min": (0.3048 / 60, "ftmin|fpm|feetperminute"),
        "cm/min": (0.01 / 60, "cmmin|cm分"),
        "in/s": (0.0254, "ins|insec|ips|inch(es)?(per)?s(ec|econd)?"),
        "mph": (0.44704, "mph"),
        "kn": (_KNOT_M_S, "kn|kts?|knots?|ノット"),
    },
    "mass": {
        "t": (1, "t|mt|tons?|tonnes?|トン"),
        "1000 t": (1e3, "kt|千(t|トン)?|x?1000(t|tons?|tonnes?|トン)?"),
        "10000 t": (1e4, "万(t|トン)?"),
    },
    "length": {"m": (1, "m|met(er|re)s?|メートル"), "cm": (0.01, "cm"), "ft": (0.3048, "ft|feet")},
    "area": {"m2": (1, "m2|sqm")},
    "angle": {"deg": (1, "deg|degrees?|°|度")},
    "count": {"number": (1, "隻")},
}


@dataclass(frozen=True)
class Field:
    """`kind` is a quantity of UNITS, or text, date or choice. A fault in a field that is only a
    recorded `condition` is a warning, and the cell is kept as text.
    """

    kind: str
    pattern: str
    condition: bool = False


_SPEED = "(velocity|speed|vel|接岸速度|速度|速力)"
_SIZE = "((ship|vessel)?(size|tonnage)|(接岸|船舶)?(船型|トン数))"
_GT = f"{_SIZE}?(gt|grt|gross(register(ed)?)?(ton(nage|s)?)?|総トン数?|総屯数)"
_DOMESTIC, _INTERNATIONAL = "(domestic|japanese|国内)", "(international|intl|itc|国際)"
_DRAFT = "(draft|draught|[喫吃]水)"
_BY_LIKENESS = "(?!)"  # no name alone makes such a column: see likeness.py

FIELDS = {
    "velocity": Field(
        "velocity",
        f"(measured|adopted|計測|実測)?(normal|transverse|perpendicular)?"
        f"(berthing|approach|docking|contact|impact)?{_SPEED}(採用値?)?"
        "|vb?|採用(値|速度)?|adopted|着[岸桟]速度採用",
    ),
    "first_contact": Field(
        "velocity", f"{_SPEED}?((first|initial|1st)(contact)?|初期(接触|接岸)時?){_SPEED}?"
    ),
    "final_contact": Field(
        "velocity", f"{_SPEED}?((final|last)(contact)?|着[岸桟]時?|最終接触){_SPEED}?"
    ),
    "bow": Field("velocity", _BY_LIKENESS),
    "stern": Field("velocity", _BY_LIKENESS),
    "year": Field("text", _BY_LIKENESS),
    "month": Field("text", _BY_LIKENESS),
    "day": Field("text", _BY_LIKENESS),
    "unit": Field("text", f"({_SPEED}|{_SIZE})?(units?|単位)|tonnage(kind|type)"),
    "dwt": Field(
        "mass",
        f"({_SIZE}|ship|vessel)?(dwt?|deadweight(ton(nage|nes|s)?)?|載[貨荷]重量(トン数?)?"
        f"|重量トン数?)"
        "(dwt)?",
    ),
    "gt": Field("mass", f"{_GT}(gt)?"),
    "domestic_gt": Field("mass", f"{_DOMESTIC}{_GT}|{_GT}{_DOMESTIC}"),
    "international_gt": Field("mass", f"{_INTERNATIONAL}{_GT}|{_GT}{_INTERNATIONAL}"),
    "displacement": Field(
        "mass", f"{_SIZE}?(displacement(tonnage)?|disp|dt|(満載)?排水(量|トン数?))"
    ),
    "tonnage": Field("mass", _SIZE),
    "gt_kind": Field("choice", "gt(kind|type)|kindofgt|総トン数の?(種類|種別|区分)"),
    "ship_type": Field(
        "choice", "(ship|vessel)?(type|kind)|(type|kind)of(ship|vessel)|船種名?|船舶の?種[類別]"
    ),
    "date": Field(
        "date",
        "(berthing|measurement|survey|arrival)?date(time)?|(計測|測定|観測|調査|接岸|着岸|入港)?"
        "(年月日|日付|日時)|(計測|測定|観測|調査|接岸|着岸|入港)日",
    ),
    "berth": Field(
        "text",
        "(berth|quay|jetty|wharf)(name|no|id)?|(バース|岸壁|施設|埠頭バース施設)(名|番号|no)?",
    ),
    "port": Field("text", "(port|harbou?r)(name)?|港湾?(地区)?名?"),
    "ship_name": Field("text", "(ship|vessel)(name)?|船名|船舶名"),
    "record_no": Field("text", "no|nr|#|id|record(no|id)|number|番号|通し番号|整理番号"),
    "direction": Field("choice", "(velocity)?direction|(速度の?|計測)方向"),
    "instrument": Field("text", "instrument|(計測|測定)(方法|機器|器)"),
    "loading": Field("text", "loading(condition)?|[載積][荷貨載]状[態況]"),
    "resolution": Field("velocity", "resolution|分解能", condition=True),
    "depth": Field("length", "(water|berth)?depth|(計画)?水深", condition=True),
    "design_ship_dwt": Field("mass", "designshipdwt|対象船[舶型]dwt", condition=True),
    "design_velocity": Field("velocity", f"(design(berthing)?|設計){_SPEED}", condition=True),
    "angle": Field("angle", "(berthing|approach)?angle|(接岸)?角度", condition=True),
    "tugs": Field("count", "(numberof)?tug(boat)?s?|(タグ(ボート)?|曳船)(隻?数)?", condition=True),
    "wind": Field("velocity", "wind(speed|velocity)?|風速", condition=True),
    "wave_height": Field("length", "waves?(height)?|(有義)?波高", condition=True),
    "arrival_draft": Field("length", f"(arrival|berthing|入港時?|接岸時){_DRAFT}"),
    "full_draft": Field("length", f"(full(load)?|max(imum)?|loaded|満載){_DRAFT}"),
    "draft_ratio": Field("count", f"{_DRAFT}(ratio|率|比)"),
    "parallel_body": Field("length", "parallel(body|side)(length)?|平行舷長さ?"),
    "frontal_area": Field("area", "front(al)?(wind)?area|正面(受風|投影)?面積"),
    "lateral_area": Field("area", "(lateral|side)(wind)?area|側面(受風|投影)?面積"),
}
VELOCITY_FIELDS = ("velocity", "first_contact", "final_contact", "bow", "stern")
DATE_PARTS = ("year", "month", "day")
SIZE_FIELDS = ("dwt", "gt", "domestic_gt", "international_gt", "displacement", "tonnage")

_SHIP = "(ships?|vessels?|carriers?)?"
SHIP_TYPES = {
    "container": f"container{_SHIP}|(フル)?コンテナー?(専用)?船?",
    "cargo": f"(general)?cargo{_SHIP}|(一般)?貨物船?",
    "bulk": f"(dry)?bulk{_SHIP}|bulker|ore{_SHIP}|バルク(船|キャリア)?|バルカー|鉱石(専用|運搬)?船"
    "|(ばら|バラ|撒)積み?(貨物)?船",
    "tanker": f"(crude)?(oil|product)?tanker{_SHIP}|vlcc|(原油|石油|オイル)?タンカー|油[槽送]船",
    "lng": f"lng({_SHIP}|tanker|c|(運搬)?船|タンカー)",
    "ferry": f"(car)?ferry({_SHIP}|boat)|ferries|(カー)?フェリー船?",
    "car_carrier": "(pure)?(car|vehicles?)carriers?|pct?c船?|自動車(専用|運搬)?船",
    "roro": f"(roro|rollonrolloff|ローロー)({_SHIP}|船)",
    "lpg": f"lpg({_SHIP}|tanker|(運搬)?船|タンカー)",
    "passenger": f"(passenger|cruise){_SHIP}|旅?客船|クルーズ客?船",
}
CHOICES = {
    "gt_kind": {"domestic": f"{_DOMESTIC}({_GT})?", "international": f"{_INTERNATIONAL}({_GT})?"},
    "direction": {
        "normal": "normal|perpendicular|transverse|岸壁直角(方向)?|直角(方向)?|横方向",
        "longitudinal": "longitudinal|axial|(船軸|船首尾|縦)方向",
        "unknown": "unknown|不明",
    },
}
TOTAL = re.compile(
    "(grand|sub)?totals?|sum|average|avg|mean|median|max(imum)?|min(imum)?|stdev|std|sd|count"
    "|summe|gesamt|[合小総]?計|平均値?|最[大小]値?|中央値|標準偏差|件数"
)
TOTAL_PHRASE = re.compile(r"\b(total|average|mean)s?\b|[合小総]計|平均", re.IGNORECASE)
DITTO = frozenset({"〃", "″", '"', "”", "''", "々", "同上", "同", "仝", "ditto", "do."})
NO_VALUE = frozenset(
    {
        "",
        "n/a",
        "#n/a",
        "na",
        "nan",
        "null",
        "none",
        "nil",
        "なし",
        "無し",
        "欠測",
        "記載無し",
        "不明",
    }
)
DASHES = "-\u2010\u2011\u2012\u2013—―\u2212ー─\uff0d\uff70"


def fold(text: str) -> str:
    """Drop what does not tell names apart: width, case, spaces and punctuation."""
    return re.sub(
        r"[^\w#°]|_", "", unicodedata.normalize("NFKC", text).casefold().replace("\xd7", "x")
    )


def find_unit(kind: str, folded: str) -> str | None:
    units = UNITS.get(kind, {})
    return next((name for name, (_, spelt) in units.items() if re.fullmatch(spelt, folded)), None)


def find_choice(patterns: dict[str, str], text: str) -> str | None:
    folded = fold(text)
    return next((name for name, pattern in patterns.items() if re.fullmatch(pattern, folded)), None)


@lru_cache(maxsize=256)
def find_size_field(text: str) -> str | None:
    """The tonnage that a word such as DWT or 総トン names."""
    return find_choice({name: FIELDS[name].pattern for name in SIZE_FIELDS[:-1]}, text)


def find_velocity_unit(text: str) -> str | None:
    return find_unit("velocity", fold(text))
