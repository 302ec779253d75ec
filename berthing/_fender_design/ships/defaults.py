"""What is taken where it is not given, in order, and what is refused on the way.

The facts that these rules read come from types.py and particulars.py.
"""

from berthing._answers.slips import HULL_LIMITS
from berthing._fender_design.method.quantities import DIMENSIONS
from berthing._fender_design.method.rules import Cite, Let, Refuse, Rule, Take, Warn
from berthing._language.text import say

_MASS = ("displacement_t",)
_IN_BALLAST = "loading == 'ballast'"
_ALL_KNOWN = " and ".join(f"known('{name}')" for name in DIMENSIONS)
_ALL_GIVEN = " and ".join(f"given('{name}')" for name in DIMENSIONS)
_ANY_GIVEN = " or ".join(f"given('{name}')" for name in DIMENSIONS)


def _from_table(name: str, when: str = "True") -> Take:
    return Take(name, f"table_{name}", "tabulated", "{table_note}", "{table_source}", when=when)


def _no_hull(name: str, needs: tuple[str, ...]) -> Refuse:
    low, high, message = HULL_LIMITS[name]
    about = {"value": name, "low": str(low), "high": str(high)}
    return Refuse(message, needs, when=f"not between({name}, {low}, {high})", about=about)


_DIMENSIONS = (
    Refuse(
        say("The table of ships is for full load. Give the displacement and the draft in ballast."),
        ("displacement_t", "draft_m"),
        when=f"{_IN_BALLAST} and not (given('displacement_t') and given('draft_m'))",
    ),
    *map(_from_table, (*_MASS, *DIMENSIONS)),
    _from_table("loa_m", when="not given('lpp_m')"),
    Let("by_ratio_t", "ratio * ratio_tonnage"),
    Refuse("{not_tabulated}", DIMENSIONS, when=f"not ({_ALL_KNOWN}) and known('by_ratio_t')"),
    Refuse("{not_tabulated}", (*_MASS, *DIMENSIONS), when=f"not ({_ALL_KNOWN})"),
    Warn("{table_conversion}", when=f"known('table_conversion') and not ({_ALL_GIVEN})"),
    Let("beam_per_draft", "beam_m / draft_m"),
    Let("lpp_per_beam", "lpp_m / beam_m"),
    *(
        _no_hull(name, DIMENSIONS)
        for name in ("beam_per_draft", "lpp_per_beam", "lpp_m", "draft_m")
    ),
    Refuse(
        say("Loa is {loa_m:g} m beside an Lpp of {lpp_m:g} m. A ship's is up to a third more."),
        ("loa_m",),
        when="given('loa_m') and not between(loa_m / lpp_m, 1, 4 / 3)",
    ),
    Refuse(
        say("The depth is no more than the draft. Give it from the keel, and not the freeboard."),
        ("depth_m",),
        when="depth_m <= draft_m",
    ),
)
_DISPLACEMENT = (
    Refuse(
        say("No ratio of displacement to this tonnage is known for {name}. Give the displacement."),
        _MASS,
        when="not known('displacement_t') and not known('by_ratio_t')",
    ),
    Let("box_t", "density_t_m3 * lpp_m * beam_m * draft_m"),
    Let("implied_cb", "by_ratio_t / box_t", when="not known('displacement_t')"),
    Warn("{ratio_conversion}", when="known('implied_cb') and known('ratio_conversion')"),
    Refuse(
        say(
            "The dimensions do not fit the tonnage, which implies a displacement of "
            "{by_ratio_t:,.0f} t and so a block coefficient of {implied_cb:.2f}. Is a dimension in "
            "feet, or the tonnage wrong? If both are right, give the displacement."
        ),
        _MASS,
        when=f"({_ANY_GIVEN}) and not between(implied_cb, 0.3, 1)",
    ),
    Refuse(
        say(
            "The tonnage implies a displacement of {by_ratio_t:,.0f} t and a block coefficient of "
            "{implied_cb:.2f}, which is above {fullest_cb:g} and unlikely. Give the displacement."
        ),
        _MASS,
        when="implied_cb > fullest_cb",
    ),
    Take(
        "displacement_t",
        "finest_cb * box_t",
        "assumed",
        say("{finest_cb:g} × ρ × Lpp × B × d, since {ratio:g} × {ratio_size} is less"),
        when="implied_cb < finest_cb",
    ),
    Take("displacement_t", "by_ratio_t", "tabulated", say("{ratio:g} × {ratio_size}")),
    Cite(
        say("Displacement: the ratio to the tonnage in KDS 64 10 10:2024, clause 4.1.2.2."),
        when="known('implied_cb')",
    ),
    Let("block_coefficient", "displacement_t / box_t"),
    _no_hull("block_coefficient", (*_MASS, *DIMENSIONS)),
    Let(
        "heavier_t",
        "usual_cb * box_t",
        when="known('implied_cb') and usual_cb * box_t > 1.15 * displacement_t",
    ),
    Cite(
        say("Heavier displacement: the block coefficient in NILIM Technical Note 309, Table 5-3."),
        when="known('heavier_t')",
    ),
)
_DOLPHIN_SOURCE = say("Dolphins: about Loa/3 apart, by KDS 64 75 00, 4.2.2.1.")
_AT_DOLPHINS = "structure == 'dolphins'"
_STRUCTURE = (
    Take(
        "structure",
        "'dolphins'",
        "assumed",
        say("usual for such a ship"),
        # A given spacing that a quay could have is a quay's.
        when="size_in_dwt >= dolphins_from_dwt"
        " and (not given('fender_spacing_m') or fender_spacing_m > 0.15 * lpp_m)",
    ),
    Take("structure", "'quay'", "assumed"),
    Take(
        "fender_spacing_m",
        "loa_m / 3",
        "assumed",
        say("dolphins, a third of Loa = {loa_m:.1f} m apart"),
        _DOLPHIN_SOURCE,
        when=_AT_DOLPHINS,
    ),
    Take(
        "fender_spacing_m",
        "lpp_m / 3",
        "assumed",
        say("dolphins, a third of Lpp apart, since Loa is not known"),
        _DOLPHIN_SOURCE,
        when=_AT_DOLPHINS,
    ),
    Refuse(
        say("High water is below low water. Are they swapped?"),
        ("high_water_m", "low_water_m"),
        when="high_water_m < low_water_m",
    ),
)
_END_ON = say("berthing end-on")
_END_ON_SOURCE = say("End-on: Cm = 1.1 is PIANC's of 2002, from one second-hand source.")
_PARI_SOURCE = say(
    "Parallel side: Technical Note 1395 of the Port and Airport Research Institute (2021)."
)
_CONTACT = (
    Take("cm", "1.1", "assumed", _END_ON, _END_ON_SOURCE, when="approach == 'end'"),
    Take("ce", "1", "assumed", _END_ON, when="approach == 'end'"),
    Take(
        "parallel_ratio",
        "pari_ratio_ballast",
        "tabulated",
        say("PARI 2021, in ballast"),
        _PARI_SOURCE,
        when=f"wants_pari and {_IN_BALLAST}",
    ),
    Take(
        "parallel_ratio",
        "pari_ratio_full",
        "tabulated",
        say("PARI 2021, at full load"),
        _PARI_SOURCE,
        when="wants_pari",
    ),
    Refuse(
        say("PARI 2021 has no parallel side for {name}. Give the ratio as a number."),
        ("parallel_ratio",),
        when="wants_pari and not known('parallel_ratio')",
    ),
    Take(
        "parallel_ratio", "parallel_ratio_full", "assumed", say("full hull"), when="hull == 'full'"
    ),
    Take("parallel_ratio", "parallel_ratio_fine", "assumed", say("fine hull")),
    Refuse(
        say("The contact is {contact_from_bow_m:g} m from the bow. Give 0 to {lpp_m:g} m."),
        ("contact_from_bow_m",),
        when="contact_from_bow_m > lpp_m",
    ),
    Refuse(
        say(
            "The contact is {value:g} m from the bow. If you mean that share of Lpp, give "
            "{meant:.1f}."
        ),
        ("contact_from_bow_m",),
        when="contact_from_bow_m > 0 and contact_from_bow_m < 1",
        about={"value": "contact_from_bow_m", "meant": "contact_from_bow_m * lpp_m"},
    ),
    Take(
        "contact_from_bow_m",
        "contact_from_bow_per_lpp * lpp_m",
        "assumed",
        "{contact_from_bow_per_lpp:g} × Lpp",
    ),
    Take("underkeel_m", "underkeel_per_draft * draft_m", "assumed", "{underkeel_per_draft:g} × d"),
)


