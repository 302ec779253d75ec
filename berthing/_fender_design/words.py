"""Sentences that the command and the page both say. The page fills in the same templates."""

from berthing._language.text import say

TONNAGES = {
    "dwt": "DWT",
    "international_gt": say("GT (international)"),
    "gt": say("GT (Japanese domestic)"),
}
SIZE = say("{size:,.0f} {kind}")
SHIP = say("{name}, {size}")

# Requests and refusals. The command adds the options that answer them.
NO_TABLE = say("There is no table of ships for {name}. Give Lpp, beam and draft.")
OUTSIDE_TABLE = say(
    "{size} is outside the table of ships, which runs from {low:,.0f} to {high}. Check the "
    "tonnage, or give Lpp, beam and draft."
)
NO_CONVERSION = say(
    "The table of ships is in {wanted}, and no factor leads there from {kind}. Give that "
    "tonnage, or the displacement, Lpp, beam and draft."
)
NO_DISPLACEMENT = say(
    "No ratio of displacement to this tonnage is known for {name}. Give the displacement."
)
ODD_DISPLACEMENT = say(
    "The tonnage implies a displacement of {displacement:,.0f} t and a block coefficient of "
    "{cb:.2f}, which is unlikely, and no block coefficient is tabulated for {name}. Give the "
    "displacement."
)
MISFIT = say(
    "The dimensions do not fit the tonnage, which implies a displacement of {displacement:,.0f} "
    "t and so a block coefficient of {cb:.2f}. Is a dimension in feet, or the tonnage wrong? If "
    "both are right, give the displacement."
)
OUT_OF_LIMITS = say("{label} is {value:g}. Give {low:g} to {high:g}{unit}.")
NOT_POSITIVE = say("{label} is {value:g}. Give a number above 0, of a real size.")
IN_CM_S = say(
    "The velocity is {value:g} m/s, and no ship berths that fast. If you mean {value:g} cm/s, "
    "give {meant:g}."
)
CONTACT_AS_SHARE = say(
    "The contact is {value:g} m from the bow. If you mean that share of Lpp, give {meant:.1f}."
)
BAD_COVERAGE = say(
    "The coverage is {value:g}. Give a percentage above 1 and below 100, such as 95."
)
NO_PARI = say("PARI 2021 has no parallel side for {name}. Give the ratio as a number.")
LONE_REACTION = say("A fender's reaction goes with its catalogue energy. Give that too.")
LIKELY_CAUSES = {
    "fender_spacing_m": say("Is it in cm or mm?"),
    "parallel_ratio": say("It is a share of Lpp, such as 0.5, and no percentage or length."),
    "abnormal_factor": say(
        "It multiplies the energy. The fender's tolerance is applied apart from it."
    ),
    "absorption_factor": say("For a tolerance of 10%, give 0.9."),
    "reaction_factor": say("For a tolerance of 10%, give 1.1."),
    "density_t_m3": say("Is it in kg/m³ or kN/m³?"),
    "angle_deg": say(
        "It lies between the ship's side and the quay. Berthing end on is not covered."
    ),
}

NO_NUMBER = say("{label} is no plain number. Write it like 50000, 50,000 or 0.12, without a unit.")
UNKNOWN_IN_LINK = say(
    "The link gives {name} as {value}, which this page does not have. Choose again."
)

# Why no curve applies.
NO_FIT = say("There are no measurements to fit for {name}.")
LENGTHWISE = say(
    "The measurements for {name} are along the ship's axis, and this design is for berthing "
    "sideways."
)
OUTSIDE_DATA = say("{size} is outside the measurements for {name}, which cover {range}.")
STEEP = say("Extrapolated, the curve reaches {velocity:.3g} cm/s, which is not plausible.")
ASK_VELOCITY = say("Give the berthing velocity.")
FOR_REFERENCE = say("For reference only:")
NO_COVERAGE = say("So the coverage of the given velocity is not known.")
REFERENCE = say("{name}: {velocity} m/s, for a catalogue energy of {energy} kN·m")

