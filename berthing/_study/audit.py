"""`berthing diff` and `berthing trace`."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from berthing._files import paths
from berthing._files.whole import write_file
from berthing._params.schema import load_params
from berthing._study import trace as tracing
from berthing._study.commands import require_study
from berthing._study.diff import compare_with
from berthing._study.output import Output, _Given, markdown_table, outline, plain, text_table
from berthing._words.errors import BerthingError
from berthing._words.text import say

_MOST_ON_SCREEN, _MOST_IN_MARKDOWN = 20, 500
_REVIEW_TITLE = "# Changes since"

Section = tuple[str, list[str], list[list[Any]]]


def _moved(fit: dict[str, Any], name: str) -> str:
    old, new = (plain((fit[side] or {}).get(name)) for side in ("old", "new"))
    return old if old == new else f"{old} -> {new}"


def _sections(changes: dict[str, Any], coverages: list[float], most: int) -> Iterator[Section]:
    def listed(title: str, rows: list[dict[str, Any]]) -> Section:
        cut = f" (the first {most})" if len(rows) > most else ""
        return title + cut, list(rows[0]), [list(row.values()) for row in rows[:most]]

    for key in ("added", "removed"):
        if rows := changes[key]:
            counts = Counter(row["campaign"] for row in rows)
            yield listed(
                f"Rows {key}: " + ", ".join(f"{n} of {name}" for name, n in counts.items()), rows
            )
    if rows := changes["corrected"]:
        yield listed(f"Rows corrected: {len({row['id'] for row in rows})}", rows)
    if rows := changes["parameters"]:
        yield listed("Parameters changed", rows)
    names = ["n", "n_from_summary", "alpha", "beta", "xi"]
    if fits := changes["fits"]:
        yield (
            "Fits",
            ["group", *names],
            [[fit["group"], *(_moved(fit, n) for n in names)] for fit in fits],
        )
    velocities = [
        [
            row["group"],
            f"{row['size']:,.0f} {row['size_index'].upper()}",
            f"{row['coverage']:g}%",
            f"{row['old_cm_s']:.2f}" + " (extrapolated)" * row["old_extrapolated"],
            f"{row['new_cm_s']:.2f}",
            f"{row['change_cm_s']:+.2f}",
            f"{row['change_percent']:+.1f}%",
        ]
        for row in changes["velocities"]
        if row["coverage"] in coverages
    ]
    if velocities:
        header = ["group", "size", "coverage", "old cm/s", "new cm/s", "change cm/s", "change"]
        yield "Design velocities", header, velocities


def _write_review(file: Path, changes: dict[str, Any], coverages: list[float]) -> None:
    if file.exists() and not file.read_bytes().startswith(_REVIEW_TITLE.encode()):
        raise BerthingError(
            say("{file} exists and is no earlier comparison. Choose another name.", file=file)
        )
    lines = [f"{_REVIEW_TITLE} `{changes['revision']}` ({changes['commit'][:10]})", ""]
    lines += [f"**{warning}**\n" for warning in changes["warnings"]]
    sections = list(_sections(changes, coverages, _MOST_IN_MARKDOWN))
    for title, header, rows in sections:
        lines += [f"## {title.replace('<', '&lt;')}", "", *markdown_table(header, rows), ""]
    write_file(
        file, "\n".join(lines + [say("No row, parameter or fit changed.\n")] * (not sections))
    )


def diff(**given: Any) -> Output:
    options = _Given(**given)
    study = require_study()
    params = load_params(study)
    coverages = params.all_coverages
    changes = compare_with(study, options.rev or "HEAD", coverages)
    lines = [
        say(
            "Compared with {rev} ({commit}).",
            rev=options.rev or "HEAD",
            commit=changes["commit"][:10],
        )
    ]
    sections = list(_sections(changes, [params.design.coverage], _MOST_ON_SCREEN))
    for title, header, rows in sections:
        lines += ["", title, *text_table(header, rows)]
    lines += [say("No row, parameter or fit changed.")] * (not sections)
    if options.markdown:
        _write_review(Path(options.markdown), changes, coverages)
        lines.append(say("Wrote {markdown}, with every coverage.", markdown=options.markdown))
    return Output(changes, lines)


def trace(**given: Any) -> Output:
    options = _Given(**given)
    found = tracing.trace(paths.current_study(), options.name)
    return Output(found, list(outline(found)))