def _piancs_factor(note: str, when: str) -> Take:
    applies = "method == 'pianc' and abnormal_high >= abnormal_factor"
    return Take("abnormal_factor", "abnormal_high", "tabulated", note, when=f"{applies} and {when}")


_ABNORMAL = (
    _piancs_factor(
        say("PIANC 2002, Table 4.2.5: the larger of {abnormal_low:g} to {abnormal_high:g}"),
        "abnormal_low < abnormal_high",
    ),
    _piancs_factor(say("PIANC 2002, Table 4.2.5"), "known('abnormal_low')"),
    _piancs_factor(say("the largest in PIANC 2002, Table 4.2.5, which lacks this type"), "True"),
)
_BOW = (
    Let("bow_share", "0.30", when="block_coefficient < 0.6"),
    Let("bow_share", "0.25", when="block_coefficient <= 0.8"),
    Let("bow_share", "0.20"),
    Let("length_m", "loa_m"),
    Let("length_m", "lpp_m"),  # it gives the smaller radius, which is on the safe side
    Take(
        "bow_radius_m",
        "(bow_share * length_m)**2 / beam_m + beam_m / 4",
        "assumed",
        say("x²/B + B/4, with x = {bow_share:g} × {length_m:.1f} m; at second hand"),
    ),
)

DEFAULTS: tuple[Rule, ...] = (
    *_DIMENSIONS,
    *_DISPLACEMENT,
    *_STRUCTURE,
    *_CONTACT,
    *_ABNORMAL,
    *_BOW,
)
