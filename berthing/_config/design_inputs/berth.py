"""The inputs that describe the berth and its fender. The limits are ours."""

from berthing._config.design_inputs.declare import DesignInput, Group
from berthing._language.text import say

_IN_MM = say("Is it in cm or mm?")
_LEVELS_M = (-30, 30)

_BERTH = (
    DesignInput(
        "method",
        say("Method"),
        option="method",
        kind="choice",
        choices={
            "japan": say("Japan, Korea"),
            "pianc": "PIANC 2002",
        },
        aliases={"pianc2002": "pianc"},
        default="japan",
    ),
    DesignInput(
        "structure",
        say("Structure"),
        option="structure",
        kind="choice",
        choices={"quay": say("Quay"), "dolphins": say("Dolphins")},
        hint=say("otherwise dolphins for large tankers and LNG carriers"),
    ),
    DesignInput(
        "fender_spacing_m",
        say("Fender spacing"),
        "S",
        "m",
        option="fender_spacing",
        limits=(0, 200),
        default=10,
        setting="fender_spacing_m",
        hint=say("at dolphins, Loa/3 unless given"),
        likely_cause=_IN_MM,
    ),
    DesignInput(
        "cs",
        say("Softness coefficient"),
        "Cs",
        decimals=3,
        option="softness",
        limits=(0.5, 1),
        default=1,
        setting="softness",
    ),
    DesignInput(
        "cc",
        say("Berth configuration coefficient"),
        "Cc",
        decimals=3,
        option="berth_configuration",
        limits=(0.5, 1),
        default=1,
        setting="berth_configuration",
    ),
    DesignInput(
        "density_t_m3",
        say("Density of the water"),
        "ρ",
        "t/m³",
        3,
        option="water_density",
        limits=(0.99, 1.05),
        default=1.025,
        setting="water_density_t_m3",
        likely_cause=say("Is it in kg/m³ or kN/m³?"),
    ),
)

# What changes a fender's performance, each with the last letter of its factor's symbol.
_EFFECTS = {
    "angle": ("a", say("angle")),
    "temperature": ("t", say("temperature")),
    "speed": ("s", say("speed")),
    "ageing": ("g", say("ageing")),
}
_PERFORMANCES = {
    "energy": ("fE", say("Maker's factor on energy, for {effect}")),
    "reaction": ("fR", say("Maker's factor on reaction, for {effect}")),
}
MAKERS_FACTORS = {
    performance: tuple(
        DesignInput(
            f"{performance}_factor_{effect}",
            say(label, effect=words),
            symbol + letter,
            decimals=3,
            option=f"{performance}_factor_{effect}",
            key=f"factors.{performance}.{effect}",
            limits=(0.3, 2.5),
            default=1,
            default_note=say("not allowed for"),
            likely_cause=say("It is a factor, such as 0.95, and no percentage."),
        )
        for effect, (letter, words) in _EFFECTS.items()
    )
    for performance, (symbol, label) in _PERFORMANCES.items()
}
_FACTORS = (
    DesignInput(
        "absorption_factor",
        say("Tolerance on energy"),
        "φE",
        decimals=3,
        option="absorption_factor",
        limits=(0.5, 1),
        default=0.9,
        setting="absorption_factor",
        likely_cause=say("For a tolerance of 10%, give 0.9."),
    ),
    DesignInput(
        "reaction_factor",
        say("Tolerance on reaction"),
        "φR",
        decimals=3,
        option="reaction_factor",
        limits=(1, 2),
        default=1.1,
        setting="reaction_factor",
        likely_cause=say("For a tolerance of 10%, give 1.1."),
    ),
    *MAKERS_FACTORS["energy"],
    *MAKERS_FACTORS["reaction"],
)


def _size(option: str, label: str, symbol: str, key: str | None, least: float) -> DesignInput:
    return DesignInput(
        f"{option}_m",
        label,
        symbol,
        "m",
        option=option,
        key=key,
        limits=(least, 20),
        likely_cause=_IN_MM,
    )


def _level(option: str, label: str, symbol: str, key: str) -> DesignInput:
    return DesignInput(
        f"{option}_m",
        label,
        symbol,
        "m",
        option=option,
        key=key,
        limits=_LEVELS_M,
        hint=say("above the datum"),
        likely_cause=_IN_MM,
    )


def _limit(force: str, label: str, symbol: str) -> DesignInput:
    option = f"{force}_limit"
    return DesignInput(
        f"{option}_kn", label, symbol, "kN", 1, option=option, key=f"limits.{force}_kn"
    )


_CHECKS = (
    _limit("reaction", say("Allowable reaction"), "Rmax"),
    _limit("shear", say("Allowable shear"), "Qmax"),
    DesignInput(
        "friction",
        say("Friction coefficient"),
        "μ",
        option="friction",
        limits=(0.05, 1),
        default=0.25,
        setting="friction",
        hint=say("0.10 to 0.25, or 0.3 to 0.4 with waves"),
    ),
    _size("panel_width", say("Panel width"), "Wp", "panel.width_m", 0.1),
    _size("panel_height", say("Panel height"), "Hp", "panel.height_m", 0.1),
    _size("panel_thickness", say("Panel thickness"), "Tp", "panel.thickness_m", 0),
    _level("panel_centre", say("Level of the panel's centre"), "Zp", "panel.centre_m"),
    _level("high_water", say("High water"), "HWL", "tide.high_m"),
    _level("low_water", say("Low water"), "LWL", "tide.low_m"),
    _size("clearance", say("Clearance between bow and quay"), "C", None, 0),
)

BERTH_GROUPS = (
    Group(say("The berth"), _BERTH),
    Group(say("Tolerances and the maker's factors"), _FACTORS),
    Group(say("Limits, panel and tide"), _CHECKS),
)

# One fender, as `design` takes it. A list of fenders has a column for each.
FENDER = Group(
    say("A fender to check"),
    (
        DesignInput("fender_name", say("Fender's name"), option="fender_name", kind="text"),
        DesignInput(
            "fender_energy_kn_m",
            say("Fender's catalogue energy"),
            "Ecat",
            "kN·m",
            1,
            option="energy",
        ),
        DesignInput(
            "fender_reaction_kn",
            say("Fender's catalogue reaction"),
            "Rcat",
            "kN",
            1,
            option="reaction",
        ),
        _size("fender_height", say("Fender's height"), "H", None, 0.05),
        DesignInput(
            "deflection_percent",
            say("Rated deflection"),
            "δ",
            "%",
            1,
            option="deflection",
            limits=(10, 90),
            likely_cause=say("It is a percentage of the height, such as 70."),
        ),
        DesignInput(
            "rated_pressure_kpa",
            say("Rated hull pressure"),
            "pcat",
            "kPa",
            1,
            option="rated_pressure",
            limits=(20, 5000),
            hint=say("of a fender without a panel"),
            likely_cause=say("Is it in tf/m² or MPa?"),
        ),
    ),
)
