"""How ship types, distributions and the other codes of the results are called."""

from berthing._language.text import Text, joined, say

NAMES: dict[str, str] = {
    "container": say("Container ship"),
    "cargo": say("Cargo ship"),
    "bulk": say("Bulk carrier"),
    "tanker": say("Tanker"),
    "lng": say("LNG carrier"),
    "ferry": say("Ferry"),
    "car_carrier": say("Car carrier"),
    "roro": say("RORO ship"),
    "roro_pcc": say("RORO, car carrier"),
    "lpg": say("LPG carrier"),
    "passenger": say("Passenger ship"),
    "all": say("All types"),
    "dwt": "DWT",
    "gt": "GT",
    "lognormal": say("Lognormal"),
    "normal": say("Normal"),
    "weibull": say("Weibull"),
    "gamma": say("Gamma"),
    "chi_square": "χ²",
    "kolmogorov_smirnov": say("Kolmogorov-Smirnov"),
    "anderson_darling": say("Anderson-Darling"),
    "published": say("Note 864's test"),
    "calibrated": say("Calibrated test"),
    "dataset": say("This dataset"),
    "unmeasured": say("Unmeasured berth"),
    "parallel_body_length": say("Parallel body length"),
    "frontal_wind_area": say("Frontal wind area"),
    "lateral_wind_area": say("Lateral wind area"),
    "full": say("Full load"),
    "ballast": say("Ballast"),
    "virtual_seabed_plus_inverse_beta": say("Virtual seabed + 1/β"),
    "seabed_plus_inverse_beta": say("Seabed + 1/β"),
    "virtual_seabed": say("Virtual seabed"),
    "seabed": say("Seabed"),
    "True": say("yes"),
    "False": say("no"),
    "raw": say("raw records"),
    "table": say("a table"),
    "graph": say("a graph"),
    "unknown": say("not known"),
    "power_law": say("power law"),
    "no_slope": say("no slope"),
    "none": "–",
    "accepted": say("not rejected"),
    "rejected": say("rejected"),
    "not_testable": say("too few rows"),
    "berth": say("berth"),
    "campaign": say("campaign"),
    "ship_type": say("ship type"),
    "nothing": say("nothing"),
    "examples": say("design examples"),
    "measured_berths": say("measured berths"),
    "differs": say("differs"),
    "no_partner": say("no record"),
    "probable_partner": say("probable record"),
    "case1_spt_n": say("blow counts"),
    "case2_shear_wave_velocity": say("shear-wave velocity"),
    "case3_measured_period": say("measured period"),
    "weak": say("weak fit"),
    "inconsistent": say("R and σ disagree"),
    "coarse": say("α coarsely rounded"),
    "few_ships": say("few ships"),
    "note864": say("Note 864"),
    "note170": say("Note 170"),
    "ueda2000": say("Ueda 2000"),
    "nagao2003": say("Nagao 2003 (author inferred)"),
    "pari2021": say("PARI 2021"),
    "kds2024": "KDS 64 10 10:2024",
    "note309": say("Note 309"),
    "pianc2002": "PIANC 2002",
    "z": say("Z (fender's quality)"),
    "p_dt": say("P_DT (displacement)"),
    "p_vb": say("P_Vb (velocity)"),
    "p_cm": say("P_CM (virtual mass)"),
    "p_ce": say("P_Ce (eccentricity)"),
    "reproduced": say("reproduced"),
    "explained": say("explained"),
    "by_construction": say("by construction"),
    "not_computable": say("not computable"),
    "unexplained": say("unexplained"),
}

DIRECTIONS = {
    "normal": say("toward the quay"),
    "longitudinal": say("along the ship's axis"),
    "unknown": say("direction not stated"),
    "both": say("both directions"),
}
# A study's own condition has no entry, and stands for itself.
CONDITIONS = {
    "angle_deg": say("Berthing angle"),
    "tugs": say("Tugs"),
    "loading": say("Loading"),
    "wind_m_s": say("Wind speed"),
    "wave_height_m": say("Wave height"),
    "year": say("Year of the survey"),
    "thruster": say("Thruster"),
    "pilot": say("Pilot"),
    "docking_aid": say("Docking aid"),
    "exposure": say("Exposure"),
    "current_m_s": say("Current speed"),
}


def name_of(code: str) -> str:
    """A code without a name, such as a user's own ship type, stands for itself."""
    return NAMES.get(code, code)


def code_name(code: str) -> str:
    """In English the code itself, as options take it. In another language, its name."""
    name = name_of(code)
    return Text.of(code, name.template, {}) if isinstance(name, Text) else code


def case_name(case: str) -> str:
    """A fender case: "published", or "dataset" with a distribution or a berth after it."""
    source, _, rest = case.partition(" ")
    is_code = rest in ("unmeasured", "normal", "weibull", "gamma")
    return joined(
        [
            name_of("nagao2003" if source == "published" else source),
            name_of(rest) if is_code else rest,
        ]
    )


_CANDIDATES = {
    "main": say("Main result"),
    "large_ships": say("Large ships"),
    "since_2000": say("Since 2000"),
    "laser": say("Laser measurements"),
}


def candidate_name(candidate: str) -> str:
    """The main result and the shipped candidates have names. A user's own stays as it is."""
    return _CANDIDATES.get(candidate, candidate)


BROLSMA_CURVES = {
    "easy_sheltered": say("a: easy berthing, sheltered"),
    "difficult_sheltered": say("b: difficult berthing, sheltered"),
    "easy_exposed": say("c: easy berthing, exposed"),
    "good_exposed": say("d: good berthing, exposed"),
    "difficult_exposed": say("e: difficult berthing, exposed"),
}
