"""Result tables: the candidates for a revision, and the effects of conditions."""

from berthing._tables.declare import result


@result("candidates")
class Candidate:
    """Each selection's fits, with design velocities at round sizes. `main` is the main result."""

    candidate: str
    group: str
    n: int
    n_sites: int
    alpha: float | None = None
    beta: float | None = None
    xi: float | None = None
    size: float | None = None
    coverage: float
    velocity_m_s: float | None = None
    upper_bound_m_s: float | None = None
    size_index: str
    size_min: float
    size_max: float
    n_from_summary: int
    change_percent: float | None = None


@result("candidate_selections")
class CandidateSelection:
    """What each selection asks for, and the rows that it loses to a split summary or no year."""

    candidate: str
    selection: str | None = None
    n: int
    n_from_summary: int
    n_dropped_from_summary: int
    dropped_summaries: str | None = None
    n_without_year: int


@result("conditions")
class ConditionEffect:
    """The change of V per unit of a condition, within berths. `finding` says if there is one."""

    condition: str
    unit: str | None = None
    level: str | None = None
    reference_level: str | None = None
    n_recorded: int
    n: int
    n_sites: int
    effect_percent: float | None = None
    effect_low_percent: float | None = None
    effect_high_percent: float | None = None
    confidence: float
    finding: str
