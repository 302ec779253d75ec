"""Words that mark a row as something else than a plain berthing. None of them decides alone."""

import re
from collections.abc import Collection

from berthing._surveys.likeness import words
from berthing._surveys.vocabulary import TOTAL, fold

_LONGEST_LABEL = 50
_STATISTIC = re.compile(
    r"(?<![a-z])((grand ?|sub-? ?)?totals?|sum|averages?|avg|ave|means?|median|max(imum)?"
    r"|min(imum)?"
    r"|highest|lowest|largest|smallest|percentiles?|pctl|quantile|quartile|fractile|std|st ?dev|sd"
    r"|deviation|variance|count|design|characteristic|representative|recommended|typical|overall"
    r"|worst( case)?|adopted|envelope|regression|(\w+ )?value$|standard$|limit$"
    r"|(upper|top)(?= \d+ ?%)"
    r"|summary|statistics?|(upper|lower) (bound|limit)|all(?= (ship|vessel|berth|type)|$)"
    r"|p ?(50|75|9[0589]))(?![a-z\d])|\d+ ?%(ile)?"
    r"|[合小総集累統]計|平均|最[大小高低頻]|中央|標準偏差|分散|パーセンタイル|タイル|分位|設計"
    r"|\w{2}値$|上位|目安|まとめ|全\d+[隻件]"
    r"|推奨|全体|全船|[件隻]数|[上下]限|非超過|(?<![^\W\d])計$|[年月日]計$|σ"
)
_FILLER = re.compile(
    r"(?<![a-z])(values?|velocity|speeds?|berthings?|ships?|vessels?|berths?|types?|rows|of|for"
    r"|the|all"
    r"|above|standard|weighted|monthly|annual|daily|year|month|th|st|nd|rd|n|dwt)(?![a-z])"
    r"|接岸|速度|バース|確率|以上|上記|加重|単純|[年月期]間|[値の用点総全月年日]|[\W\d_]"
)
_EXAMPLE = re.compile(
    r"\W*((記[入載]|入力|作成)?例|見本|サンプル|ダミー|凡例|(for )?example|sample|dummy|specimen"
    r"|e\.?g|ex)"
    r"( ?(row|entry|data|only|line)|です|行|データ)*[\W\d]*"
)
_EXAMPLE_HINT = re.compile(
    r"[○\u3007●◯△□]{2}|\bx{3,}\b|記[入載]例|入力例|見本|サンプル|^\W*例\W|^\W*e\.g\b|yyyy|削除して"
    r"|\b(example|sample|dummy)\b(?! (of|rate|size|interval))"
    r"|(delete|overwrite|replace) (this|me|before)"
)
_EXCLUDED = re.compile(
    r"\W*(不採用|除外|無効|棄却|対象外|使用不可|削除|取り?消し?|excluded?|invalid|rejected|reject"
    r"|void"
    r"|discard(ed)?|deleted?|do not use|not used|superseded|duplicate|重複)(\W*|\s*[(:,-].*)"
)
_STATUS = re.compile(
    r"^(採否|採用|有効|使用|valid|use|used|adopted|include|included|accepted|qc)\W*$"
)
_NO = re.compile("no?|false|0|ng|x|否|不可|✕|fail(ed)?")
_BOUND = re.compile(
    r"\W*([<>≤≥≦≧]=?|lt|gt|(less|more|greater) than|below|above|under|over|at (least|most)|up to"
    r"|n\.?d"
    r"|([<>]|below)? ?lo[dq]|bdl|[上下]限(値|超過)?|未満|以[上下]|超過?|不検出)\W*"
)
_BOUND_PHRASE = re.compile(
    r"(below|under|<) ?(the )?(detection|resolution|measur\w+ (limit|range))|off.?scale|over.?range"
    r"|censored|(検出|計測|測定|定量)(下限|上限|限界)|レンジオーバー|振り切"
)


def mentions_statistic(text: str) -> bool:
    return len(text) <= _LONGEST_LABEL and bool(
        _STATISTIC.search(words(text)) or (text.isalpha() and TOTAL.fullmatch(fold(text)))
    )


def is_statistic(text: str, groups: Collection[str] = ()) -> bool:
    """Whether the text says nothing else, except for the name of one of `groups`."""
    if not mentions_statistic(text):
        return False
    plain = re.sub(r"(?<=\S)\s*\(.*\)", "", words(text))
    rest = _STATISTIC.sub(" ", plain)
    names = {"", *(_FILLER.sub("", words(group)) for group in groups)}
    return bool(TOTAL.fullmatch(fold(plain))) or (rest != plain and _FILLER.sub("", rest) in names)


def is_example(text: str) -> bool:
    return bool(_EXAMPLE.fullmatch(words(text)))


def hints_at_example(text: str) -> bool:
    return bool(_EXAMPLE_HINT.search(words(text))) or is_example(text)


def is_exclusion(text: str, header: str) -> bool:
    return bool(
        _EXCLUDED.fullmatch(words(text))
        or (_STATUS.match(words(header)) and _NO.fullmatch(words(text)))
    )


def is_bound(text: str) -> bool:
    """A mark that makes the number beside it a limit, and no measurement."""
    plain = words(text)
    return bool(
        (_BOUND.fullmatch(plain) and plain not in ("gt", "->", "=>")) or _BOUND_PHRASE.search(plain)
    )
