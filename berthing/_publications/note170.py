"""Note 170's derived columns and its findings, recomputed."""

import math
from dataclasses import replace
from statistics import median

import numpy as np
import pandas as pd
from scipy import special

from berthing._dataset.printed import printed
from berthing._engineering.energy import eccentricity_coefficient
from berthing._language.text import say
from berthing._publications.ledger import Ledger
from berthing._publications.note170_records import cargo_records, energy_records
from berthing._tables.declare import column, optional, result

_SIGNIFICANT = 0.05
_CLAIMS = {
    "larger_ships_slower": say("Larger ships berth more slowly"),
    "faster_in_deeper_water": say("Velocity rises with H/D"),
    "faster_with_clearance": say("Velocity rises with clearance"),
    "shallow_within_10": say("H/D ≤ 1.5 keeps within 10 cm/s"),
    "low_clearance_within_5": say("Clearance ≤ 2.5 m mostly keeps within 5 cm/s"),
    "large_fast_have_4_m": say("Large ships above 5 cm/s have 4 m of clearance"),
    "large_shallow_within_5": say("Large ships with H/D ≤ 1.3 keep within 5 cm/s"),
    "fast_need_depth": say("Berthings from 10 cm/s have H/D ≥ 1.6"),
    "contact_near_midship": say("Contact is mostly within 0.2 L of midship"),
    "added_mass_falls": say("Added mass falls with H/D"),
    "larger_ferries_slower": say("Larger ferries berth more slowly"),
}
_RIVALS = {"displacement_t": say("Displacement"), "depth_draft_ratio": "H/D"}
_MEASURES = {
    "spearman": say("rank correlation"),
    "rows_agreeing": say("rows that agree"),
}


@result("note170_findings", say("Note 170's findings, recomputed"))
class Note170Finding:
    claim: str = column(say("Finding of Note 170"), "code", codes=_CLAIMS)
    n: int = column(say("Berthings used"), "count", say("Records behind the finding"))
    measure: str = column(say("Checked by"), "code", codes=_MEASURES)
    value: float = column(say("Value"), "significant")
    holds: bool = column(say("Holds"), "code")
    adjusted_for: str | None = optional(say("Adjusted for"), "text", codes=_RIVALS)
    rival_correlation: float | None = optional(
        say("Correlation with that"), 2, say("Correlation of the two explanations, on logarithms")
    )
    adjusted_slope: float | None = optional(
        say("Adjusted slope"),
        2,
        say("Slope of ln V on the logarithm of the claimed explanation, allowing for the other"),
    )
    adjusted_error: float | None = optional(
        say("Its standard error"), 2, say("Standard error of the adjusted slope")
    )
    holds_adjusted: bool | None = optional(say("Holds when adjusted"), "code")


def _is_clear(t: float, df: int, sign: int) -> bool:
    """Whether a two-sided t test finds a trend, and it has the claimed sign."""
    return bool(t * sign > 0 and 2 * special.stdtr(df, -abs(t)) < _SIGNIFICANT)


def _trend(claim: str, x: pd.Series, y: pd.Series, sign: int) -> Note170Finding:
    """By Spearman's correlation."""
    rho = float(x.rank().corr(y.rank()))
    df = len(x) - 2
    holds = _is_clear(rho * math.sqrt(df / (1 - rho**2)), df, sign)
    return Note170Finding(claim=claim, n=len(x), measure="spearman", value=rho, holds=holds)


def _velocity_trend(
    claim: str, cargo: pd.DataFrame, cause: str, rival: str, sign: int
) -> Note170Finding:
    """Alone, and then beside its rival: the small ships were those in relatively deep water."""
    logs = np.log(cargo[[cause, rival, "velocity_cm_s"]])
    terms = np.column_stack([logs[cause], logs[rival], np.ones(len(logs))])
    (slope, *_), (squares,), *_ = np.linalg.lstsq(terms, logs["velocity_cm_s"])
    df = len(logs) - terms.shape[1]
    error = math.sqrt(squares / df * np.linalg.inv(terms.T @ terms)[0, 0])
    return replace(
        _trend(claim, cargo[cause], cargo["velocity_cm_s"], sign),
        adjusted_for=rival,
        rival_correlation=logs[cause].corr(logs[rival]),
        adjusted_slope=slope,
        adjusted_error=error,
        holds_adjusted=_is_clear(slope / error, df, sign),
    )


def _share(claim: str, agrees: pd.Series, *, always: bool) -> Note170Finding:
    return Note170Finding(
        claim=claim,
        n=len(agrees),
        measure="rows_agreeing",
        value=float(agrees.sum()),
        holds=bool(agrees.all() if always else agrees.mean() > 0.5),
    )


