"""Note 170's derived columns and its findings, recomputed."""

import math
from statistics import median

import pandas as pd
from scipy import special

from berthing._dataset.printed import printed
from berthing._engineering.energy import eccentricity_coefficient
from berthing._language.text import say
from berthing._publications.ledger import Ledger
from berthing._publications.note170_records import cargo_records, energy_records
from berthing._tables.csv_files import Row
from berthing._tables.declare import column, result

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


def _trend(claim: str, x: pd.Series, y: pd.Series, sign: int) -> Row:
    """A trend holds if Spearman's correlation has its sign and a two-sided t test finds it."""
    rho, df = float(x.rank().corr(y.rank())), len(x) - 2
    p_value = 2 * special.stdtr(df, -abs(rho) * math.sqrt(df / (1 - rho**2)))
    holds = rho * sign > 0 and p_value < _SIGNIFICANT
    return {"claim": claim, "n": len(x), "measure": "spearman", "value": rho, "holds": bool(holds)}


def _share(claim: str, agrees: pd.Series, *, always: bool) -> Row:
    holds = agrees.all() if always else agrees.mean() > 0.5
    found = {"measure": "rows_agreeing", "value": float(agrees.sum()), "holds": bool(holds)}
    return {"claim": claim, "n": len(agrees)} | found


def findings() -> pd.DataFrame:
    cargo, ferry = cargo_records(), printed("note170", "ferry")
    large, energies = printed("note170", "large_ships"), energy_records().query("not excluded")
    speed, ratio = cargo["velocity_cm_s"], cargo["depth_draft_ratio"]
    clearance, fast = cargo["under_keel_clearance_m"], speed >= 10
    slow = large["velocity_cm_s"] <= 5
    rows = [
        _trend("larger_ships_slower", cargo["displacement_t"], speed, -1),
        _trend("faster_in_deeper_water", ratio, speed, 1),
        _trend("faster_with_clearance", clearance, speed, 1),
        _share("shallow_within_10", speed[ratio <= 1.5] <= 10, always=True),
        _share("low_clearance_within_5", speed[clearance <= 2.5] <= 5, always=False),
        _share("large_fast_have_4_m", large["under_keel_clearance_m"][~slow] >= 4, always=True),
        _share("large_shallow_within_5", slow[large["depth_draft_ratio"] <= 1.3], always=True),
        _share("fast_need_depth", ratio[fast] >= 1.6, always=True),
        _share("contact_near_midship", cargo["contact_offset_ratio"] <= 0.2, always=False),
        _trend("added_mass_falls", energies["depth_draft_ratio"], energies["added_mass_ratio"], -1),
        _trend(
            "larger_ferries_slower",
            ferry["displacement_t"],
            ferry["longitudinal_velocity_cm_s"],
            -1,
        ),
    ]
    return pd.DataFrame(rows)


def _depth_ratios(ledger: Ledger) -> None:
    cargo = cargo_records().set_index("record_id").to_dict("index")
    for row in ledger.cells("energy"):
        record, ratio = row["record_id"], cargo[row["record_id"]]["depth_draft_ratio"]
        place = ("Table 4-2", record, "depth_draft_ratio")
        ledger.compare(place, row["depth_draft_ratio"], ratio, cause="other_table")
        ledger.cannot(("Table 4-2", record, "energy_tf_m"), row["measured_energy_tf_m"], "measured")
    for name, where in (("large_ships", "Table 4-3"), ("fast_berthings", "Table 4-4")):
        for row in ledger.cells(name):
            place, text = (where, row["record_id"], "depth_draft_ratio"), row["depth_draft_ratio"]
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
        test, kinetic = f"test {row['test_no']}", row["kinetic_energy_tf_m"]
        ours = half_mass * float(row["velocity_m_s"]) ** 2
        place = ("Table 2-2", test, "kinetic_energy_tf_m")
        ledger.compare(place, kinetic, ours, tolerance=0.02, cause="hakata_mass", fed_in=True)
        ce = eccentricity_coefficient(
            float(row["contact_offset_m"]), float(row["gyration_radius_m"])
        )
        place, text = ("Table 2-2", test, "effective_energy_tf_m"), row["effective_energy_tf_m"]
        ledger.compare(place, text, ce * float(kinetic), tolerance=0.006, cause="rounded_inputs")


def _conclusions(ledger: Ledger) -> None:
    for row in findings().to_dict("records"):
        ledger.compare(("Findings", "survey", row["claim"]), "1", row["holds"], cause="claim")
    rows, cargo = energy_records().query("not excluded"), cargo_records()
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