# Where an input is from.
FROM_TABLE = say("table of ships")
INTERPOLATED = say("table of ships, interpolated")
BY_RATIO = say("{ratio:g} × {size}")
BY_BLOCK = say("dimensions, with Cb = {cb:g}")
HULLS = {"full": say("full hull"), "fine": say("fine hull")}
PARI = say("PARI 2021, at full load")
SHARE_OF = say("{share:g} × {symbol}")
COVERS = say("coverage {share}")

# Velocities to compare.
ADOPTED = say("Adopted")
TYPE_CURVE = say("{name}: curve at {coverage:.10g}% coverage, from {n} berthings")
BERTH_CURVE = say("Berth {berth}: estimate at {coverage:.10g}% coverage, from its {n} berthings")
UNMEASURED_CURVE = say("Unmeasured berth: curve at {coverage:.10g}% coverage, from {n} berthings")
BOUND = say("Upper bound of the {coverage:.10g}% value, at {confidence:g}% confidence")
IN_USE = {
    "in_use_low": say("Designs in use (Note 864), lowest"),
    "in_use_high": say("Designs in use (Note 864), highest"),
}
BROLSMA = say("Brolsma {name}")
BEYOND_ITS_SIZES = say("{name}, extrapolated")
READ_AT_DWT = say(
    "The all-type curve and Brolsma's curves go by DWT. For them the ship is taken as {size}, by "
    "its type's tonnage factor."
)

# Warnings.
CONVERTED = say("{given} was converted to {size}, by the ship type's tonnage factor.")
TWO_GTS = say(
    "The GT is taken as international. The measurements are on Japanese domestic GT, so the "
    "velocity is read at {size}."
)
NO_GT_FACTOR = say(
    "The GT is taken as international. A ferry's Japanese domestic GT is smaller, and no factor "
    "between them is known. The velocities to compare are read at the GT as it was given."
)
FROM_BLOCK = say(
    "The tonnage implies a displacement of {displacement:,.0f} t and an unlikely block "
    "coefficient of {cb:.2f}. The displacement is therefore taken from the dimensions and the "
    "type's block coefficient."
)
UNUSUAL_BLOCK = say(
    "The block coefficient is {cb:.2f}, outside the usual {low:g} to {high:g}. Check the "
    "displacement (t, not DWT or GT) and the dimensions."
)
FAR_FROM_TABLE = say(
    "{label} is {ratio:.2f} times the usual value for this tonnage. Check its unit, and the "
    "tonnage."
)
UNUSUAL = say("{label} is {value}, outside the {low:g} to {high} that KDS 64 10 10:2024 gives.")
WIDE_SPACING = say(
    "The fenders are further apart than the parallel side is long, so Ce is 1. The hull may "
    "touch the quay between them."
)
BELOW_DWT = say(
    "The displacement is no more than the DWT, and a laden ship's is more. Was the DWT given in "
    "its place, or is the ship in ballast?"
)
IN_RADIANS = say("The angle is only {value:g}°. Is it in radians?")
NEAR_AN_END = say(
    "The contact is within {share:g} × Lpp of an end of the ship, which makes Ce and the energy "
    "small. Check that it is measured from the bow, not from the centre of gravity."
)
SMALLER_GOVERNS = say(
    "On this curve the velocity falls so steeply with size that a smaller ship can bring more "
    "energy. Design for the berth's smallest ship too."
)
UNUSED = say("{label} was given, but this calculation does not use it.")
LOW_COVERAGE = say("The velocity covers only {share} of berthings: too few for a design value.")
GIVEN_IN_TAIL = say(
    "The coverage of the given velocity lies in the tail beyond what {n} berthings can show."
)
BELOW_ALL = say(
    "The velocity is below every velocity that it is compared with. Check that it is in m/s."
)
ABOVE_ALL = say("The velocity is above every velocity that it is compared with. Check it.")
HUGE_FENDER = say("No ship berths as fast as this fender allows. Check that its energy is in kN·m.")
TINY_FENDER = say(
    "The fender has less than a fifth of the required energy. If its energy is in tf·m, multiply "
    "it by 9.81."
)

