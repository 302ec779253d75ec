"""What a velocity must be said with. The design page fills in the same templates."""

from berthing._language.text import say

LONGITUDINAL = say(
    "{count} of the {n} rows (such as the 1972 ferry rows) give the velocity along the ship's "
    "axis, not toward the quay."
)
OTHER_DIRECTION = say(
    "{count} rows are left out of this fit, because their velocity is in another direction or in "
    "none that is stated. selection.type_directions in params.yaml chooses."
)
ONE_SIZE = say(
    "The rows are of one ship size ({size}), so there is no slope and the fit holds for that size "
    "alone."
)
NO_SLOPE = say(
    "The rows are too few, or too alike in size, for a slope. Size is not taken into account."
)
FEW_ROWS = say("Only {n} berthings: few rows for a design value. Consider the upper bound.")
SUMMARY = say(
    "{count} of the {n} velocities are missing, and are carried by Note 864's printed summary."
)
ROWS_ONLY = say(
    "This fit uses only the {n} rows with a velocity. It leaves out the {count} that a printed "
    "summary carries, so it also differs from the lognormal fit in its data."
)
LOW_SCATTER = say(
    "These velocities scatter far less than any real berth's: the standard deviation of ln V is "
    "{scatter:.2f}, where about 0.5 is usual. They may be averages, targets or coarsely rounded, "
    "and the velocity and its bound are then far too low."
)
POOLED = say("This fit pools all ship types. Note 864 gives it for reference only.")
DOMESTIC_GT = say(
    "This fit is on Japanese domestic GT. International GT is {ratio:.1f} times as large: for "
    "that, give --gt-kind international."
)

ONE_BERTH = say("All {n} rows are from one berth ({name}), which may be a slow or a fast one.")
BORROWED = say(
    "Too few berths or campaigns ({count}) show how much berths differ, so the bound borrows that "
    "from all ship types. It can be too low if this type's berths differ more, or if those "
    "measured scatter less than most."
)
BORROWED_NORMAL = say(
    "With the normal distribution, a borrowed bound is too low more often than its confidence "
    "says. Use the lognormal's bound."
)
NO_BERTHS = say(
    "Too few berths were measured to tell how much berths differ, so there is no upper bound."
)
FEW_BERTHS = say("The variance between berths rests on only {count} berths or campaigns.")
NO_BERTH_MODEL = say(
    "Too few berths were measured to estimate berth effects. This is the ship type's own fit."
)
FEW_AT_BERTH = say(
    "This berth has few rows ({n}), so its scatter is mostly borrowed from other berths. If it "
    "scatters more than they do, the bound is too low."
)
SLOW_BERTH = say(
    "This berth's velocities are very low, typically {typical:.1f} cm/s. If they were recorded in "
    "whole cm/s, rounding hides their scatter and the bound can be far too low."
)

EXTRAPOLATED = say("The size is outside the data ({range}). The result is extrapolated.")
GAP = say(
    "No row lies between {low:,.0f} and {high:,.0f} {index}. The curve only bridges that gap."
)
THIN_END = say(
    "Fewer than {count} rows lie within a factor of {ratio:g} of this size. The curve rests on "
    "ships of other sizes."
)
OUTSIDE_BERTH = say(
    "This berth's ships are of {range}. For this size its value is extrapolated along the ship "
    "type's slope."
)
TAIL = say(
    "A coverage of {coverage:.10g}% lies in the tail beyond what {n} berthings can show. It is an "
    "extrapolation that rests on the assumed distribution."
)
ABOVE_FASTEST = say(
    "This is faster than any berthing of this type with a velocity in the dataset ({fastest:.1f} "
    "cm/s)."
)
IMPLAUSIBLE = say(
    "This is above the plausible velocity of {limit:g} cm/s: it is the assumed distribution that "
    "speaks, and no measurement."
)
BELOW_IN_USE = say(
    "This is below the design velocities in use for such ships (at least {low:g} cm/s, by Note "
    "864). Do not adopt it without measurements at your berth."
)
OWN_BELOW_IN_USE = say(
    "This is below the design velocities in use for such ships (at least {low:g} cm/s, by Note "
    "864). It holds only while ships berth here as they did when measured."
)
UNBOUNDED = say(
    "The data cannot bound this velocity: the upper bound exceeds the plausible {limit:g} cm/s."
)
BOUND_LESS_SURE = say(
    "Above 95% coverage the bound holds less often than its confidence says, because berths "
    "differ in their scatter too."
)
BOUND_IN_TAIL = say(
    "Beyond 99% coverage the data cannot bound the velocity over all berths, because berths differ "
    "in their scatter too. Only a measured berth has a bound there."
)
