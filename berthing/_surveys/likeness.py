"""Headers that are no known name, but resemble one: "Corrected velocity", "DWT ('000)"."""

import re
import unicodedata
from functools import lru_cache

from berthing._surveys.headers import read_header, read_part, unit_in
from berthing._surveys.vocabulary import (
    DATE_PARTS,
    SIZE_FIELDS,
    UNITS,
    VELOCITY_FIELDS,
    find_size_field,
)

Parts = tuple[str, ...]

_OTHER_SUBJECT = re.compile(
    r"(?<![a-z])(wind|gust|currents?\b(?! (estimate|value))|tid[ea]|flow|stream|wave|tug"
    r"|design(?!at)|target|limit|allow"
    r"|permi|rated|angular|yaw|rotat|turn|service|resolution|accuracy|error|uncertain|toleran|accel"
    r"|ratio|sound|crane)"
    "|風|潮|流|波|タグ|曳船|設計|対象|目標|許容|制限|角速度|回頭|航海|分解能|精度|誤差|加速度"
    "|比(?!較)"
)
_NO_SPEED = re.compile(
    r"\b(ln|log|rank|sd|std|deviation|class|(sensor|fender) (no|id))\b|\^2|番号|偏差|順位|区分"
)
_ONLY_CORRECTS = re.compile(r"(after|for) (tide|current|wind|wave)|(潮|流|風|波)\w?補正")
_SPEED = re.compile(r"veloc|speed|\b(vel|spd)\b|^v([bnxy\d]|max)?\b|速度|速力|船速")
_ALONG = re.compile(
    "longitudinal|along|axial|surge|parallel|tangent|vertical|船軸|船首尾|前後|縦|平行"
)
_CORRECTED = re.compile(
    "corr(ected)?|checked|revised|verified|validated|adjusted|calibrated|adopted|confirmed|new"
    "|(補正|修正|訂正|[校較]正)(後|済み?)?|確定|確認(済み?)?|採用"
)
_AT_CONTACT = re.compile(
    "berthing|docking|touch(down)?|landing|contact|impact|fenders?|接岸|着[岸桟]|接触|防舷材"
)
_HARMLESS = re.compile(
    f"{_CORRECTED.pattern}|{_AT_CONTACT.pattern}|max(imum)?|peak|measured|observed|recorded|actual"
    "|normal|transverse|lateral|perpendicular|approach|velocity|speed|vel|spd|quay|value|final|at"
    "|on|of"
    "|the|to|最大|実測|計測|測定|観測|速度|速力|直前|位置|(岸壁)?(法線)?直角|法線|横|方向|時|値"
    "|で?の"
)
_ENDS = {
    "bow": "(bow|fore|fwd|forward|船首|おもて|オモテ|艏)(sensor|laser|end|side|側|部|センサー?)*",
    "stern": "(stern|aft|船尾|とも|トモ|艫)(sensor|laser|end|side|側|部|センサー?)*",
}
_SIZE = re.compile(
    r"dwt|\bdw\b|dead ?weight|\bgr?t\b|tonnage|displacement|\bsize|トン数|載[貨荷]重量|排水量|船型"
)
_NO_SHIPS_SIZE = re.compile(
    "max|min|mean|av(g|erage)|class|range|band|log|ln|最[大小]|平均|階級|区分"
)
_PLAIN_SIZE = re.compile(
    f"{_CORRECTED.pattern}|summer|registered|actual|夏[期季]|\\bin\\b|\\bof\\b|単位"
)
_SCALES = {
    "1000 t": r"(x ?)?(['\u2019]?(?<![\d,])000['\u2019]?s?|(?<![\d,])1,?000s?|10\^?3)(?!\d)"
    r"|thousands?|\bk(?= ?(dwt|gt|t\b|\)))|千",
    "10000 t": r"(x ?)?(10,?000|10\^?4)(?!\d)|万",
}
_NO_TONNAGE = re.compile(r"(?<![a-z])([tfc]eus?|loa|lpp|cbm|m3)(?![a-z])|積載(個|台)数|全長")
_ERA = "西暦|和暦|令和|平成|昭和"
_DATE_PARTS = {
    "year": f"year|yr|yyyy|fiscalyear|fy|({_ERA})?年度?({_ERA})?|西暦",
    "month": "month|mon?|mth|mm|月",
    "day": "day|dy|dd|日",
}
_CAMEL_HUMP = re.compile("(?<=[a-z])(?=[A-Z])")
REMARKS = re.compile("remark|note|comment|memo|備考|注|摘要|メモ|特記|コメント|^$")


