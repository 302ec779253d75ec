"""The checks of a fender, and what is doubted or cited beside them."""

from dataclasses import dataclass
from functools import cached_property

from berthing._fender_design.method.rules import Cite, Rule, Warn
from berthing._language.text import say

# So that a result which is given back as an input, such as the allowable velocity, passes.
SLACK = 1e-9
# Reaction³/energy² does not depend on a fender's size, and is above 1,000 kN/m² for real ones.
LEAST_STIFFNESS_KN_M2 = 500


@dataclass(frozen=True)
class Check:
    """It passes if `capacity` is above zero, and no less than `demand`.

    `needs` are the inputs to ask for where it cannot be made. An assumed spacing is not checked.
    """

    code: str
    label: str
    demand: str | None
    capacity: str
    needs: tuple[str, ...] = ()
    applies: str = "True"

    @cached_property
    def quantities(self) -> list[str]:
        return [name for name in (self.demand, self.capacity) if name]


_TIDE = ("panel_height_m", "panel_centre_m", "depth_m")
_ALONG_A_QUAY = "structure == 'quay' and approach == 'side'"

ENERGY = Check("energy", say("Energy absorbed"), "required_rating_kn_m", "fender_energy_kn_m")
CHECKS = (
    ENERGY,
    Check(
        "reaction",
        say("Reaction on the structure"),
        "design_reaction_kn",
        "reaction_limit_kn",
        ("fender_reaction_kn", "reaction_limit_kn"),
    ),
    Check(
        "shear",
        say("Shear"),
        "shear_kn",
        "shear_limit_kn",
        ("fender_reaction_kn", "shear_limit_kn"),
    ),
    Check(
        "hull_pressure",
        say("Hull pressure"),
        "hull_pressure_kpa",
        "hull_pressure_limit_kpa",
        ("fender_reaction_kn", "panel_width_m", "panel_height_m", "hull_pressure_limit_kpa"),
    ),
    Check(
        "high_water", say("Contact at high water"), None, "contact_high_m", ("high_water_m", *_TIDE)
    ),
    Check("low_water", say("Contact at low water"), None, "contact_low_m", ("low_water_m", *_TIDE)),
    Check(
        "spacing_by_bow",
        say("Spacing by the bow"),
        "fender_spacing_m",
        "spacing_by_bow_m",
        ("fender_spacing_m", "fender_height_m", "deflection_percent", "clearance_m"),
        _ALONG_A_QUAY,
    ),
    Check(
        "spacing_by_length",
        say("Spacing by the ship's length"),
        "fender_spacing_m",
        "spacing_by_length_m",
        ("fender_spacing_m",),
        _ALONG_A_QUAY,
    ),
)

# Of the fender that the report is about, with the governing ship.
OF_THE_FENDER: tuple[Rule, ...] = (
    Warn(
        say("No ship berths as fast as this fender allows. Check that its energy is in kN·m."),
        when="allowable_velocity_m_s >= 1",
    ),
    Warn(
        say(
            "The fender has less than a fifth of the required energy. If its energy is in tf·m, "
            "multiply it by 9.81."
        ),
        when="utilisation > 5",
    ),
    Cite(say("Tolerances and shear: KDS 64 55 50, 4.2.1.")),
)
# And with each ship.
OF_EACH_PAIR: tuple[Rule, ...] = (
    Warn(
        say(
            "The hull pressure takes the whole panel to be in contact, since the contact at high "
            "and low water is not known."
        ),
        when="used('contact_height_m')"
        " and not (known('contact_high_m') and known('contact_low_m'))",
    ),
    Warn(
        say(
            "The hull pressure is {pressure}, and no limit was given. Three sources agree on "
            "{usual_hull_pressure_kpa:g} kPa for such ships."
        ),
        when="not known('hull_pressure_limit_kpa') and hull_pressure_kpa > usual_hull_pressure_kpa",
        about={"pressure": "shown('hull_pressure_kpa')"},
    ),
    Cite(
        say("Spacing: by the bow at second hand from two sources, and by the length from one."),
        when="used('spacing_by_bow_m') or used('spacing_by_length_m')",
    ),
)
