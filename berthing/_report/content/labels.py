"""What groups, conditions, candidates and printed rows are called in tables and figures."""

from collections.abc import Iterable, Mapping

from berthing._config.conditions import OwnCondition
from berthing._config.tonnage import ALL
from berthing._dataset.printed_corrections import FIRST_ROW
from berthing._language.names import CONDITIONS, DIRECTIONS, candidate_name, name_of
from berthing._language.numbers import number
from berthing._language.text import Text, listed, say
from berthing._model.stored import Model
from berthing._tables.csv_files import Row

# The dataset's columns but for the conditions, in the order in which a page shows a row.
COLUMN_LABELS = {
    "velocity_m_s": say("Berthing velocity"),
    "first_contact_m_s": say("First contact"),
    "final_contact_m_s": say("Final contact"),
    "direction": say("Direction of the velocity"),
    "ship_type": say("Ship type"),
    "ship_name": say("Ship's name"),
    "recorded_tonnage": say("Tonnage as recorded"),
    "recorded_tonnage_kind": say("Kind of that tonnage"),
    "dwt": say("DWT, recorded or converted"),
    "gt": say("GT, recorded or converted"),
    "gt_kind": say("Kind of GT recorded"),
    "displacement_t": say("Displacement, recorded or converted"),
    "port": say("Port"),
    "berth": say("Berth"),
    "depth_m": say("Water depth"),
    "design_ship_dwt": say("Design DWT"),
    "design_velocity_m_s": say("Design velocity"),
    "date": say("Date"),
    "instrument": say("Instrument"),
    "resolution_m_s": say("Resolution"),
    "read_from_graph": say("Read from a graph"),
    "record_no": say("Number in the source"),
}
LEVELS = {
    "full": say("laden"),
    "laden": say("laden"),
    "ballast": say("ballast"),
    "sheltered": say("sheltered"),
    "exposed": say("exposed"),
}
_UNITS = {
    "deg": say("per degree"),
    "tug": say("per tug"),
    "year": say("per year"),
    None: say("per recorded unit"),
}


def in_both(english: str, japanese: str) -> str:
    """Words that come with their own translation, and are not in the catalogue."""
    return Text.of(english, japanese, {})


def condition_name(name: str, own: Mapping[str, OwnCondition]) -> str:
    """A study's own condition goes by its key in English, and by its first header in Japanese."""
    if name in own and own[name].headers:
        return in_both(name, own[name].headers[0])
    return CONDITIONS.get(name, name)


def column_label(name: str, own: Mapping[str, OwnCondition]) -> str:
    return COLUMN_LABELS.get(name) or condition_name(name, own)


def effect_name(row: Row, own: Mapping[str, OwnCondition]) -> str:
    """A row of conditions.csv: the condition, with its unit or with the levels compared."""
    name = condition_name(row["condition"], own)
    if row["level"] == "yes" and row["reference_level"] == "no":
        return say("{name} (yes against no)", name=name)
    if row["level"]:
        level, reference = (LEVELS.get(row[key], row[key]) for key in ("level", "reference_level"))
        return say(
            "{name} ({level} against {reference})", name=name, level=level, reference=reference
        )
    if row["reference_level"] or not row["n_recorded"]:
        return name
    per = _UNITS.get(row["unit"]) or say("per {unit}", unit=row["unit"])
    return say("{name} ({per})", name=name, per=per)


def directed_name(group: str, direction: str, main_direction: str = "normal") -> str:
    """Toward the quay goes without saying, unless the main result has another direction.

    All types pool both directions by their definition.
    """
    is_usual = (
        direction != "longitudinal" if group == ALL else {direction, main_direction} == {"normal"}
    )
    return name_of(group) if is_usual else listed([name_of(group), DIRECTIONS[direction]])


def proposal_name(candidate: str, model: Model, design_coverage: float) -> str:
    """A candidate's name, with what it proposes where that is not the design coverage."""
    name = candidate_name(candidate)
    stored = model.candidates.get(candidate)
    if stored and stored.steps:
        return say("{name} (steps)", name=name)
    if stored and round(stored.coverage - design_coverage, 4):
        return say("{name} at {coverage}%", name=name, coverage=number(stored.coverage, "exact"))
    return name


def printed_ids(publication: str, table: str, positions: Iterable[int]) -> list[str]:
    """Of rows of a printed table, as `berthing trace` takes them."""
    return [f"{publication}:{table}:{position + FIRST_ROW}" for position in positions]
