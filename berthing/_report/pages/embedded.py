"""What a page carries so that it works offline: its figures, their points, and the rows."""

import base64
import gzip
import json
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from berthing._config import paths
from berthing._config.files import read_json
from berthing._dataset.printed import printed
from berthing._report.content.inputs import Inputs
from berthing._report.content.labels import printed_ids
from berthing._tables.csv_files import Row, records

_MOST_PACKED_BYTES = 1_800_000  # so that the report and its appendix can be mailed together
_CSV_LINE = re.compile(r'(?:"[^"]*+"|[^"\n]++)*+\n')  # a quoted cell may hold a line break
# Base64 would make every figure a third larger. The address stands between single quotes.
_ESCAPES = {"%": "%25", "#": "%23", "&": "%26", "'": "%27", "\n": " "}


class Packed(NamedTuple):
    """The page holds `n` rows of the dataset."""

    base64: str
    n: int


def figure_address(file_name: str) -> str | None:
    """None for a figure that had nothing to show."""
    file = paths.FIGURES / file_name
    if not file.is_file():
        return None
    svg = file.read_text(encoding="utf-8")
    for char, escape in _ESCAPES.items():
        svg = svg.replace(char, escape)
    return f"data:image/svg+xml;charset=utf-8,{svg}"


def _printed_rows(ids: Collection[str]) -> dict[str, Row]:
    """By ids such as `note170:cargo:2`: a publication, its table, and the row of that file."""
    found: dict[str, Row] = {}
    for publication, table in sorted({tuple(one.split(":")[:2]) for one in ids}):
        rows = printed(publication, table, text=True)
        found |= zip(printed_ids(publication, table, rows.index), records(rows), strict=True)
    return found


def _compressed(data: dict[str, Any]) -> bytes:
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    packed = gzip.compress(text.encode("utf-8"), 6, mtime=0)
    return packed[:9] + b"\xff" + packed[10:]  # gzip's header would name the operating system


@dataclass(frozen=True)
class Embedded:
    """Both languages of a page carry the same data, which are packed once."""

    inputs: Inputs
    _packed: dict[tuple[str, ...], Packed] = field(default_factory=dict)

    @cached_property
    def _points(self) -> dict[str, Any]:
        files = sorted(paths.FIGURES.glob("*.points.json"))
        return {file.name.partition(".")[0]: read_json(file) for file in files}

    @cached_property
    def _csv_lines(self) -> list[str]:
        return _CSV_LINE.findall(paths.MEASUREMENTS_CSV.read_bytes().decode("utf-8"))

    @cached_property
    def _checks(self) -> dict[str, list[Row]]:
        found: dict[str, list[Row]] = {}
        for check in self.inputs.checked.checks:
            signature = {key: check[key] for key in ("by", "date", "against")}
            found.setdefault(check["id"], []).append(signature)
        return found

    def has_points(self, figure: str) -> bool:
        return figure in self._points

    def is_sampled(self, figure: str) -> bool:
        return self.has_points(figure) and self._points[figure]["sampled"]

    def _pack(self, figures: Sequence[str], *, all_rows: bool) -> Packed:
        points = {name: self._points[name] for name in figures if self.has_points(name)}
        drawn = {point[0] for record in points.values() for point in record["points"]}
        ids = self.inputs.measurements["id"].tolist()
        header, *lines = self._csv_lines
        data = {
            "points": points,
            "printed": _printed_rows(drawn - set(ids)),
            "checks": self._checks,
        }
        step = 1
        while True:
            kept = [
                line
                for index, (name, line) in enumerate(zip(ids, lines, strict=True))
                if name in drawn or (all_rows and index % step == 0)
            ]
            packed = _compressed(data | {"csv": header + "".join(kept)})
            if len(packed) <= _MOST_PACKED_BYTES or len(kept) <= len(drawn) + 1:
                return Packed(base64.b64encode(packed).decode("ascii"), len(kept))
            step *= 1 + len(packed) // _MOST_PACKED_BYTES

    def packed(self, figures: Sequence[str], *, all_rows: bool) -> Packed:
        """Every row that these figures draw. With `all_rows` the others too, or every k-th."""
        if (key := tuple(figures)) not in self._packed:
            self._packed[key] = self._pack(figures, all_rows=all_rows)
        return self._packed[key]
