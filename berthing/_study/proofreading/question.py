"""`berthing proofread`: how much is checked, a sheet to fill in, and reading it back."""

import datetime
from dataclasses import dataclass, replace
from pathlib import Path

from berthing._answers.arguments import File, Folder, public
from berthing._answers.outputs import require_replaceable
from berthing._answers.readable import Readable, optional
from berthing._answers.study import Study, open_study, required_study
from berthing._config.files import write_file
from berthing._dataset.assemble import validate_study
from berthing._dataset.checked import Checked
from berthing._dataset.folders import campaign_folders
from berthing._dataset.proofreading import (
    PROOFREAD_FILE,
    Check,
    checked_ids,
    standing,
    with_checks,
)
from berthing._dataset.published import PUBLICATIONS
from berthing._dataset.source import CORRECTIONS_FILE
from berthing._dataset.withholding import withheld
from berthing._language.checks import require_known
from berthing._language.errors import UsageError, raise_on_errors
from berthing._language.known import PROOFREAD
from berthing._language.layout import Block, Table
from berthing._language.text import LANGUAGES, say
from berthing._provenance.state import some_of
from berthing._study.proofreading.appending import appended
from berthing._study.proofreading.blank_sheet import HOW_TO, as_csv, as_workbook
from berthing._study.proofreading.campaign import CampaignProofs
from berthing._study.proofreading.judging import judge
from berthing._study.proofreading.proofs import Proofs, Trial, lines_of
from berthing._study.proofreading.publication import PublicationProofs
from berthing._tables.csv_files import Row

_WRITERS = {".xlsx": as_workbook, ".csv": as_csv}


@dataclass(frozen=True, kw_only=True)
class Proofreading(Readable):
    """`n` and `n_checked` count the rows of `campaign`, or without one all the berthings.

    `tables` has both for each table, and `checks` who checked how many rows. `corrected` lists the
    cells that reading a sheet has changed.
    """

    campaign: str | None
    n: int
    n_checked: int
    tables: list[Row]
    checks: list[Row]
    written: str | None = optional()
    corrected: list[Row] | None = optional()

    def _written(self) -> list[Block]:
        if self.written is None:
            return []
        then = say(
            "Then run `berthing proofread {campaign} --read FILE --by NAME --against TEXT`.",
            campaign=self.campaign,
        )
        return ["", say("Wrote {file}.", file=self.written), *HOW_TO, then]

    def _read(self) -> list[Block]:
        if self.corrected is None:
            return []
        header = [say("Row"), say("Column"), say("Old"), say("New")]
        rows = [
            [one[key] or "-" for key in ("id", "column", "old", "new")] for one in self.corrected
        ]
        return [
            "",
            say("Cells corrected: {count}.", count=len(rows)),
            *([Table(header, rows)] if rows else []),
            say("Run `berthing repro` to bring the results up to date, and commit the records."),
        ]

    def _blocks(self) -> list[Block]:
        lead = say(
            "{name}: {checked:,} of {n:,} rows are checked.",
            name=self.campaign or say("Berthings"),
            checked=self.n_checked,
            n=self.n,
        )
        counts = [
            (":".join(filter(None, [one["source"], one["table"]])), one["n"], one["n_checked"])
            for one in self.tables
        ]
        checks = [
            [one[key] for key in ("source", "n", "by", "date", "against")] for one in self.checks
        ]
        source = say("Campaign or publication")
        who = [source, say("Rows"), say("Proofreader"), say("Checked on"), say("Checked against")]
        blocks: list[Block] = [lead]
        if len(counts) > 1:
            blocks += [Table([source, say("Rows"), say("Rows checked")], counts), ""]
        if checks:
            blocks.append(Table(who, checks))
        return [*blocks, *self._written(), *self._read()]


def _answer(name: str | None, checked: Checked, study: Study) -> Proofreading:
    counted = checked if name else checked.campaigns
    return Proofreading(
        campaign=name,
        n=counted.n,
        n_checked=counted.n_checked,
        tables=[
            {key: row[key] for key in ("source", "table", "n", "n_checked")}
            for row in checked.tables
        ],
        checks=checked.signatures(),
        version=study.version,
    )


def _overview(study: Study) -> Proofreading:
    """As a rebuild would count it now, and with the same names withheld."""
    validated = validate_study(study.params, study.folder)
    shown, _ = withheld(with_checks(validated, study.params, study.folder), study.params)
    return _answer(None, Checked.of_sources(shown.campaigns, shown.publications), study)


def _standing(proofs: Proofs) -> list[Check]:
    return standing(proofs.checks, {key: line.stamp for key, line in lines_of(proofs).items()})


def _state(name: str, proofs: Proofs, study: Study) -> Proofreading:
    tables = [
        (
            {"source": proofs.name, "table": page.table, "n": len(page.lines)},
            map(vars, standing(proofs.checks, {line.id: line.stamp for line in page.lines})),
        )
        for page in proofs.pages
    ]
    lapsed = checked_ids(proofs.checks) - checked_ids(_standing(proofs))
    message = say(
        "These rows have changed since they were checked, and are unchecked again: {ids}."
    )
    changed = [key for key in lines_of(proofs) if key in lapsed]
    warnings = [say(message, ids=some_of(changed))] if changed else []
    return replace(_answer(name, Checked.of(tables), study), warnings=warnings)


