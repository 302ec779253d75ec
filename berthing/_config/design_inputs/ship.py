"""The inputs that describe one ship and how it berths. The limits are ours."""

from berthing._config.design_inputs.declare import DesignInput, Group
from berthing._language.text import say

_SHIP = (
    DesignInput(
        "ship_type",
        say("Ship type"),
        option="ship_type",
        kind="text",
        hint=say("such as container or bulk"),
    ),
    DesignInput("dwt", say("Deadweight"), unit="t", option="dwt"),
    DesignInput("gt", say("Gross tonnage"), option="gt"),
    DesignInput(
        "gt_kind",
        say("Kind of the GT"),
        option="gt_kind",
        kind="choice",
        choices={"international": say("international GT"), "domestic": say("domestic GT")},
        hint=say("international unless given"),
    ),
    DesignInput(
        "loading",
        say("Loading"),
        option="loading",
        kind="choice",
        choices={"full": say("Full load"), "ballast": say("Ballast")},
        aliases={"laden": "full"},
        default="full",
        hint=say("a ship in ballast needs its displacement and draft"),
    ),
    DesignInput(
        "approach",
        say("Approach"),
        option="approach",
        kind="choice",
        choices={"side": say("Sideways"), "end": say("End-on")},
        default="side",
    ),
)
_DIMENSIONS = (
    DesignInput("displacement_t", say("Displacement tonnage"), "M", "t", 0, option="displacement"),
    DesignInput("loa_m", say("Length overall"), "Loa", "m", option="loa"),
    DesignInput("lpp_m", say("Length between perpendiculars"), "Lpp", "m", option="lpp"),
    DesignInput("beam_m", say("Moulded beam"), "B", "m", option="beam"),
    DesignInput("draft_m", say("Draft"), "d", "m", option="draft"),
)
_VELOCITY = (
    DesignInput(
        "velocity_m_s",
        say("Berthing velocity"),
        "V",
        "m/s",
        4,
        option="velocity",
        hint=say("otherwise the type's curve, but no less than practice"),
    ),
    DesignInput(
        "reference",
        say("Velocity to take"),
        option="reference",
        kind="text",
        hint=say("one of the velocities to compare, such as in_use_high"),
    ),
    DesignInput(
        "coverage",
        say("Coverage"),
        unit="%",
        option="coverage",
        hint=say("share of berthings covered"),
    ),
    DesignInput(
        "confidence",
        say("Confidence"),
        unit="%",
        option="confidence",
        hint=say("of the upper bound"),
    ),
    DesignInput(
        "berth",
        say("Measurements to use"),
        option="berth",
        kind="text",
        hint=say("a measured berth, or `unmeasured`"),
    ),
    DesignInput(
        "measurements",
        say("Your measurements"),
        option="measurements",
        kind="file",
        hint=say("the berth's measurements, as CSV or a workbook"),
    ),
    DesignInput(
        "candidate",
        say("Candidate"),
        option="candidate",
        kind="text",
        hint=say("one of `candidates` in params.yaml"),
    ),
    DesignInput(
        "extrapolate",
        say("Extrapolate beyond the measured sizes"),
        option="extrapolate",
        kind="switch",
    ),
)
_CONTACT = (
    DesignInput(
        "angle_deg",
        say("Berthing angle"),
        "θ",
        "°",
        option="angle",
        limits=(0, 30),
        default=5,
        setting="angle_deg",
        likely_cause=say(
            "It lies between the ship's side and the quay. For berthing end-on, set the approach."
        ),
    ),
    DesignInput(
        "parallel_ratio",
        say("Parallel side over Lpp"),
        "α",
        decimals=4,
        option="parallel_ratio",
        kind="ratio",
        limits=(0.1, 1),
        hint=say("such as 1/3, or pari for PARI's measured one; Japanese method"),
        likely_cause=say("It is a share of Lpp, such as 0.5, and no percentage or length."),
    ),
    DesignInput(
        "contact_from_bow_m",
        say("Contact from the bow"),
        "x",
        "m",
        option="contact_from_bow",
        limits=(0, 480),
        hint=say("PIANC's method"),
    ),
    DesignInput(
        "underkeel_m",
        say("Under-keel clearance"),
        "u",
        "m",
        option="underkeel",
        limits=(0, 100),
        hint=say("PIANC's method"),
    ),
    DesignInput(
        "cm", say("Virtual mass coefficient"), "Cm", decimals=4, option="cm", limits=(1, 5)
    ),
    DesignInput(
        "ce", say("Eccentricity coefficient"), "Ce", decimals=4, option="ce", limits=(0.1, 1)
    ),
    DesignInput(
        "abnormal_factor",
        say("Abnormal-berthing factor"),
        "F",
        decimals=3,
        option="abnormal_factor",
        limits=(1, 5),
        default=1,
        setting="abnormal_factor",
        hint=say("PIANC's method takes its own"),
        likely_cause=say(
            "It multiplies the energy. The fender's tolerance is applied apart from it."
        ),
    ),
)
_HULL = (
    DesignInput(
        "hull_pressure_limit_kpa",
        say("Allowable hull pressure"),
        "pmax",
        "kPa",
        1,
        option="hull_pressure_kpa",
        limits=(50, 5000),
        likely_cause=say("Is it in tf/m² or MPa?"),
    ),
    DesignInput(
        "depth_m",
        say("Moulded depth"),
        "D",
        "m",
        option="depth",
        limits=(0.5, 60),
        hint=say("from the keel to the deck"),
    ),
    DesignInput("bow_radius_m", say("Bow radius"), "Rb", "m", option="bow_radius", limits=(2, 999)),
)

SHIP_GROUPS = (
    Group(say("The ship"), _SHIP),
    Group(say("The ship's dimensions"), _DIMENSIONS),
    Group(say("The velocity"), _VELOCITY),
    Group(say("The contact"), _CONTACT),
    Group(say("The hull, for the checks"), _HULL),
)
