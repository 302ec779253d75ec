"""Ueda 2000, recomputed with Nagao's container variables, because Ueda prints none."""

from berthing._engineering.energy import GRAVITY_M_S2
from berthing._engineering.fleet import conventional_design
from berthing._model.fleets import published_fleets
from berthing._publications.ledger import Ledger

# The printed column: our name, our unit in the printed one, an absolute and a relative tolerance.
_COLUMNS = {
    "displacement_t": ("displacement_t", 1, 0, 0.006),
    "berthing_velocity_m_s": ("velocity_m_s", 1, 0.006, 0),
    "virtual_mass_coefficient": ("cm", 1, 0.008, 0),
    "eccentricity_coefficient": ("ce", 1, 0.008, 0),
    "berthing_energy_tf_m": ("berthing_energy_kn_m", 1 / GRAVITY_M_S2, 0, 0.018),
    "fender_energy_tf_m": ("energy_kn_m", 1 / GRAVITY_M_S2, 0, 0.018),
}


def compare_ueda2000() -> Ledger:
    ledger = Ledger("ueda2000")
    fleets = published_fleets("container")
    for row in ledger.cells("table1_ship_calls"):
        for quantity in (name for name in row if name.endswith("_count")):
            ledger.cannot(
                ("Table 1", f"{row['design_dwt_t']} DWT", quantity), row[quantity], "no_calls"
            )
    for row in ledger.cells("table2_conventional_design"):
        size = float(row["design_dwt_t"])
        confidence = float(row["velocity_confidence_pct"])
        design = conventional_design(fleets[size], size, confidence, 75)
        for column, (name, unit, absolute, relative) in _COLUMNS.items():
            place = ("Table 2", f"{size:g} DWT {confidence:g}%", column)
            limit = absolute + relative * float(row[column])
            ledger.compare(
                place, row[column], design[name] * unit, tolerance=limit, cause="borrowed"
            )
    ledger.cannot(
        ("Figures 11-12", "method 1", "exceedance and required energy"), None, "figures_only"
    )
    ledger.cannot(("Figures 11-12", "method 2", "exceedance and required energy"), None, "no_calls")
    for quantity, text in (("least safety factor", "1.3"), ("greatest safety factor", "1.5")):
        ledger.cannot(("Conclusions", "container", quantity), text, "figures_only")
    return ledger
