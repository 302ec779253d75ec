"""Where a ship's velocity is from, what is doubted of its design, and what the sheet cites."""

from berthing._answers.caveats import LEAST_DESIGN_COVERAGE
from berthing._fender_design.method.rules import Cite, Refuse, Rule, Take, Warn
from berthing._language.text import say
from berthing._language.usual import USUAL_CONFIDENCES

_RIVALS = (
    ("velocity_m_s", "reference"),
    ("velocity_m_s", "candidate"),
    ("candidate", "berth"),
    ("candidate", "measurements"),
)
RIVALS: tuple[Rule, ...] = tuple(
    Refuse(
        say("Give only one of these: {first}, {second}."),
        (first, second),
        when=f"given('{first}') and given('{second}')",
        about={"first": f"label('{first}')", "second": f"label('{second}')"},
    )
    for first, second in _RIVALS
)

# `adopted` is the code of the velocity that was taken, among those to compare.
ADOPTION: tuple[Rule, ...] = (
    Take(
        "velocity_m_s",
        "adopted_m_s",
        "assumed",
        say("practice governs ({least_source}); the curve gives {curve_m_s:.4f} m/s"),
        when="is_default and adopted == 'practice'",
    ),
    Take(
        "velocity_m_s",
        "adopted_m_s",
        "fitted",
        say("{adopted_name}. It governs, since practice asks for {least_m_s:.2f} m/s or more"),
        when="is_default",
    ),
    Take("velocity_m_s", "adopted_m_s", "fitted", "{adopted_name}", when="is_fitted"),
    Take("velocity_m_s", "adopted_m_s", "tabulated", "{adopted_name}"),
)


def _far_from_table(name: str, when: str = "True") -> Warn:
    return Warn(
        say(
            "{label} is {ratio:.2f} times the usual value for this tonnage. Check its unit, and "
            "the tonnage."
        ),
        when=f"{when} and not between({name} / table_{name}, 1 / 2, 2)",  # a foot is 3.28
        about={"label": f"label('{name}')", "ratio": f"{name} / table_{name}"},
    )


def _unusual(name: str, low: float, high: float, source: str, when: str = "True") -> Warn:
    return Warn(
        say("{label} is {value}, outside the {low:g} to {high:g} that {source} gives."),
        when=f"{when} and used('{name}') and not between({name}, {low}, {high})",
        about={
            "label": f"label('{name}')",
            "value": f"shown('{name}')",
            "low": str(low),
            "high": str(high),
            "source": repr(source),
        },
    )


