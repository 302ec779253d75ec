"""Note 170's measured energies beside computed ones, and its records' links to Note 864."""

import pandas as pd

from berthing._dataset.printed import printed
from berthing._engineering import energy
from berthing._publications.note864_rows import note864_settings
from berthing._tables.csv_files import Row, records

# The available text gives none of these three for the survey. They are our assumptions.
GYRATION_PER_LENGTH, DENSITY_T_M3, GRAVITY_M_S2 = 0.25, 1.03, 9.8
_REFERENCE_VELOCITY_M_S = 0.1
_FLAT_MASS_FACTOR = 1.5
_PROBABLE_PARTNER = 0.01  # relative difference in displacement


def suspect_cells(name: str) -> list[Row]:
    cells = printed("note170", "discrepancies", text=True)
    return records(cells[cells["file"] == f"note170_{name}.csv"])


def cargo_records() -> pd.DataFrame:
    rows = printed("note170", "cargo")
    return rows.assign(
        under_keel_clearance_m=rows["draft_m"] * (rows["depth_draft_ratio"] - 1),
        contact_offset_ratio=rows["contact_offset_m"] / rows["length_m"],
    )


def energy_records() -> pd.DataFrame:
    """Energies are in tf·m, as printed. H/D is Table 4-1's, because Table 4-2 misprints it."""
    ratios = printed("note170", "cargo").set_index("record_id")["depth_draft_ratio"]
    doubtful = {
        c["record"] for c in suspect_cells("energy") if c["column"] == "measured_energy_tf_m"
    }
    rows = []
    for row in records(printed("note170", "energy")):
        mass, velocity = row["displacement_t"], row["velocity_cm_s"] / 100
        added = energy.stelson_added_mass_t(row["length_m"], row["draft_m"], DENSITY_T_M3)
        radius = GYRATION_PER_LENGTH * row["length_m"]
        ce = energy.eccentricity_coefficient(row["contact_offset_m"], radius)
        energies = {
            "ship_only_energy_tf_m": (mass, velocity, ce),
            "standard_energy_tf_m": (mass + added, velocity, ce),
            "reference_energy_tf_m": (mass + added, _REFERENCE_VELOCITY_M_S, 1),
            "flat_energy_tf_m": (mass, _REFERENCE_VELOCITY_M_S, _FLAT_MASS_FACTOR),
        }
        found = {
            name: energy.berthing_energy_kn_m(*of) / GRAVITY_M_S2 for name, of in energies.items()
        }
        measured, record = row["measured_energy_tf_m"], row["record_id"]
        rows.append(
            {"record_id": record, "displacement_t": mass, "depth_draft_ratio": ratios[record]}
            | {"stelson_added_mass_t": added, "ce": ce, "measured_energy_tf_m": measured}
            | found
            | {"added_mass_ratio": measured / found["ship_only_energy_tf_m"] - 1}
            | {"excluded": record in doubtful}
        )
    return pd.DataFrame(rows)


def links() -> pd.DataFrame:
    """Note 864's cargo and ferry rows of 1972 follow Note 170's records in order."""
    tonnages, appendix = note864_settings().tonnages, printed("note864", "appendix_a")
    listed = set(printed("note170", "cargo")["record_id"])
    spare = [
        row for row in records(printed("note170", "large_ships")) if row["record_id"] not in listed
    ]
    rows = []
    for ship_type, where in (("cargo", "4-1"), ("ferry", "4-5")):
        primary, tonnage = records(printed("note170", ship_type)), tonnages[ship_type]
        factor = tonnage.factor(tonnage.size_index, "displacement") or 1
        own = appendix.query("campaign == 'mizoguchi-1973' and ship_type == @ship_type")
        for row in records(own):
            implied, in_order = row["tonnage"] * factor, row["no"] <= len(primary)
            link: Row = {"id": f"{row['campaign']}:{ship_type}-{row['no']}", "link": "no_partner"}
            link |= {
                "note864_displacement_t": implied,
                "note864_velocity_cm_s": row["velocity_cm_s"],
            }
            near = (r for r in spare if abs(r["displacement_t"] / implied - 1) < _PROBABLE_PARTNER)
            if partner := primary[row["no"] - 1] if in_order else next(near, None):
                velocity = partner.get("velocity_cm_s", partner.get("longitudinal_velocity_cm_s"))
                same_size = abs(partner["displacement_t"] / factor - row["tonnage"]) <= 0.5
                agrees = same_size and velocity == row["velocity_cm_s"]
                link |= {"record_id": partner["record_id"], "table": where if in_order else "4-3"}
                link |= {"displacement_t": partner["displacement_t"], "velocity_cm_s": velocity}
                link["link"] = "match" if agrees else "differs" if in_order else "probable_partner"
            rows.append(link)
    return pd.DataFrame(rows)
