"""Sentences that the command and the page both put together. Each rule has its own with it."""

from berthing._language.text import say

TONNAGES = {
    "dwt": "DWT",
    "international_gt": say("GT (international)"),
    "gt": say("GT (Japanese domestic)"),
}
SIZE = say("{size:,.0f} {kind}")
SHIP = say("{name}, {size}")
SHIP_NUMBER = say("Ship {number}")

# The table of ships.
NO_TABLE = say("There is no table of ships for {name}. Give Lpp, beam and draft.")
OUTSIDE_TABLE = say(
    "{size} is outside the table of ships, which runs from {low:,.0f} to {high}. Check the "
    "tonnage, or give Lpp, beam and draft."
)
NO_CONVERSION = say(
    "The table of ships is in {wanted}, and no factor leads there from {kind}. Give that "
    "tonnage, or the displacement, Lpp, beam and draft."
)
CONVERTED = say("{given} was converted to {size}, by the ship type's tonnage factor.")
FROM_TABLE = say("table of ships")
INTERPOLATED = say("table of ships, interpolated")
KDS_SOURCE = say(
    "Ship: Korea's port standard KDS 64 10 10:2024, reference tables 4.1-1 and 4.1-2 (75% "
    "coverage). This is not Japan's table."
)

# Why no curve applies.
NO_FIT = say("There are no measurements to fit for {name}.")
MEASURED_OTHERWISE = {
    "normal": say(
        "The velocities for {name} are toward the quay, and this design is for berthing end-on."
    ),
    "longitudinal": say(
        "The velocities for {name} are along the ship's axis, and this design is for berthing "
        "sideways. They apply if the approach is end-on."
    ),
    "both": say("The velocities for {name} mix those toward the quay with those along the axis."),
}
OUTSIDE_DATA = say("{size} is outside the measurements for {name}, which cover {range}.")
STEEP = say("Extrapolated, the curve reaches {velocity:.3g} cm/s, which is not plausible.")
ABOVE_STEPS = say("{size} is above the last step of the candidate {candidate}.")
NO_REFERENCE = say("{code} is not among the velocities to compare for this ship.")
ASK_VELOCITY = say("Give the berthing velocity.")
FOR_REFERENCE = say("For reference only:")
REFERENCE = say("{name}: {velocity} m/s, for a catalogue energy of {energy} kN·m")

# Velocities to compare, and the one adopted.
ADOPTED = say("Adopted")
TYPE_CURVE = say("{name}: curve at {coverage:.10g}% coverage, from {n} berthings")
BERTH_CURVE = say("Berth {berth}: estimate at {coverage:.10g}% coverage, from its {n} berthings")
UNMEASURED_CURVE = say("Unmeasured berth: curve at {coverage:.10g}% coverage, from {n} berthings")
CANDIDATE_CURVE = say("Candidate “{name}”: curve at {coverage:.10g}% coverage, from {n} berthings")
CANDIDATE_STEP = say("Candidate “{name}”: its stepped table")
BOUND = say("Upper bound of the {coverage:.10g}% value, at {confidence:g}% confidence")
PRACTICE = say("Least default in practice ({source})")
IN_USE = {
    "in_use_low": say("Designs in use (Note 864), lowest"),
    "in_use_high": say("Designs in use (Note 864), highest"),
}
BROLSMA = say("Brolsma {name}")
BEYOND_ITS_SIZES = say("{name}, extrapolated")
HEAVIER = say("Adopted velocity, with the heavier displacement of {displacement:,.0f} t")
READ_AT_DWT = say(
    "For the curves that go by DWT, {given} is taken as {size}, by its type's tonnage factor."
)
ANGLES = say("Measured angles above the {angle} taken here: {share:.1f}% ({above} of {n}; {name}).")
VELOCITY_FORMULA = (
    "V = a × X^b × exp(z × ξ)\n= {alpha:.5g} × {size:,.0f}^({beta:.5f}) × exp({deviate:.4f} × "
    "{xi:.4f})"
)
VELOCITY_SYMBOLS = say(
    "a, b and ξ are fitted to the measurements, X is the tonnage that they are fitted on, and z "
    "is the normal deviate of the coverage."
)