_LADEN = "loading == 'full'"
_OF_THE_SHIP = (
    _far_from_table("displacement_t", _LADEN),
    _far_from_table("lpp_m"),
    _far_from_table("beam_m"),
    _far_from_table("draft_m", _LADEN),
    Warn(
        say(
            "The tonnage implies a displacement of {by_ratio_t:,.0f} t and an unlikely block "
            "coefficient of {implied_cb:.2f}. The displacement is therefore taken from the "
            "dimensions, with a block coefficient of {finest_cb:g}."
        ),
        when="implied_cb < finest_cb",
    ),
    Warn(
        say(
            "The block coefficient is {cb:.2f}, outside the usual {finest_cb:g} to {fullest_cb:g}. "
            "Check the displacement (t, not DWT or GT) and the dimensions."
        ),
        when="not known('implied_cb') and not between(cb, finest_cb, fullest_cb)",
    ),
    Warn(
        say(
            "The displacement is no more than the DWT, and a laden ship's is more. Was the DWT "
            "given in its place, or is the ship in ballast?"
        ),
        when=f"{_LADEN} and size_kind == 'dwt' and displacement_t <= size_in_dwt",
    ),
    Warn(
        say("The draft in ballast is no less than the table's at full load. Check it."),
        when="loading == 'ballast' and draft_m >= table_draft_m",
    ),
    Warn(
        say(
            "The GT is taken as international. This type's Japanese domestic GT is smaller, and no "
            "factor between them is known. Velocities are read at the GT as it was given, which "
            "can make them too low."
        ),
        when="size_kind == 'international_gt' and factor_gt_kind == 'domestic'",
    ),
)
_OF_THE_VELOCITY = (
    Warn(
        say("{objection} So the coverage of the velocity is not known."), when="known('objection')"
    ),
    Warn(
        say(
            "On this curve the velocity falls so steeply with size that a smaller ship can bring "
            "more energy. Design for the berth's smallest ship too."
        ),
        when="(is_fitted or is_default) and slope < -0.5",  # the energy goes as M·V²
    ),
    Warn(
        say("The velocity covers only {covered:.2f}% of berthings: too few for a design value."),
        when=f"covered < {LEAST_DESIGN_COVERAGE}",
    ),
    Warn(
        say(
            "The coverage of the velocity lies in the tail beyond what {n_rows} berthings can show."
        ),
        when="not is_fitted and covered > 100 * (1 - 1 / n_rows)",
    ),
    Warn(
        say("A confidence of {confidence:g}% makes no safe upper bound. Was 95 meant?"),
        when=f"confidence < {min(USUAL_CONFIDENCES)}",
    ),
    Warn(
        say("The velocity is below the least default, {least_m_s:g} m/s ({least_source})."),
        when="velocity_m_s < least_m_s",
    ),
    Warn(
        say(
            "This is below the design velocities in use for such ships, of which the lowest is "
            "{in_use_low_m_s:g} m/s (Note 864)."
        ),
        when="not is_fitted and velocity_m_s < in_use_low_m_s",  # a fit's own caveats say it
    ),
    Warn(
        say(
            "The velocity is below every velocity that it is compared with. Check that it is in "
            "m/s."
        ),
        when="given('velocity_m_s') and velocity_m_s < slowest_m_s",
    ),
    Warn(
        say("The velocity is above every velocity that it is compared with. Check it."),
        when="given('velocity_m_s') and velocity_m_s > fastest_m_s",
    ),
)
_OF_THE_CONTACT = (
    _unusual("angle_deg", 0, 10, "KDS 64 10 10:2024"),
    _unusual("fender_spacing_m", 5, 20, "KDS 64 55 50, 4.2.1", when="structure == 'quay'"),
    Warn(
        say("The angle is only {angle_deg:g}°. Is it in radians?"),
        when="used('angle_deg') and angle_deg > 0 and angle_deg < 0.3",  # 0.3 rad is 17°
    ),
    Warn(
        say(
            "The contact is within 0.15 × Lpp of an end of the ship, which makes Ce and the energy "
            "small. Check that it is measured from the bow, not from the centre of gravity."
        ),
        when="used('contact_from_bow_m') and not between(contact_from_bow_m / lpp_m, 0.15, 0.85)",
    ),
    Warn(
        say(
            "The fenders are further apart than the parallel side is long, so Ce is 1. The hull "
            "may touch the quay between them."
        ),
        when="used('contact_offset_m') and contact_offset_m == 0",
    ),
    Warn(
        say("PIANC's method asks for an abnormal-berthing factor of {least:g} or more here."),
        when="method == 'pianc' and abnormal_factor < abnormal_low",
        about={"least": "abnormal_low"},
    ),
)
_SOURCES = (
    Cite(
        say(
            "Energy: the method of the Japanese and Korean port standards, with Ueda's Cm. The "
            "equation for l is derived from the geometry in KDS 64 10 10:2024. Japan's standard of "
            "2018 suggests α = 1/2 for full hulls and 1/3 for fine ones."
        ),
        when="method == 'japan'",
    ),
    Cite(
        say(
            "Energy: PIANC's guidelines of 2002, known at second hand from three public "
            "calculators that agree. PIANC's guideline of 2024 replaces them."
        ),
        when="method == 'pianc'",
    ),
    Cite(
        say(
            "Velocities: this version's measurements, which start from NILIM Technical Note 864 "
            "(2015), and that note's designs in use."
        )
    ),
    Cite(say("The berth's own measurements: {file}."), when="known('file')"),
    Cite("{read_at_dwt}", when="known('read_at_dwt')"),
)

DOUBTS: tuple[Rule, ...] = (*_OF_THE_SHIP, *_OF_THE_VELOCITY, *_OF_THE_CONTACT, *_SOURCES)
