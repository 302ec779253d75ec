"""Result tables: the publications, recomputed."""

from berthing._tables.declare import result


@result("reproduction")
class Reproduction:
    """Every printed figure beside ours."""

    source: str
    table: str
    group: str
    quantity: str
    published: float | None = None
    computed: float | None = None
    tolerance: float | None = None
    status: str
    reason: str | None = None
    cause: str | None = None


@result("note170_cargo")
class Note170Cargo:
    """The cargo ships of the 1972 survey."""

    record_id: str
    displacement_t: float
    length_m: float
    contact_offset_m: float
    draft_m: float
    depth_draft_ratio: float
    velocity_cm_s: float
    under_keel_clearance_m: float
    contact_offset_ratio: float


@result("note170_energy")
class Note170Energy:
    """Its measured energies beside computed ones."""

    record_id: str
    displacement_t: float
    depth_draft_ratio: float
    stelson_added_mass_t: float
    ce: float
    measured_energy_tf_m: float
    ship_only_energy_tf_m: float
    standard_energy_tf_m: float
    reference_energy_tf_m: float
    flat_energy_tf_m: float
    added_mass_ratio: float
    excluded: bool


@result("note170_findings")
class Note170Finding:
    """Its findings, recomputed."""

    claim: str
    n: int
    measure: str
    value: float
    holds: bool


@result("note170_links")
class Note170Link:
    """Its records beside the rows of Note 864."""

    id: str
    table: str | None = None
    record_id: str | None = None
    displacement_t: float | None = None
    velocity_cm_s: float | None = None
    note864_displacement_t: float
    note864_velocity_cm_s: float
    link: str


@result("pier_displacements")
class PierDisplacement:
    """Nagao's pier displacements, and the stiffness that they imply."""

    berth: str
    fixity: str
    inverse_beta_case: str
    ship_name: str
    contact_no: int
    observed_displacement_m: float
    computed_displacement_m: float
    stiffness_kn_per_m: float
    stiffness_difference_percent: float


@result("pier_periods")
class PierPeriod:
    """Nagao's natural periods, printed and recomputed."""

    berth: str
    observed_period_s: float
    fixity: str
    inverse_beta_case: str
    computed_period_s: float
    stiffness_kn_per_m: float
    weight_kn: float
    period_s: float
    period_with_double_k_h_s: float


@result("dimension_fits")
class DimensionRegression:
    """PARI's fits of parallel body length and wind areas."""

    ship_class: str
    loading: str
    quantity: str
    size_index: str
    n: int
    beta: float
    r: float
    alpha_50: float
    alpha_75: float
    alpha_90: float
    alpha_95: float
    ratio_to_lpp: float | None = None
    doubts: str | None = None