def findings() -> list[Note170Finding]:
    cargo = cargo_records()
    ferry = printed("note170", "ferry")
    large = printed("note170", "large_ships")
    energies = energy_records().query("not excluded")
    speed = cargo["velocity_cm_s"]
    ratio = cargo["depth_draft_ratio"]
    clearance = cargo["under_keel_clearance_m"]
    slow = large["velocity_cm_s"] <= 5
    return [
        _velocity_trend("larger_ships_slower", cargo, "displacement_t", "depth_draft_ratio", -1),
        _velocity_trend("faster_in_deeper_water", cargo, "depth_draft_ratio", "displacement_t", 1),
        _velocity_trend(
            "faster_with_clearance", cargo, "under_keel_clearance_m", "displacement_t", 1
        ),
        _share("shallow_within_10", speed[ratio <= 1.5] <= 10, always=True),
        _share("low_clearance_within_5", speed[clearance <= 2.5] <= 5, always=False),
        _share("large_fast_have_4_m", large["under_keel_clearance_m"][~slow] >= 4, always=True),
        _share("large_shallow_within_5", slow[large["depth_draft_ratio"] <= 1.3], always=True),
        _share("fast_need_depth", ratio[speed >= 10] >= 1.6, always=True),
        _share("contact_near_midship", cargo["contact_offset_ratio"] <= 0.2, always=False),
        _trend("added_mass_falls", energies["depth_draft_ratio"], energies["added_mass_ratio"], -1),
        _trend(
            "larger_ferries_slower",
            ferry["displacement_t"],
            ferry["longitudinal_velocity_cm_s"],
            -1,
        ),
    ]


def _depth_ratios(ledger: Ledger) -> None:
    cargo = cargo_records().set_index("record_id").to_dict("index")
    for row in ledger.cells("energy"):
        record = row["record_id"]
        ratio = cargo[row["record_id"]]["depth_draft_ratio"]
        place = ("Table 4-2", record, "depth_draft_ratio")
        ledger.compare(place, row["depth_draft_ratio"], ratio, cause="other_table")
        ledger.cannot(("Table 4-2", record, "energy_tf_m"), row["measured_energy_tf_m"], "measured")
    for name, where in (("large_ships", "Table 4-3"), ("fast_berthings", "Table 4-4")):
        for row in ledger.cells(name):
            place = (where, row["record_id"], "depth_draft_ratio")
            text = row["depth_draft_ratio"]
            if row["record_id"] in cargo:
                draft = cargo[row["record_id"]]["draft_m"]
                ledger.compare(place, text, 1 + float(row["under_keel_clearance_m"]) / draft)
            else:
                ledger.cannot(place, text, "not_tabulated")


def _hakata(ledger: Ledger) -> None:
    rows = ledger.cells("hakata")
    half_mass = median(
        float(r["kinetic_energy_tf_m"]) / float(r["velocity_m_s"]) ** 2 for r in rows
    )
    for row in rows:
        test = f"test {row['test_no']}"
        kinetic = row["kinetic_energy_tf_m"]
        ours = half_mass * float(row["velocity_m_s"]) ** 2
        place = ("Table 2-2", test, "kinetic_energy_tf_m")
        ledger.compare(place, kinetic, ours, tolerance=0.02, cause="hakata_mass", fed_in=True)
        ce = eccentricity_coefficient(
            float(row["contact_offset_m"]), float(row["gyration_radius_m"])
        )
        place = ("Table 2-2", test, "effective_energy_tf_m")
        text = row["effective_energy_tf_m"]
        ledger.compare(place, text, ce * float(kinetic), tolerance=0.006, cause="rounded_inputs")


def _conclusions(ledger: Ledger) -> None:
    for row in findings():
        ledger.compare(("Findings", "survey", row.claim), "1", row.holds, cause="claim")
    rows = energy_records().query("not excluded")
    cargo = cargo_records()
    measured = rows["measured_energy_tf_m"]
    over_reference = measured / rows["reference_energy_tf_m"]
    numbers = {
        "stelson added mass over displacement": (
            "0.5",
            (rows["stelson_added_mass_t"] / rows["displacement_t"]).median(),
        ),
        "largest added mass over displacement": ("4", rows["added_mass_ratio"].max()),
        "largest measured over standard energy": (
            "3",
            (measured / rows["standard_energy_tf_m"]).max(),
        ),
        "cases above the reference energy": ("2", (over_reference > 1).sum()),
        "largest measured over reference energy": ("2", over_reference.max()),
        "least clearance of fast berthings": (
            "5",
            cargo.query("velocity_cm_s >= 10")["under_keel_clearance_m"].min(),
        ),
    }
    for quantity, (text, value) in numbers.items():
        ledger.compare(("Findings", "survey", quantity), text, value, cause="assumed_constants")
    for quantity in ("open against solid quays", "load ratio", "Wakakuwa's method"):
        ledger.cannot(("Findings", "survey", quantity), None, "not_tabulated")


def compare_note170() -> Ledger:
    ledger = Ledger("note170")
    _hakata(ledger)
    for row in ledger.cells("fujino"):
        if row["added_mass_ratio"]:
            case = f"{row['hull_form']} {row['ship_speed_kn']} kn"
            place = (
                f"Table {row['source_table']}",
                case,
                f"added mass at H/D {row['depth_draft_ratio']}",
            )
            ledger.cannot(place, row["added_mass_ratio"], "quoted")
    for row in ledger.cells("added_mass_ranges"):
        for quantity in ("added_mass_ratio_min", "added_mass_ratio_max"):
            ledger.cannot(("Section 2.4", row["study"], quantity), row[quantity], "quoted")
    _depth_ratios(ledger)
    _conclusions(ledger)
    return ledger
