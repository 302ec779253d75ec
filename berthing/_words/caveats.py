"""What an answer warns of."""

from dataclasses import dataclass, field

from berthing._words.text import say

TEXTS = {
    "longitudinal": say(
        "{count} of the {n} rows (such as the 1972 ferry rows) give the velocity along the ship's "
        "axis, not toward the quay."
    ),
    "one_size": say(
        "The rows are of one ship size ({size}), so there is no slope and the fit holds for that "
        "size alone."
    ),
    "no_slope": say(
        "The rows are too few, or too alike in size, for a slope. Size is not taken into account."
    ),
    "few_rows": say("Only {n} berthings: few rows for a design value. Consider the upper bound."),
    "summary": say(
        "{count} of the {n} velocities are missing, and are carried by Note 864's printed summary."
    ),
    "rows_only": say(
        "This fit uses only the {n} rows with a velocity. It leaves out the {count} that a printed "
        "summary carries, so it also differs from the lognormal fit in its data."
    ),
    "tail": say(
        "A coverage of {coverage}% lies in the tail beyond what {n} berthings can show. It is an "
        "extrapolation that rests on the assumed distribution."
    ),
    "extrapolated": say("The size is outside the data ({range}). The result is extrapolated."),
    "domestic_gt": say(
        "This fit is on Japanese domestic GT. International GT is {ratio} times as large: for "
        "that, give --gt-kind international."
    ),
    "pooled": say("This fit pools all ship types. Note 864 gives it for reference only."),
    "few_berths": say("The variance between berths rests on only {count} berths or campaigns."),
    "no_berth_model": say(
        "Too few berths were measured to estimate berth effects. This is the ship type's own fit."
    ),
    "approximate_bound": say(
        "The upper bound is approximate for this model, and tends to be too low with few rows."
    ),
}


@dataclass(frozen=True)
class Caveat:
    code: str
    values: dict[str, object] = field(default_factory=dict)

    def text(self) -> str:
        return say(TEXTS[self.code], **self.values)
