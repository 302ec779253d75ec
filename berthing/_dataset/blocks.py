"""Rows whose velocities are known only through Note 864's printed regression.

The printed summary gives the six sums of a whole ship type. Taking away every row that has a
velocity leaves the sums of the rest. No velocity is imputed.
"""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, Self

import numpy as np
import pandas as pd

from berthing._base.errors import Problem
from berthing._dataset.published import printed
from berthing._stats.power_law import Sums

_PRINTED_STEP = 0.001  # Appendix B has three decimals


@dataclass(frozen=True)
class Block:
    """`sums` are over ln(DWT) and ln(m/s)."""

    campaign: str
    ship_type: str
    sums: Sums

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Self:
        return cls(data["campaign"], data["ship_type"], Sums(**data["sums"]))


def sums_of(rows: pd.DataFrame, size: str) -> Sums:
    """The sums of the rows that have a velocity."""
    measured = rows.dropna(subset="velocity_m_s")
    return Sums.of(np.log(measured[size].to_numpy()), np.log(measured["velocity_m_s"].to_numpy()))


def missing_sums(rows: pd.DataFrame, v_mean: float, beta: float, xi: float) -> Sums:
    """The sums of the rows without a velocity, among all the rows behind a printed fit."""
    whole = Sums.from_summary(np.log(rows["dwt"].to_numpy()), v_mean, beta, xi)
    return whole - sums_of(rows, "dwt")


def printed_summary(ship_type: str, study: Path = Path()) -> tuple[float, float, float]:
    summary = printed("note864", "appendix_b", study).set_index("quantity")[ship_type]
    return float(summary["lnv_mean"]), float(summary["beta"]), float(summary["xi"])


def note864_block(
    rows: pd.DataFrame, ship_type: str, name: str, study: Path
) -> tuple[Block | None, list[Problem]]:
    """The block of one campaign's `rows`, or None once every velocity is supplied.

    The rows to take away are the note's own, as printed, so that correcting or excluding
    another campaign never moves this block.
    """
    note = printed("note864", "appendix_a", study).query("ship_type == @ship_type")
    known = note.dropna(subset="velocity_cm_s")
    gaps = set(note["no"].astype("str")) - set(known["no"].astype("str"))
    of_type = rows[rows["ship_type"] == ship_type]
    own, lacking = of_type[of_type["record_no"].isin(gaps)], of_type["velocity_m_s"].isna()
    if not lacking.any():
        return None, []
    if len(own) != len(gaps) or not of_type["record_no"][lacking].isin(gaps).all():
        message = (
            f"Note 864's summary covers exactly its {len(gaps)} {ship_type} rows without a "
            "velocity. None can be withdrawn or renumbered, and no other row may lack a velocity."
        )
        return None, [Problem(message, name)]

    others = pd.DataFrame({"dwt": known["tonnage"], "velocity_m_s": known["velocity_cm_s"] / 100})
    v_mean, beta, xi = printed_summary(ship_type, study)
    sums = missing_sums(pd.concat([others, own[list(others)]]), v_mean, beta, xi)

    # The block would absorb a mistyped velocity unseen, until its scatter turns negative.
    rounding = len(note) * _PRINTED_STEP * (xi + 2 * abs(sums.v / sums.n - v_mean))
    problems = []
    if sums.svv < -rounding:
        message = (
            f"The supplied {ship_type} velocities scatter more than Note 864's summary allows. "
            "Check them against the printed note."
        )
        problems.append(Problem(message, name, severity="warning"))
    return Block(str(rows["campaign"].iloc[0]), ship_type, sums), problems
