"""What a column of a result table is, and the columns that several tables share."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from berthing._language.text import say

# The longer endings come first.
_UNITS_BY_ENDING = {
    "_kn_per_m": "kN/m",
    "_percent": "%",
    "_cm_s": "cm/s",
    "_kn_m": "kN·m",
    "_tf_m": "tf·m",
    "_m_s": "m/s",
    "_deg": "°",
    "_kn": "kN",
    "_m": "m",
    "_s": "s",
    "_t": "t",
}


@dataclass(frozen=True)
class Column:
    """`kind` says how a value is shown, as in `numbers.cell`.

    `meaning` is for a heading that does not say enough, and `unit` for a name that carries none.
    `codes` has the words for a column's own codes.
    """

    heading: str
    kind: str | int
    meaning: str = ""
    unit: str = ""
    codes: Mapping[str, str] = field(default_factory=dict)

    def stored_unit(self, name: str) -> str:
        """The unit in the file. A velocity in m/s is shown to readers in cm/s."""
        if self.kind == "cm_s":
            return "m/s"
        by_ending = (unit for ending, unit in _UNITS_BY_ENDING.items() if name.endswith(ending))
        return self.unit or next(by_ending, "")


SHARED = {
    "group": Column(say("Ship type"), "code", say("Ship type, or `all` for all types together")),
    "size_index": Column(
        say("Size index"), "code", say("The tonnage that the fit uses: dwt or gt")
    ),
    "n": Column(say("Berthings used"), "count"),
    "n_from_summary": Column(
        say("By summary"),
        "count",
        say("Berthings without a velocity, for which a printed summary stands"),
    ),
    "alpha": Column(
        "α",
        "significant",
        say("Coefficient α of the median V = α·X^β, with V in m/s and X the size"),
    ),
    "beta": Column("β", 3, say("Exponent β of the size")),
    "xi": Column("ξ", 3, say("Standard deviation ξ of ln V about the fit")),
    "size_min": Column(say("Smallest ship"), "count"),
    "size_max": Column(say("Largest ship"), "count"),
    "coverage": Column(
        say("Coverage"),
        "exact",
        say("Share of berthings that do not exceed the velocity"),
        unit="%",
    ),
    "size": Column(
        say("Ship size"), "count", say("Ship size, in the group's size index (DWT or GT)")
    ),
    "velocity_m_s": Column(say("Berthing velocity"), "cm_s"),
    "upper_bound_m_s": Column(
        say("Upper bound"),
        "cm_s",
        say("Upper confidence bound of the velocity, allowing for the differences between berths"),
    ),
    "beyond_data": Column(
        say("Beyond the data"),
        "code",
        say("Whether the coverage lies beyond what the number of berthings can show"),
    ),
    "berth": Column(say("Berth"), "text"),
    "left_out": Column(say("Name left out"), "text"),
    "exceeded": Column(say("Exceeded"), "count"),
    "change_percent": Column(say("Change"), 1),
    "n_sites": Column(
        say("Berths or campaigns"),
        "count",
        say("Berths, with the rows without a berth as one site per campaign"),
    ),
    "distribution": Column(say("Distribution"), "code"),
    "sd": Column(say("SD"), 3),
    "cov": Column(say("CoV"), 3),
    "ln_mean": Column(say("Mean of ln"), 3),
    "ln_sd": Column(say("SD of ln"), 3),
    "size_from": Column(say("Size from"), "count"),
    "size_to": Column(say("Size to"), "count"),
    "test": Column(say("Test"), "code"),
    "design_velocity_m_s": Column(say("Design velocity"), "cm_s"),
    "id": Column(say("Id"), "text"),
    "ship_type": Column(say("Ship type"), "code"),
    "case": Column(say("Velocity model"), "case"),
    "design_dwt": Column(say("Design DWT"), "count"),
    "energy_kn_m": Column(say("Fender's energy"), "count"),
    "failure_probability": Column(say("Failure per berthing"), "probability"),
    "displacement_t": Column(say("Displacement"), "count"),
    "ce": Column(say("Eccentricity coefficient"), 2),
    "record_id": Column(say("Record in Note 170"), "text"),
    "depth_draft_ratio": Column("H/D", 3, say("Water depth over draught")),
    "velocity_cm_s": Column(say("Berthing velocity"), 1),
    "fixity": Column(say("Where the piles are fixed"), "code"),
    "inverse_beta_case": Column(say("1/β from"), "code"),
    "stiffness_kn_per_m": Column(say("Implied stiffness K"), "count"),
    "candidate": Column(say("Candidate"), "text"),
    "mean": Column(say("Mean"), "significant"),
}
