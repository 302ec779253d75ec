"""Note 170's measured energies beside computed ones, and its records' links to Note 864."""

from collections.abc import Iterator
from dataclasses import replace

import pandas as pd

from berthing._dataset.printed import printed
from berthing._engineering import energy
from berthing._language.text import say
from berthing._publications.note864_rows import note864_settings
from berthing._tables.csv_files import Row, records
from berthing._tables.declare import column, optional, result

# The available text gives none of these three for the survey. They are our assumptions.
GYRATION_PER_LENGTH = 0.25
DENSITY_T_M3 = 1.03
GRAVITY_M_S2 = 9.8
_REFERENCE_VELOCITY_M_S = 0.1
_FLAT_MASS_FACTOR = 1.5
_PROBABLE_PARTNER = 0.01  # relative difference in displacement


def suspect_cells(name: str) -> list[Row]:
    cells = printed("note170", "discrepancies", text=True)
    return records(cells[cells["file"] == f"note170_{name}.csv"])


@result("note170_cargo", say("The cargo ships of the 1972 survey"))
class Note170Cargo:
    record_id: str
    displacement_t: float
    length_m: float = column(say("Ship's length"), 1)
    contact_offset_m: float = column(say("Contact from midship"), 1)
    draft_m: float = column(say("Draught on arrival"), 2)
    depth_draft_ratio: float
    velocity_cm_s: float
    under_keel_clearance_m: float = column(say("Under-keel clearance"), 2)
    contact_offset_ratio: float = column(say("Contact from midship, over the length"), 3)


def cargo_records() -> pd.DataFrame:
    rows = printed("note170", "cargo")
    return rows.assign(
        under_keel_clearance_m=rows["draft_m"] * (rows["depth_draft_ratio"] - 1),
        contact_offset_ratio=rows["contact_offset_m"] / rows["length_m"],
    )


@result("note170_energy", say("Measured and computed energies"))
class Note170Energy:
    record_id: str
    displacement_t: float
    depth_draft_ratio: float
    stelson_added_mass_t: float = column(say("Added mass by Stelson"), "count")
    ce: float
    measured_energy_tf_m: float = column(say("Measured energy"), 2)
    ship_only_energy_tf_m: float = column(say("Energy of the ship's own mass"), 2)
    standard_energy_tf_m: float = column(say("Computed energy"), 2)
    reference_energy_tf_m: float = column(say("Energy at 10 cm/s with Stelson's added mass"), 2)
    flat_energy_tf_m: float = column(say("Energy at 10 cm/s with 1.5 times the ship's mass"), 2)
    added_mass_ratio: float = column(
        say("Implied added mass ratio"),
        2,
        say("Measured energy over that of the ship's own mass, less 1"),
    )
    excluded: bool = column(say("Left out as doubtful"), "code")


def energy_records() -> pd.DataFrame:
    """Energies are in tf·m, as printed. H/D is Table 4-1's, because Table 4-2 misprints it."""
    ratios = printed("note170", "cargo").set_index("record_id")["depth_draft_ratio"]
    doubtful = {
        c["record"] for c in suspect_cells("energy") if c["column"] == "measured_energy_tf_m"
    }
    rows = []
    for row in records(printed("note170", "energy")):
        mass = row["displacement_t"]
        velocity = row["velocity_cm_s"] / 100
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
        measured = row["measured_energy_tf_m"]
        record = row["record_id"]
        rows.append(
            {"record_id": record, "displacement_t": mass, "depth_draft_ratio": ratios[record]}
            | {"stelson_added_mass_t": added, "ce": ce, "measured_energy_tf_m": measured}
            | found
            | {"added_mass_ratio": measured / found["ship_only_energy_tf_m"] - 1}
            | {"excluded": record in doubtful}
        )
    return pd.DataFrame(rows)


@result("note170_links", say("Note 864's rows beside their records in Note 170"))
class Note170Link:
    id: str
    table: str | None = optional(say("Place in the publication"), "text")
    record_id: str | None = None
    displacement_t: float | None = None
    velocity_cm_s: float | None = None
    note864_displacement_t: float = column(say("Displacement in Note 864"), "count")
    note864_velocity_cm_s: float = column(say("Velocity in Note 864"), 1)
    link: str = column(say("Link"), "code")


def _link(
    row: Row, listed: list[Row], table: str, spare: list[Row], per_size: float
) -> Note170Link:
    """A row beyond the `listed` records may be one of the large ships that only Table 4-3 has."""
    implied = row["tonnage"] * per_size
    link = Note170Link(
        id=f"{row['campaign']}:{row['ship_type']}-{row['no']}",
        note864_displacement_t=implied,
        note864_velocity_cm_s=row["velocity_cm_s"],
        link="no_partner",
    )
    in_order = row["no"] <= len(listed)
    near = (one for one in spare if abs(one["displacement_t"] / implied - 1) < _PROBABLE_PARTNER)
    partner = listed[row["no"] - 1] if in_order else next(near, None)
    if partner is None:
        return link
    velocity = partner.get("velocity_cm_s", partner.get("longitudinal_velocity_cm_s"))
    same_size = abs(partner["displacement_t"] / per_size - row["tonnage"]) <= 0.5
    otherwise = "differs" if in_order else "probable_partner"
    return replace(
        link,
        table=table if in_order else "4-3",
        record_id=partner["record_id"],
        displacement_t=partner["displacement_t"],
        velocity_cm_s=velocity,
        link="match" if same_size and velocity == row["velocity_cm_s"] else otherwise,
    )


def links() -> Iterator[Note170Link]:
    """Note 864's cargo and ferry rows of 1972 follow Note 170's records in order."""
    tonnages = note864_settings().tonnages
    appendix = printed("note864", "appendix_a").query("campaign == 'mizoguchi-1973'")
    large = printed("note170", "large_ships")
    spare = records(large[~large["record_id"].isin(printed("note170", "cargo")["record_id"])])
    for ship_type, table in (("cargo", "4-1"), ("ferry", "4-5")):
        listed = records(printed("note170", ship_type))
        tonnage = tonnages[ship_type]
        per_size = tonnage.factor(tonnage.size_index, "displacement") or 1
        for row in records(appendix[appendix["ship_type"] == ship_type]):
            yield _link(row, listed, table, spare, per_size)