def _open(name: str, study: Study) -> Proofs:
    campaigns = campaign_folders(study.folder)
    if name in campaigns:
        return CampaignProofs.open(name, study.folder, study.params)
    source, _, table = name.partition(":")
    if source not in PUBLICATIONS:
        require_known(say("campaign or publication"), name, [*campaigns, *PUBLICATIONS])
    return PublicationProofs.open(source, table, study.folder)


def _write_all(study: Path, contents: dict[Path, bytes]) -> None:
    """Or none. If the process dies between two files, reading the sheet again writes the rest."""
    before = {file: (study / file).read_bytes() for file in contents if (study / file).exists()}
    written = []
    try:
        for file, content in contents.items():
            write_file(study / file, content, durable=True)
            written.append(file)
    except BaseException:
        for file in written:
            if file in before:
                write_file(study / file, before[file])
            else:
                (study / file).unlink()
        raise


def _take_in(name: str, sheet: Path, signature: Check, study: Study) -> Proofreading:
    """`signature` is a check without rows."""
    proofs = _open(name, study)

    def signed(state: Proofs) -> set[str]:
        same = (signature.by, signature.against)
        return checked_ids(one for one in _standing(state) if (one.by, one.against) == same)

    verdict = judge(sheet, proofs, signed(proofs))
    evidence = str(say(PROOFREAD, **vars(signature)))
    trial = proofs.tried(verdict.changes, evidence) if verdict.changes else Trial(proofs, [])
    problems = [*verdict.problems, *map(verdict.placed, trial.findings)]
    raise_on_errors(problems, say("Nothing was changed."))

    ticked = {trial.ids.get(key, key) for key in verdict.ticked} - signed(trial.proofs)
    rows = {key: line.stamp for key, line in lines_of(trial.proofs).items() if key in ticked}
    additions = {
        (CORRECTIONS_FILE, "corrections"): [
            change.record | {"evidence": evidence} for change in verdict.changes
        ],
        (PROOFREAD_FILE, "checks"): [vars(signature) | {"rows": rows}] if rows else [],
    }
    contents = {
        proofs.folder / file: appended(study.folder, proofs.folder / file, key, entries)
        for (file, key), entries in additions.items()
        if entries
    }
    _write_all(study.folder, contents)

    state = _state(name, _open(name, study), study)
    empty = say("No row is ticked, and no value is typed. Was the sheet saved?")
    return replace(
        state,
        corrected=[
            {"id": one.id, "column": one.column, "old": one.old or None, "new": one.new or None}
            for one in verdict.changes
        ],
        warnings=[
            *([] if verdict.entries else [empty]),
            *(problem.placed() for problem in problems),
            *trial.proofs.doubts(list(rows)),
            *state.warnings,
        ],
    )


def _write(name: str, file: Path, language: str, study: Study) -> Proofreading:
    require_known(say("language"), language, LANGUAGES)
    if file.suffix.lower() not in _WRITERS:
        raise UsageError(say("--write names the file to write, ending in .xlsx or .csv."))
    require_replaceable(file, marks=())  # a filled-in sheet is a person's work
    proofs = _open(name, study)
    write_file(file, _WRITERS[file.suffix.lower()](proofs, language))
    return replace(_state(name, proofs, study), written=str(file))


def _signature(by: str | None, against: str | None) -> Check:
    name, copy = (" ".join((text or "").split()) for text in (by, against))
    if not (name and copy):
        raise UsageError(
            say("--read needs --by, who checked the rows, and --against, the copy that was used.")
        )
    return Check(by=name, date=datetime.date.today().isoformat(), against=copy, rows={})


@public
def proofread(
    campaign: str | None = None,
    *,
    write: File | None = None,
    read: File | None = None,
    by: str | None = None,
    against: str | None = None,
    language: str = "en",
    study: Folder = None,
) -> Proofreading:
    """How much of a campaign, a publication or a table such as `note170:cargo` is proofread.

    `write` names a sheet to fill in. `read` takes a filled-in one back, as corrections and as a
    record of who checked its rows (`by`) and with which copy (`against`). It stores all or nothing.
    """
    if write is not None and read is not None:
        raise UsageError(say("Give --write or --read, and not both."))
    if read is None and (by is not None or against is not None):
        raise UsageError(say("--by and --against go with --read."))
    if campaign is None and (write is not None or read is not None):
        raise UsageError(say("Name the campaign or the publication that the sheet is for."))
    if campaign is None:
        return _overview(open_study(study))
    if read is not None:
        return _take_in(campaign, Path(read), _signature(by, against), required_study(study))
    opened = open_study(study)
    if write is not None:
        return _write(campaign, Path(write), language, opened)
    return _state(campaign, _open(campaign, opened), opened)
