"""What is proofread, as the results have it: for the report, `trace` and the calculation sheets."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from berthing._config import paths
from berthing._language.names import name_of
from berthing._language.text import listed, say
from berthing._tables.campaigns import CheckedRow, Proofreading
from berthing._tables.csv_files import Row, read_csv, records
from berthing._tables.results import Results

NOT_COMPARED = say(
    "The published tables are model-transcribed, and not yet compared with the printed pages."
)
_TEXTS = ("id", "source", "table", "by", "date", "against")


def _tables(
    campaigns: list[Row], publications: Mapping[str, Row]
) -> Iterator[tuple[Row, list[Row]]]:
    for about in campaigns:
        is_transcribed = "model-transcribed" in (about["note"] or "").lower()
        row = {"source": about["campaign"], "table": None, "n": about["rows_read"]}
        yield row | {"model_transcribed": is_transcribed}, about["checks"]
    for name, publication in publications.items():
        for table, about in publication["tables"].items():
            row = {"source": name, "table": table, "n": about["rows"]}
            yield row | {"model_transcribed": True}, about["checks"]


def _signature(check: Row) -> Row:
    return {key: check[key] for key in ("by", "date", "against")}


def _read(study: Path, name: str) -> list[Row]:
    """Results of an earlier release lack these tables, and had nothing checked."""
    file = study / paths.TABLES / f"{name}.csv"
    return records(read_csv(file, _TEXTS)) if file.is_file() else []


def signed(check: Row) -> str:
    """Who checked, when and against what, of a row of `checks` or `signatures`."""
    return say("checked by {by} on {date} against {against}", **_signature(check))


@dataclass(frozen=True)
class Checked:
    """`tables` are the rows of proofreading.csv, and `checks` those of checked_rows.csv."""

    tables: list[Row]
    checks: list[Row]

    @classmethod
    def read(cls, study: Path = Path()) -> Self:
        return cls(_read(study, "proofreading"), _read(study, "checked_rows"))

    @classmethod
    def of(cls, tables: Iterable[tuple[Row, Iterable[Row]]]) -> Self:
        """From each table's `source`, `table` and `n`, and the checks that stand in it."""
        found = cls([], [])
        for row, checks in tables:
            place = {"source": row["source"], "table": row["table"]}
            own = [{"id": key} | place | _signature(one) for one in checks for key in one["rows"]]
            found.tables.append(row | {"n_checked": len({check["id"] for check in own})})
            found.checks.extend(own)
        return found

    @classmethod
    def of_sources(cls, campaigns: list[Row], publications: Mapping[str, Row]) -> Self:
        """From their entries, as `validate` writes them."""
        return cls.of(_tables(campaigns, publications))

    def results(self) -> Results:
        return {
            Proofreading: [Proofreading(**row) for row in self.tables],
            CheckedRow: [CheckedRow(**row) for row in self.checks],
        }

    def _where(self, is_wanted: Callable[[Row], object]) -> Self:
        return type(self)(*(list(filter(is_wanted, rows)) for rows in (self.tables, self.checks)))

    def among(self, names: Iterable[str]) -> Self:
        """Of some campaigns, publications, or tables such as `note170:cargo`."""
        wanted = set(names)
        return self._where(lambda row: wanted & {row["source"], f"{row['source']}:{row['table']}"})

    def of_rows(self, ids: Iterable[str]) -> Self:
        """Of some berthings, or of rows of printed tables, such as `note170:cargo:2`."""
        wanted = set(ids)
        found = []
        for row in self.tables:
            start = ":".join(filter(None, [row["source"], row["table"]])) + ":"
            if n := sum(key.startswith(start) for key in wanted):
                own = {one["id"] for one in self.checks if one["id"].startswith(start)} & wanted
                found.append(row | {"n": n, "n_checked": len(own)})
        return type(self)(found, [check for check in self.checks if check["id"] in wanted])

    @property
    def campaigns(self) -> Self:
        return self._where(lambda row: not row["table"])

    @property
    def publications(self) -> Self:
        return self._where(lambda row: row["table"])

    @property
    def n(self) -> int:
        return sum(row["n"] for row in self.tables)

    @property
    def n_checked(self) -> int:
        return sum(row["n_checked"] for row in self.tables)

    def signatures(self) -> list[Row]:
        """Each `source`, `by`, `date` and `against`, with the number of its rows as `n`."""
        counts: dict[tuple[str, ...], Row] = {}
        for check in self.checks:
            row = {"source": check["source"]} | _signature(check)
            counts.setdefault(tuple(row.values()), row | {"n": 0})["n"] += 1
        return list(counts.values())

    def summary(self) -> list[str]:
        """How much is checked and by whom: a sentence for the berthings and one for the tables."""
        sentences = {
            say(
                "{checked:,} of the {n:,} berthings have been checked against their sources, "
                "by {people}."
            ): self.campaigns,
            say(
                "{checked:,} of the {n:,} rows of the published tables have been checked against "
                "the print, by {people}."
            ): self.publications,
        }
        return [
            say(
                sentence,
                checked=part.n_checked,
                n=part.n,
                people=listed(dict.fromkeys(check["by"] for check in part.checks)),
            )
            for sentence, part in sentences.items()
            if part.n_checked
        ]

    def caveat(self) -> str | None:
        """About what a model transcribed and nobody has checked. None once there is no such row."""
        transcribed = [row for row in self.tables if row["model_transcribed"]]
        left = [row for row in transcribed if row["n_checked"] < row["n"]]
        if self.tables and not left:
            return None
        if not any(row["n_checked"] for row in transcribed):
            return NOT_COMPARED
        return say(
            "These are model-transcribed, and not yet fully compared with the printed pages: "
            "{names}.",
            names=listed(map(name_of, dict.fromkeys(row["source"] for row in left))),
        )

    def notes(self) -> list[str]:
        """The summary, and then the caveat."""
        return [*self.summary(), *filter(None, [self.caveat()])]