# The result.
SUFFICES = say("OK: the fender suffices")
FALLS_SHORT = say("NG: the fender does not suffice")
VERDICT = say("Verdict")
FENDER = say("Fender")
ALLOWABLE_COVERAGE = say("Coverage of the allowable velocity")
VELOCITY_COVERAGE = say("Coverage of the velocity")
NOT_KNOWN = say("not known")
UNDER = say("under {limit}")
OVER = say("over {limit}")
RELIABILITY = say(
    "A fender of {energy} kN·m is overloaded with a probability of {probability} per berthing. A "
    "probability of {allowed:g} would need {needed} kN·m."
)
WHY_IT_DIFFERS = say(
    "This differs from the conventional result because it lets the velocity and the fender's "
    "quality vary and sets a probability of overload, where the conventional design takes one "
    "velocity and fixed factors. Every berthing is taken to be the design ship's, where the "
    "command berthing fender takes a mixed fleet."
)
IN_THE_TAIL = say("A probability this small lies in the tail beyond what {n} berthings can show.")
NO_RELIABILITY = say(
    "There is no reliability check: no fitted curve applies, or overload is almost certain or "
    "almost impossible."
)

VELOCITY_FORMULA = (
    "V = a × X^b × exp(z × ξ)\n= {alpha:.5g} × {size:,.0f}^({beta:.5f}) × exp({deviate:.4f} × "
    "{xi:.4f})"
)
VELOCITY_SYMBOLS = say(
    "a, b and ξ are fitted to the measurements, X is the tonnage that they are fitted on, and z "
    "is the normal deviate of the coverage."
)
SEE_WARNINGS = say("Read this result with the warnings in section 7 ({count}).")
NO_WARNINGS = say("There are no warnings.")

# Sources.
METHOD_SOURCES = {
    "japan": say(
        "Energy: the method of the Japanese and Korean port standards, with Ueda's Cm. The "
        "equation for l is derived from the geometry in KDS 64 10 10:2024. Japan's standard of "
        "2018 suggests α = 1/2 for full hulls and 1/3 for fine ones."
    ),
    "pianc": say(
        "Energy: PIANC's guidelines of 2002, known at second hand from three public calculators "
        "that agree."
    ),
}
KDS_SOURCE = say(
    "Ship: Korea's port standard KDS 64 10 10:2024, reference tables 4.1-1 and 4.1-2 (75% "
    "coverage). This is not Japan's table."
)
OWN_SOURCE = say("Ship: this study's own table, {citation}.")
RATIO_SOURCE = say("Displacement: the ratio to the tonnage in KDS 64 10 10:2024, clause 4.1.2.2.")
BLOCK_SOURCE = say("Displacement: the block coefficient in NILIM Technical Note 309, Table 5-3.")
PARI_SOURCE = say(
    "Parallel side: Technical Note 1395 of the Port and Airport Research Institute (2021)."
)
VELOCITY_SOURCE = say(
    "Velocities: this version's measurements, which start from NILIM Technical Note 864 (2015), "
    "and that note's designs in use."
)
BROLSMA_SOURCE = say(
    "Brolsma's curves: with tugs, by DWT, at second hand from fender makers' tables of PIANC "
    "2002. For comparison only."
)
RELIABILITY_SOURCE = say(
    "Reliability: FORM, with the fender's quality as in Ueda 2000 and Nagao 2003."
)
TRANSCRIBED = say(
    "The published tables are model-transcribed, and not yet compared with the printed pages."
)
