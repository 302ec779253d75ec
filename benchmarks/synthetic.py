"""Made-up campaigns and projects of any size, for measuring speed only."""

from pathlib import Path

import numpy as np
import pandas as pd
import yaml

from berthing._config import paths
from berthing._dataset.printed import printed


def write_campaign(file: Path, count: int) -> None:
    """Ships like those of Note 864, at forty berths, each row with its own size and date."""
    rng = np.random.default_rng(count)
    ships = printed("note864", "appendix_a", paths.shipped_study()).sample(
        count, replace=True, random_state=rng
    )
    berths = rng.integers(40, size=count)
    velocity = 5 * np.exp(rng.normal(0, 0.2, 40)[berths] + rng.normal(0, 0.45, count))
    table = {
        "date": np.datetime64("2005-01-01") + rng.integers(7000, size=count),
        "berth": [f"S-{berth}" for berth in berths],
        "ship_type": ships["ship_type"].to_numpy(),
        "tonnage": (ships["tonnage"].to_numpy() * rng.uniform(0.9, 1.1, count)).round().astype(int),
        "unit": ships["tonnage_unit"].to_numpy(),
        "gt_kind": "domestic",
        "velocity_cm_s": velocity.clip(0.2, 55).round(1),
    }
    if file.suffix == ".xlsx":
        pd.DataFrame(table).to_excel(file, index=False, engine="xlsxwriter")
    else:
        pd.DataFrame(table).to_csv(file, index=False, encoding="utf-8")


def write_own_berth(file: Path, count: int) -> None:
    """A client's workbook of container ships at one berth."""
    rng = np.random.default_rng(count)
    table = {
        "dwt": rng.integers(10_000, 80_000, count),
        "velocity_cm_s": rng.lognormal(1.7, 0.45, count).round(1),
    }
    pd.DataFrame(table).to_excel(file, index=False, engine="xlsxwriter")


def write_project(file: Path, n_ships: int, n_fenders: int) -> None:
    """A quay with the inputs of every check, and its list of fenders beside it."""
    heights_m = np.linspace(0.5, 2.5, n_fenders)
    fenders = {
        "name": [f"F{number}" for number in range(n_fenders)],
        "energy": (550 * heights_m**3).round(1),
        "reaction": (1050 * heights_m**2).round(1),
        "height": heights_m.round(3),
        "deflection": 70,
    }
    listed = file.with_suffix(".csv")
    pd.DataFrame(fenders).to_csv(listed, index=False, encoding="utf-8")
    ships = [
        {"name": f"Ship {dwt}", "ship_type": "container", "dwt": dwt, "depth": 20}
        for dwt in np.linspace(15_000, 60_000, n_ships, dtype=int).tolist()
    ]
    project = {
        "ships": ships,
        "fenders": listed.name,
        "fender_spacing": 10,
        "clearance": 0.1,
        "hull_pressure_kpa": 300,
        "panel": {"width_m": 2.5, "height_m": 4, "centre_m": 2},
        "tide": {"high_m": 2, "low_m": 0},
        "limits": {"reaction_kn": 3000, "shear_kn": 800},
    }
    file.write_text(yaml.safe_dump(project), encoding="utf-8")
