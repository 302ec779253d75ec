"""The labels of reproduction.csv in words: what is named, and then its class or coverage."""

import re
from functools import cache

from berthing._language.known import known
from berthing._language.names import NAMES, name_of
from berthing._language.text import joined, say
from berthing._publications.catalogue import all_tables
from berthing._tables.columns import SHARED

_LABELS = {
    "Appendix B": say("Appendix B"),
    "Findings": say("Findings in the text"),
    "Conclusions": say("Conclusions"),
    "survey": say("whole survey"),
    "cargo z": joined([name_of("cargo"), "Z"]),
    "ln_alpha": "ln α",
    "s_xi": "S·ξ",
    "term": say("Term of χ²"),
    "observed": say("Observed count"),
    "expected": say("Expected count"),
    "calibrated_target_beta": say("Calibrated target index"),
    "fender_energy_kn_m": say("Fender's energy"),
    "kinetic_energy_tf_m": say("Kinetic energy"),
    "effective_energy_tf_m": say("Effective energy"),
    "cases above the reference energy": say("Cases above the reference energy"),
    "largest measured over standard energy": say("Largest ratio of measured to computed energy"),
    "stelson added mass over displacement": say("Stelson's added mass over the displacement"),
}
_FORMS = {
    r"Table (?P<number>[\w.-]+)": say("Table {number}"),
    r"Chapter (?P<number>\d+)": say("Chapter {number}"),
    r"Section (?P<number>[\d.]+)": say("Section {number}"),
    r"Figures (?P<first>\d+)-(?P<last>\d+)": say("Figures {first}–{last}"),
    r"v(?P<coverage>\d+)_mm_s": say("Velocity at {coverage}% (mm/s)"),
    r"test (?P<number>\d+)": say("test {number}"),
    r"(?P<name>\w+) (?P<low>[\d.]+) to (?P<high>[\d.]+)": say("{name}, {low} to {high}"),
    r"(?P<name>\w+) (?P<low>[\d.]+) up": say("{name}, {low} and above"),
    r"(?P<name>alpha|s_xi)_(?P<coverage>\d+)": say("{name} at {coverage}%"),
}


@cache
def _declared_words() -> dict[str, str]:
    """Most labels are the name of some result table's column, or one of its codes."""
    found: dict[str, str] = {}
    for table in all_tables().values():
        for name, column in table.columns.items():
            found |= {name: column.heading, **column.codes}
    return found | {name: column.heading for name, column in SHARED.items()}


def printed_label(label: str) -> str:
    for pattern, template in _FORMS.items():
        if found := re.fullmatch(pattern, label):
            return say(
                template, **{key: printed_label(part) for key, part in found.groupdict().items()}
            )
    return _LABELS.get(label) or _declared_words().get(label) or NAMES.get(label) or known(label)
