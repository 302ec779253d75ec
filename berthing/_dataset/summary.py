"""The summary block of a campaign whose velocities are missing from Note 864's text."""

from pathlib import Path

import pandas as pd

from berthing._dataset.blocks import Block, missing_sums
from berthing._dataset.printed import printed
from berthing._language.errors import Problem
from berthing._language.text import say

_PRINTED_STEP = 0.001  # Appendix B has three decimals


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
        message = say(
            "Note 864's summary covers exactly its {count} {ship_type} rows without a velocity. "
            "None can be withdrawn or renumbered, and no other row may lack a velocity.",
            count=len(gaps),
            ship_type=ship_type,
        )
        return None, [Problem(message, name)]

    others = pd.DataFrame({"dwt": known["tonnage"], "velocity_m_s": known["velocity_cm_s"] / 100})
    v_mean, beta, xi = printed_summary(ship_type, study)
    sums = missing_sums(pd.concat([others, own[list(others)]]), v_mean, beta, xi)

    # The block would absorb a mistyped velocity unseen, until its scatter turns negative.
    rounding = len(note) * _PRINTED_STEP * (xi + 2 * abs(sums.v / sums.n - v_mean))
    problems = []
    if sums.svv < -rounding:
        message = say(
            "The supplied {ship_type} velocities scatter more than Note 864's summary allows. "
            "Check them against the printed note.",
            ship_type=ship_type,
        )
        problems.append(Problem(message, name, severity="warning"))
    return Block(str(rows["campaign"].iloc[0]), ship_type, sums), problems
