"""Made-up berths, as project files."""

import json

from berthing._dataset.printed import printed
from tests.support import ROOT

SHIPS = printed("kds2024", "design_ships", ROOT)
MARKUP = '</script></style><img src=x onerror=alert(1)>{{ 7*7 }} {name} "&\\ 第３岸壁'
FENDERS = "name,energy (kN·m),reaction (kN)\nS,710,1150\nM,1030,1470\nL,1900,2230\n"
# As the interface was first set down. It must work as it is written.
NORTH_QUAY = """\
format_version: 1
project: North quay
revisions:
  - {mark: A, date: 2026-04-01, by: "", checked_by: "", note: First issue}
fender_spacing: 12
ships:
  - {name: largest, ship_type: container, dwt: 50000, hull_pressure_kpa: 250}
  - {name: in ballast, ship_type: bulk, dwt: 30000, loading: ballast, displacement: 17000, \
draft: 5.5, velocity: 0.15}
fenders: fenders.csv   # name, energy, reaction; optionally height, deflection, panel width and \
height
factors:
  energy: {angle: 0.97, temperature: 0.95}
  reaction: {temperature: 1.08, speed: 1.05}
panel: {width_m: 2.5, height_m: 3.0}
limits: {reaction_kn: 2000}
"""
_OF_A_SHIP = {
    "coverage": (60, 99.9),
    "angle": (0, 12),
    "parallel_ratio": (0.25, 0.7),
    "contact_from_bow": (10, 40),
    "underkeel": (0.3, 6),
    "abnormal_factor": (1, 2),
    "softness": (0.9, 1),
    "bow_radius": (30, 150),
}
_OF_THE_BERTH = {
    "fender_spacing": (4, 22),
    "absorption_factor": (0.8, 1),
    "berth_configuration": (0.8, 1),
    "water_density": (1, 1.03),
    "hull_pressure_kpa": (150, 500),
    "clearance": (0, 0.4),
}
_BERTHS = {"container": ["J1", "J2", "unmeasured"], "bulk": ["F-8", "E-7", "unmeasured"]}


def written(file, project):
    """JSON is YAML too."""
    file.write_text(json.dumps(project, indent=1, ensure_ascii=False), encoding="utf-8")
    return file


def _some(chance, ranges, share):
    kept = [name for name in ranges if chance.random() < share]
    return {name: round(float(chance.uniform(*ranges[name])), 3) for name in kept}


def _velocity(chance, ship_type):
    luck = chance.random()
    if luck < 0.25 and ship_type in _BERTHS:
        return {"berth": chance.choice(_BERTHS[ship_type]), "extrapolate": True}
    if luck < 0.5:
        return {"extrapolate": True}
    if luck < 0.6:
        return {"reference": chance.choice(["practice", "brolsma_easy_exposed", "in_use_high"])}
    return {"velocity": round(chance.uniform(0.03, 0.3), 3)}


def random_ship(chance):
    """Near a tabulated one, with some of the options given."""
    row = SHIPS.iloc[chance.randrange(len(SHIPS))]
    sizes = {key: (0.95 * row[f"{key}_m"], 1.05 * row[f"{key}_m"]) for key in ("lpp", "beam")}
    kind = "dwt" if row["tonnage_kind"] == "dwt" else "gt"
    ship = {"ship_type": row["ship_type"], kind: round(row["tonnage"] * chance.uniform(0.95, 1.02))}
    ship |= _some(chance, _OF_A_SHIP | sizes, 0.15) | _velocity(chance, row["ship_type"])
    ship |= _some(chance, {"depth": (1.3 * row["draft_m"], 1.8 * row["draft_m"])}, 0.8)
    if chance.random() < 0.15:
        draft = round(0.6 * float(row["draft_m"]), 1)
        displacement = round(0.6 * row["lpp_m"] * row["beam_m"] * draft)
        ship |= {"loading": "ballast", "draft": draft, "displacement": displacement}
    if chance.random() < (0.7 if row["ship_type"] == "ferry" else 0.1):
        ship["approach"] = "end"
    return ship


def random_fender(chance, number):
    height = round(chance.uniform(0.5, 3), 2)
    energy = round(chance.uniform(350, 550) * height**3)
    fender = {"name": f"F{number}", "energy": energy, "reaction": round(870 * height**2)}
    if chance.random() < 0.9:
        fender |= {"height": height, "deflection": 70}
    if chance.random() < 0.3:
        fender |= {"panel_width": round(2.5 * height, 2), "panel_height": round(3 * height, 2)}
    return fender | _some(chance, {"hull_pressure": (120, 160)}, 0.15)


def random_project(chance):
    sections = {
        "factors": {"energy": {"angle": 0.96}, "reaction": {"temperature": 1.08, "ageing": 1.02}},
        "panel": {"width_m": 4, "height_m": 4.5, "centre_m": round(chance.uniform(0, 7), 1)},
        "tide": {"high_m": 2.5, "low_m": -0.3},
        "limits": {"reaction_kn": chance.choice([2500, 9000]), "shear_kn": 2000},
    }
    return {
        "project": "Made-up quay",
        "revisions": [{"mark": "B", "date": "2026-04-01"}],
        "appendix": chance.random() < 0.7,
        "method": chance.choice(["japan", "japan", "pianc2002"]),
        **_some(chance, _OF_THE_BERTH, 0.6),
        **{key: section for key, section in sections.items() if chance.random() < 0.7},
        "ships": [random_ship(chance) for _ in range(chance.choice([1, 1, 2, 3]))],
        "fenders": [random_fender(chance, number) for number in range(chance.choice([0, 3, 8, 8]))],
    }
