"""A comparison's first sections: what moved most, why, and by how much at every size."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import filterfalse
from typing import TYPE_CHECKING, NamedTuple

from berthing._language.layout import Table
from berthing._language.names import code_name
from berthing._language.numbers import tonnage
from berthing._language.text import joined, say
from berthing._model.choice import SUREST_COVERAGE
from berthing._provenance.state import some_of
from berthing._study.audit.diff.velocities import change_besides_velocity, is_extrapolated
from berthing._tables.csv_files import Row

if TYPE_CHECKING:
    from berthing._study.audit.diff.answer import Comparison

_CAMPAIGN_KINDS = {
    "added": say("{name}, added"),
    "removed": say("{name}, removed"),
    "corrected": say("{name}, corrected"),
    "included": say("{name}, no longer excluded"),
    "excluded": say("{name}, now excluded"),
}
_OTHER_KINDS = {
    "parameters": say("the parameters"),
    "release": say("the release, {old} -> {new}"),
    "code": say("the code"),
    "published_tables": say("the published tables"),
    "unexplained": say("no recorded cause"),
}


class Section(NamedTuple):
    title: str
    parts: list[str | Table]


def old_to_new(old: str, new: str) -> str:
    return old if old == new else joined([old, new], " -> ")


def _percent(change: float | None) -> str:
    return "?" if change is None else f"{change:+z.1f}%"


def _place(row: Row) -> str:
    return joined([code_name(row["group"]), tonnage(row["size"], row["size_index"])])


def _bounds(row: Row) -> list[str]:
    """Old and new. The data cannot bound the far tail."""
    return [
        "-" if cm_s is None or coverage > SUREST_COVERAGE else f"{cm_s:.1f}"
        for cm_s, coverage in (
            (row["old_upper_bound_cm_s"], row["old_coverage"]),
            (row["new_upper_bound_cm_s"], row["coverage"]),
        )
    ]


def _energies(row: Row) -> list[str]:
    both = (row["old_required_energy_kn_m"], row["new_required_energy_kn_m"])
    return ["-" if kn_m is None else f"{kn_m:,.0f}" for kn_m in both]


def _values(rows: list[Row]) -> Table:
    header = [
        *(say("Ship"), say("Coverage"), say("Old (cm/s)"), say("New (cm/s)"), say("Change")),
        *(say("Upper bound (cm/s)"), say("Required energy (kN·m)")),
    ]
    shown = [
        (
            _place(row),
            old_to_new(f"{row['old_coverage']:g}%", f"{row['coverage']:g}%"),
            f"{row['old_cm_s']:.2f}",
            f"{row['new_cm_s']:.2f}",
            _percent(row["change_percent"]),
            old_to_new(*_bounds(row)),
            old_to_new(*_energies(row)),
        )
        for row in rows
    ]
    return Table(header, shown)


def _cause_name(cause: Row, found: Comparison) -> str:
    template = (_CAMPAIGN_KINDS | _OTHER_KINDS)[cause["kind"]]
    return say(template, name=cause["cause"], old=found.old_release, new=found.new_release)


def _at(causes: list[Row], place: Row) -> list[Row]:
    return [one for one in causes if (one["group"], one["size"]) == (place["group"], place["size"])]


def _magnitude(cause: Row) -> float:
    return abs(cause["change_percent"] or 0)


def _push(cause: Row, lead: Row) -> float:
    """How far a cause moves a velocity the way that it went, by either measure."""
    changes = (cause["change_percent"] or 0, cause["alone_percent"] or 0)
    return float(max(changes) if lead["change_percent"] > 0 else -min(changes))


def _behind(lead: Row, found: Comparison) -> str:
    pushing = [one for one in _at(found.causes, lead) if _push(one, lead) > 0]
    pushing.sort(key=lambda one: _push(one, lead), reverse=True)
    names = [
        one["cause"] if one["kind"] in _CAMPAIGN_KINDS else _cause_name(one, found)
        for one in pushing
    ]
    return say("Behind it: {causes}.", causes=some_of(names)) if names else ""


def _headline(template: str, lead: Row) -> str:
    velocity = say(
        template,
        ship=_place(lead),
        old=lead["old_cm_s"],
        new=lead["new_cm_s"],
        change=_percent(lead["change_percent"]),
    )
    if (energy := lead["energy_change_percent"]) is None:
        return velocity
    return joined([velocity, say("Fender energy: {change}.", change=_percent(energy))])


def _largest(found: Comparison) -> Iterator[str | Table]:
    rise = say("Largest rise: {ship}, from {old:.1f} to {new:.1f} cm/s ({change}).")
    fall = say("Largest fall: {ship}, from {old:.1f} to {new:.1f} cm/s ({change}).")
    for template, lead in ((rise, found.largest_rise), (fall, found.largest_fall)):
        if lead:
            yield _headline(template, lead)
            yield from filter(None, [_behind(lead, found)])
    yield _values(found.largest_changes)


def _share(own: list[Row], lead: Row) -> str:
    """A cause has no row where it moved nothing."""
    here = _at(own, lead) or [one for one in own if one["group"] is None and one["reason"]]
    if not here:
        return "-"
    undone, alone = (_percent(here[0][key]) for key in ("change_percent", "alone_percent"))
    return undone if alone in (undone, "?") else f"{undone} ({alone})"


def _own_largest(own: list[Row]) -> str:
    largest = max(own, key=lambda one: (round(_magnitude(one), 6), one["size"] or 0))
    if largest["change_percent"]:
        return joined([_percent(largest["change_percent"]), _place(largest)], "  ")
    return "?" if any(one["reason"] for one in own) else "-"


def _reasons(found: Comparison) -> Iterator[str]:
    names: dict[str, dict[str, None]] = {}
    for cause in found.causes:
        if cause["reason"]:
            group = code_name(cause["group"]) if cause["group"] else ""
            name = joined([_cause_name(cause, found), group], " / ")
            names.setdefault(cause["reason"], {})[name] = None
    for reason, own in names.items():
        yield joined(["?", joined([joined(own, "; "), reason], ": ")])


def _causes(found: Comparison) -> list[str | Table]:
    by_cause: dict[str, list[Row]] = {}
    for cause in found.causes:
        by_cause.setdefault(_cause_name(cause, found), []).append(cause)
    leads = list(filter(None, [found.largest_rise, found.largest_fall]))
    header = [say("Cause"), *map(_place, leads), say("Its own largest change")]
    rows = [
        [name, *(_share(own, lead) for lead in leads), _own_largest(own)]
        for name, own in by_cause.items()
    ]
    meaning = say(
        "Each change would be undone without that one cause. The causes need not sum. In brackets "
        "is the change that a cause would make by itself, where that differs."
    )
    return [Table(header, rows), meaning, *_reasons(found)]


def _by_size(design: list[Row]) -> list[str | Table]:
    indexes = {row["group"]: row["size_index"].upper() for row in design}
    cells = {
        (row["size"], row["group"]): _percent(row["change_percent"])
        + ("*" if is_extrapolated(row) else "")
        for row in design
    }
    header = [joined([code_name(name), f"({index})"]) for name, index in indexes.items()]
    rows = [
        [f"{size:,.0f}", *(cells.get((size, name), "") for name in indexes)]
        for size in sorted({row["size"] for row in design})
    ]
    table = Table([say("Size"), *header], rows)
    if not any(map(is_extrapolated, design)):
        return [table]
    return [table, say("A value with * lies outside one side's data, and is extrapolated there.")]


def _besides_velocity(found: Comparison) -> list[Row]:
    """For each group, the size at which its bound or its energy moved most, if the digits show."""
    design = (row for row in found.bounds_and_energies if row["is_design"])
    shown = [row for row in design if len(set(_bounds(row))) > 1 or len(set(_energies(row))) > 1]
    inside = sorted(filterfalse(is_extrapolated, shown), key=change_besides_velocity)
    return list({row["group"]: row for row in inside}.values())


def sections(found: Comparison) -> Iterator[Section]:
    if found.largest_changes:
        yield Section(say("The design velocities that moved most"), list(_largest(found)))
    if found.not_compared:
        reasons = (
            joined([code_name(one["group"]), one["reason"]], ": ") for one in found.not_compared
        )
        yield Section(say("Not compared"), list(reasons))
    if found.causes:
        yield Section(say("Causes"), _causes(found))
    if design := [row for row in found.velocities if row["is_design"]]:
        yield Section(say("Change of the design velocity at every size"), _by_size(design))
    if others := _besides_velocity(found):
        yield Section(say("The same velocity, with another bound or energy"), [_values(others)])