@lru_cache(maxsize=4096)
def words(*parts: str) -> str:
    """A header in lower case, with a space between its words."""
    text = unicodedata.normalize("NFKC", " ".join(parts)).replace("\xd7", "x").replace("_", " ")
    return _CAMEL_HUMP.sub(" ", text).casefold().strip()


def is_other_subject(text: str) -> bool:
    return bool(_OTHER_SUBJECT.search(_ONLY_CORRECTS.sub("", words(text).replace("潮流", "潮"))))


def _name(parts: Parts) -> str:
    return "".join(token for part in parts for token in read_part(part)[0])


def is_speed(parts: Parts) -> bool:
    """Whether the column could hold a velocity of the berthing ship."""
    text = words(*parts)
    named = _SPEED.search(text) or read_header(parts)[0] in VELOCITY_FIELDS
    slow = unit_in(parts, "velocity") in ("cm/s", "mm/s")
    return bool(named or slow or ship_end(parts)) and not (
        is_other_subject(text) or _NO_SPEED.search(text)
    )


def may_be_speed(header: str) -> bool:
    """A header with no subject of its own, such as "Corrected value" or "Doppler (m/s)"."""
    is_bare = not _HARMLESS.sub("", _name((header,))) and bool(
        _CORRECTED.search(words(header)) or "final" in words(header)
    )
    unit = unit_in((header,), "velocity")
    is_other = is_other_subject(header) or _NO_SPEED.search(words(header))
    return (unit in UNITS["velocity"] or (is_bare and unit is None)) and not is_other


def is_along_the_quay(header: str) -> bool:
    return bool(_ALONG.search(words(header)))


def is_corrected(header: str) -> bool:
    return bool(_CORRECTED.search(re.sub(r"un\w+", "", words(header)))) and "前" not in header


def is_at_contact(header: str) -> bool:
    return bool(_AT_CONTACT.search(words(header)))


def end_named(text: str) -> str | None:
    name = _HARMLESS.sub("", _name((text,))) if len(text) < 30 else ""
    return next((end for end, spelt in _ENDS.items() if re.fullmatch(spelt, name)), None)


def ship_end(parts: Parts) -> str | None:
    """`bow` or `stern`, for a column of velocities at that end."""
    is_velocity = _SPEED.search(words(*parts)) or unit_in(parts, "velocity") in (
        "m/s",
        "cm/s",
        "mm/s",
    )
    rest = _HARMLESS.sub("", _name(parts)).removeprefix("v") if is_velocity else ""
    return next((end for end, spelt in _ENDS.items() if re.fullmatch(spelt, rest)), None)


def is_berthing_velocity(parts: Parts) -> bool:
    """A speed whose other words leave no room for another meaning."""
    rest = _HARMLESS.sub("", _name(parts))
    return bool(_SPEED.search(words(*parts))) and rest in ("", "v", "vn", "vb")


def scale_in(text: str) -> str | None:
    return next((unit for unit, spelt in _SCALES.items() if re.search(spelt, words(text))), None)


def is_size(parts: Parts) -> bool:
    text = words(*parts)
    return (
        bool(_SIZE.search(text))
        and not _OTHER_SUBJECT.search(text)
        and not _NO_SHIPS_SIZE.search(text)
    )


def size_field(parts: Parts) -> str | None:
    """The tonnage that a header names, beside a scale or a word such as "summer"."""
    plain = _PLAIN_SIZE.sub(" ", re.sub("|".join(_SCALES.values()), " ", words(*parts)))
    field = read_header((plain,))[0]
    return field if field in SIZE_FIELDS else None


def size_mentioned(header: str) -> str | None:
    """The tonnage that any word of a header names."""
    return next(
        filter(None, map(find_size_field, re.findall(r"[a-z]+|[^\W\da-z]+", words(header)))), None
    ) or size_field((header,))


def other_measure(header: str) -> str | None:
    """TEU, a length or the like, unless the header names a tonnage too."""
    match = _NO_TONNAGE.search(words(header))
    return match[0].upper().removesuffix("S") if match and not size_mentioned(header) else None


def date_part(parts: Parts) -> str | None:
    name = re.sub(r"^(survey|調査|計測|観測|測定|接岸)|\W", "", words(*parts[-1:]))
    return next((part for part in DATE_PARTS if re.fullmatch(_DATE_PARTS[part], name)), None)


def without_suffix(parts: Parts) -> Parts:
    """Excel and pandas number a repeated header: DWT2, DWT.1, DWT (2)."""
    return tuple(re.sub(r"(?<![\d,'^-])[ ._]?(\(\d\d?\)|\d\d?|[①-⑳])$", "", part) for part in parts)


def likely_field(parts: Parts) -> str | None:
    if field := read_header(parts)[0]:
        return field
    return ship_end(parts) or ("velocity" if is_berthing_velocity(parts) else size_field(parts))