# The reliability check.
RELIABILITY = say(
    "A fender of {energy} kN·m is overloaded with a probability of {probability} per berthing. A "
    "probability of {allowed:g} would need {needed} kN·m."
)
IN_THE_TAIL = say("A probability this small lies in the tail beyond what {n} berthings can show.")
WHY_IT_DIFFERS = say(
    "This differs from the conventional result because it lets the velocity and the fender's "
    "quality vary and sets a probability of overload, where the conventional design takes one "
    "velocity and fixed factors. Every berthing is taken to be the design ship's, where the "
    "command berthing fender takes a mixed fleet."
)
NO_RELIABILITY = say(
    "There is no reliability check: no fitted curve applies, or overload is almost certain or "
    "almost impossible."
)

# The checks.
STATUSES = {
    "passes": "OK",
    "fails": "NG",
    "partly_made": say("OK where made"),
    "not_made": say("not made"),
    "not_applicable": say("does not apply"),
}
NEEDS = say("needs: {inputs}")
NOT_MADE_FOR = say("not made for {ships}")
EXCEEDS = say("{check}: {value} is above {limit}")
NO_CONTACT = say("{check}: the panel misses the hull's side")
LACKS = say("{check}: not made for this fender, which lacks {inputs}")
FOR_SHIP = say("{reason} ({ship})")
UNUSED = say("{label} was given, but this calculation does not use it.")
SWAPPED = say(
    "The reaction is far too low for the energy: {names}. Are energy and reaction swapped, or is "
    "the reaction in tf?"
)
SAME_FENDER_NAME = say(
    "Several fenders of the list are named {name}. Tell them apart by energy and reaction."
)
DIFFER = say("The ships differ in this input, although they share one berth: {label}.")

# The result.
GOVERNING = say("Governing ship")
FENDER = say("Fender")
NEAREST = say("Nearest fender")
VERDICT = say("Verdict")
PASSES = say("OK by the conventional check")
FAILS = say("NG")
NONE_PASSES = say("NG: no fender of the list passes")
OVERLOAD = say("Probability of overload")
PER_BERTHING = say("{probability} per berthing, by {n} measured berthings (sites: {sites})")
NOT_MADE = say("Checks not made, or made in part")
HEAVIER_RESULT = say("With the type's usual block coefficient")
HEAVIER_ENERGY = say("{displacement:,.0f} t, which would need {energy} kN·m")
ALLOWABLE_COVERAGE = say("Coverage of the allowable velocity")
VELOCITY_COVERAGE = say("Coverage of the velocity")
DRAFTS = {"full": say("Full-load draft"), "ballast": say("Draft in ballast")}
CHOSEN = say("OK: chosen")
ALSO_PASSES = say("OK: also passes")
ALL_SHIPS = say("For every ship")
GOVERNS = say("{name} (governs)")
SECTION = say(
    "Section at high and low water: {ship}. Levels are in m and to scale. Widths and the quay are "
    "schematic."
)
AT_A_TIDE = say("{tide}: contact over {contact}")
FROM_LIST = say("your catalogue")
NOT_KNOWN = say("not known")
UNDER = say("under {limit}")
OVER = say("over {limit}")
AND_MORE = say("and {count} more")
COMMA = say(", ")
SEE_WARNINGS = say("Read this result together with the section “Warnings”.")
NO_WARNINGS = say("There are no warnings.")
BROLSMA_SOURCE = say(
    "Brolsma's curves: with tugs, by DWT, at second hand from fender makers' tables of PIANC "
    "2002. For comparison only."
)
RELIABILITY_SOURCE = say(
    "Reliability: FORM, with the fender's quality as in Ueda 2000 and a paper of 2003 that is "
    "attributed to Nagao."
)
