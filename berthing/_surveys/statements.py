"""What a title, a heading, a note or a sheet's name says about the rows."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import lru_cache

from berthing._surveys import likeness
from berthing._surveys.dates import years_in
from berthing._surveys.numbers import CellError
from berthing._surveys.request import Request
from berthing._surveys.values import ship_type_of
from berthing._surveys.vocabulary import find_size_field, find_velocity_unit

_UNIT = re.compile(
    r"(?<![a-z])((?:[cmk]?m|ft|in) ?/ ?(?:sec|s|min|h|秒|分)|[cm]?m ?s-1|knots?|kts?|(?-i:[kK]n)"
    r"|fp[sm]|mph"
    r"|(?:centi|milli)?met(?:re|er)s? (?:per|a) (?:second|minute)"
    r"|(?:feet|inches) per (?:second|minute)"
    r"|[cm]?m per s(?:ec(?:ond)?)?)(?![a-z2])|(ノット|(?:センチ|ミリ)?メートル/秒"
    r"|(?:センチ|ミリ)?(?:メートル"
    r"|[cm]?m)?毎秒(?![cm]?m|セ|ミ|メ))"
    r"|(?:毎秒|秒速)(センチ|ミリ|メートル|[cm]?m)",
    re.IGNORECASE,
)
_TONNAGE = re.compile(
    r"(?<![a-z])(dwt|deadweight|gr?t|gross (?:register(?:ed)? )?ton(?:nage|s)?|displacement"
    r"|teus?)(?![a-z])"
    r"|総トン数?|載[貨荷]重量|重量トン|排水(?:量|トン)",
    re.IGNORECASE,
)
_NO_STATEMENT = re.compile(
    r" ?(gauge|sensor|meter|[:=]? ?\d|(is )?(unknown|not (known|recorded))|は?不明)"
)
_AFTER_NUMBER = re.compile(r"(?<![a-z\d.-])(?!(19|20)\d\d\b)[\d.,]*\d ?[万千k]? ?$", re.IGNORECASE)
_CONVERTED = re.compile(
    r"(?<!not )(?<!un)convert|estimated from|derived from|(?<!未)換算(?!前|して(い)?ない)|から推定"
)
_OURS = re.compile(r"(?<!design )berthing (speed|veloc)|(?<!設計)(?<!許容)接岸速度", re.IGNORECASE)
_CLAUSES = re.compile(r"[;。|]|\.\s|,\s|、(?=.*[はがもを:])|\band\b")

_QUAY = r"berth|quay|pier|jetty|wharf|dolphin"
_QUAY_JA = "バース|岸壁|桟橋|埠頭|ふ頭"
_CODE = r"[A-Za-z]{0,3}-?\d{1,3}(?:-?[A-Za-z\d]{1,2})?|[A-Z]"
_LABELLED = {
    "berth": re.compile(
        rf"(?:{_QUAY}|{_QUAY_JA}|施設) ?(?:name|名|番号)? ?[:=] ?(.+)", re.IGNORECASE
    ),
    "port": re.compile(r"(?:(?:port|harbou?r|港湾?名?) ?[:=] ?|port of )(.+)", re.IGNORECASE),
    "ship_type": re.compile(r"(?:(?:ship |vessel )?type|船種) ?[:=] ?(.+)", re.IGNORECASE),
}
_BERTH = re.compile(
    rf"(?i:\b(?:{_QUAY})|バース) ?(?i:no\.? ?|#)?({_CODE})(?![A-Za-z\d])"
    rf"|(?<![\w.-])({_CODE}) ?(?:(?i:{_QUAY})\b|バース|岸壁)"
)
_NAMED_BERTH = re.compile(
    rf"(?:[\w.'-]+ ){{1,3}}(?:{_QUAY}|terminal)|[\w-]{{1,12}}(?:{_QUAY_JA})[\w-]{{0,4}}"
    rf"|(?:{_QUAY}) \w+",
    re.IGNORECASE,
)
_PERIOD = re.compile(
    r"(?<![a-z\d])(?:fy ?)?(?:19|20)\d\d(?:[-/.]\d\d?){0,2}(?!\d)(?:年度?)?|(?:令和|平成"
    r"|昭和)(?:\d+|元)年?度?"
    r"|(?<![a-z])(?:[rh]\d\d?年度?|fy ?\d\d|(?:week|day|phase|part|round) ?\d+"
    r"|spring|summer|autumn|fall|winter|morning|afternoon|night|jan(?:uary)?|feb(?:ruary)?"
    r"|mar(?:ch)?"
    r"|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?"
    r"|dec(?:ember)?)(?![a-z])"
    r"|\d+月(?:\d+日)?分?|[春夏秋冬][季期]?(?!\w*(?:岸壁|バース|埠頭))|[上下前後]半?期|午[前後]"
    r"|第\d+(?:回|期|四半期)",
    re.IGNORECASE,
)
_GENERIC = re.compile(
    r"(?<![a-z])(?:(?:table|page|sheet|part) ?\d*|n ?= ?\d+|\d+ (?:ships|vessels|berthings|calls)"
    r"|surveys?|results?"
    r"|records?|measurements?|data|berthings?|speeds?|velocit(?:y|ies)|continued|cont'?d?|at|of"
    r"|for|the"
    r"|from here(?: on)?|below|following)(?![a-z])|(?:表|シート)-?\d+|\d+(?:隻|件|ページ)|調査票?"
    r"|結果|記録"
    r"|[計観]測|測定|接岸速度|一覧表?|データ|続き|つづき|ここから[は、]?|以[下降][は、]?|における"
    r"|の部$|の(?= |$|接岸)",
    re.IGNORECASE,
)
_DECORATION = re.compile(r"^(?:[\W_]|\d{1,2}[.)] ?(?=\D))+|[\W_]+$")
_TYPE_WORDS = re.compile(
    r"(?:[a-z-]+ ){0,2}(?:ships?|vessels?|carriers?|tankers?|bulkers?|ferr(?:y|ies))\b"
    r"|[ァ-ヶーa-z]*(?:一般貨物|貨物|ばら積み?|自動車専用|自動車運搬|旅?客|油槽)?船|タンカー"
    r"|フェリー"
)


def _plain(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).replace("\u2212", "-").split())


def _stated(pattern: re.Pattern[str], text: str) -> list[re.Match[str]]:
    """Mentions that are about our columns: not "wind in knots", and not "below 10 cm/s"."""
    plain = _plain(text)
    if not pattern.search(plain) or _CONVERTED.search(plain.casefold()):
        return []
    return [
        match
        for clause in _CLAUSES.split(plain)
        for match in pattern.finditer(clause)
        if not _AFTER_NUMBER.search(clause[: match.start()])
        and not _is_about_another(clause, match)
    ]


def _is_about_another(clause: str, match: re.Match[str]) -> bool:
    """By the words since the mention before it, or else by those after it."""
    before = match.re.split(clause[: match.start()])[-1] or ""
    after = match.re.split(clause[match.end() :])[0].split("(")[0]
    near = before if re.search(r"\w\w", before) else after
    return likeness.is_other_subject(near) and not _OURS.search(near)


@lru_cache(maxsize=4096)
def velocity_units_in(text: str) -> tuple[str, ...]:
    spelt = (match[1] or match[2] or match[3] + "毎秒" for match in _stated(_UNIT, text))
    return tuple(dict.fromkeys(filter(None, map(find_velocity_unit, spelt))))


@lru_cache(maxsize=4096)
def tonnages_in(text: str) -> tuple[str, ...]:
    """Fields such as `gt`, and `teu`."""
    kinds: dict[str, list[str]] = {}
    for match in _stated(_TONNAGE, text):
        if not _NO_STATEMENT.match(match.string, match.end()):
            kinds.setdefault(match.string, []).append(find_size_field(match[0]) or "teu")
    # "GT: gross tonnage" only explains the word.
    return tuple(
        dict.fromkeys(one for some in kinds.values() for one in some if some.count(one) == 1)
    )


def year_in(text: str) -> str | None:
    """2023, or FY2023 for a Japanese fiscal year, if the text names just one."""
    years = set(years_in(text))
    if len(years) != 1:
        return None
    return f"{'FY' if re.search('年度|(?<![A-Za-z])FY', _plain(text)) else ''}{years.pop()}"


def as_type(text: str, request: Request) -> str | None:
    for name in (text, text.removesuffix("s")):
        try:
            return ship_type_of(name, request.ship_types, request.reading.ship_type_names)
        except CellError:
            continue
    return None


def types_in(text: str, request: Request) -> list[str]:
    """The ship types that a sentence mentions."""
    plain = re.sub(
        rf"(\w+ (?:{_QUAY}|terminal)\b)|[ァ-ヶー]+(?:{_QUAY_JA}|ターミナル)",
        "",
        likeness.words(text),
    )
    if likeness.is_other_subject(plain):
        return []
    phrases = (phrase.split(" ") for phrase in _TYPE_WORDS.findall(plain))
    found = (
        next(
            filter(None, (as_type(" ".join(some[start:]), request) for start in range(len(some)))),
            None,
        )
        for some in phrases
    )
    return list(dict.fromkeys(filter(None, found)))


@dataclass
class Heading:
    """`values` are by field, and `rest` is what was not understood. A `bare` berth has no label."""

    values: dict[str, str] = field(default_factory=dict)
    rest: str = ""
    is_period: bool = False
    is_title: bool = False
    bare: bool = False


def _read_piece(piece: str, request: Request, heading: Heading) -> str:
    piece = _DECORATION.sub("", piece)
    for name, pattern in _LABELLED.items():
        if (match := pattern.fullmatch(piece)) and (
            value := as_type(match[1], request) if name == "ship_type" else match[1]
        ):
            heading.values[name] = value
            return ""
    berths = list(_BERTH.finditer(piece))
    shorn = _BERTH.sub(" ", piece) if len(berths) == 1 else piece
    heading.is_period |= bool(_PERIOD.search(shorn))
    rest = _DECORATION.sub("", " ".join(_GENERIC.sub(" ", _PERIOD.sub(" ", shorn)).split()))
    if ship_type := as_type(rest, request):
        heading.values["ship_type"], rest = ship_type, ""
    if len(berths) == 1:
        # "Honmoku Berth 1" is not the berth 1 of another terminal.
        is_place = (
            rest
            and piece.startswith(rest)
            and len(rest.split()) < 3
            and berths[0].end() == len(piece)
        )
        heading.values["berth"] = piece if is_place else berths[0][1] or berths[0][2]
        return "" if is_place else rest
    if (
        _NAMED_BERTH.fullmatch(rest)
        and not re.search(r"(?i)^(all|each|both|per|by|[各全])|別$|ごと|[はがを]", rest)
    ) or (
        re.fullmatch(r"[A-Z]{1,2}-?\d{1,2}[A-Z]?", rest) and not re.fullmatch(r"[RHVQ]\d+", rest)
    ):
        heading.values["berth"], heading.bare = rest, True
    elif re.fullmatch(r"\w{1,6}港", rest):
        heading.values["port"] = rest
    else:
        return "" if rest.isdecimal() and heading.is_period else rest
    return ""


def read_heading(text: str, request: Request) -> Heading:
    heading = Heading(is_title=bool(_GENERIC.search(_plain(text))))
    pieces = re.split(r"[,、|;()\[\]【】<>「」《》〈〉]| [-/\u2013—] ", _plain(text))
    rests = [
        _read_piece(piece, request, heading) for piece in pieces if not velocity_units_in(piece)
    ]
    heading.rest = " ".join(filter(None, rests))
    if year := year_in(text):
        heading.values["year"] = year
    return heading
