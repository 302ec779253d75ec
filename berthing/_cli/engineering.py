"""`berthing energy`, `fender`, `dimensions` and `pier`."""

from berthing._cli.options import Command, Options
from berthing._cli.reading import reading_options
from berthing._cli.velocity import model_options
from berthing._engineering.energy import ADDED_MASS_FORMULAS
from berthing._language.text import say


def _energy(energy: Options) -> None:
    energy.number("--displacement", "T", say("in tonnes"), required=True)
    energy.number("--lpp", "M", say("length between perpendiculars in m"), required=True)
    energy.number("--beam", "M", say("beam in m"), required=True)
    energy.number("--draft", "M", say("draft in m"), required=True)
    given = energy.one_of(required=True)
    given.number("--velocity", "M_S", say("in m/s"))
    given.number("--energy", "KNM", say("in kN·m"))
    energy.number(
        "--contact-offset", "M", say("from the centre of gravity along the quay"), default="Lpp/4"
    )
    energy.choice("--added-mass", ADDED_MASS_FORMULAS, say("formula for Cm"), default="ueda")
    energy.number("--softness", "CS", say("softness coefficient"), default=1)
    energy.number("--berth-configuration", "CC", say("berth configuration coefficient"), default=1)


def _fender(fender: Options) -> None:
    fender.ship_type()
    fender.number("--dwt-mean", "N", say("mean deadweight of the ships that call"))
    fender.number("--dwt-sd", "N", say("its standard deviation; 0 for one ship"))
    fender.number("--gt", "N", say("their mean gross tonnage, instead of a deadweight"))
    fender.number("--gt-sd", "N", say("its standard deviation; 0 for one ship"), default=0)
    fender.gt_kind()
    fender.add("--calls", "FILE", say("a list of ship calls, instead of a mean and a deviation"))
    goal = fender.one_of(required=True)
    goal.number("--energy", "KNM", say("the fender's catalogue energy in kN·m"))
    goal.number("--failure-probability", "P", say("allowed per berthing, such as 0.01"))
    fender.choice(
        "--velocity-model", ("dataset", "published"), say("whose velocities"), default="dataset"
    )
    fender.choice(
        "--method", ("form", "monte-carlo"), say("form, unless an option needs monte-carlo")
    )
    model_options(fender)
    fender.number("--design-dwt", "N", say("the berth's design ship; adds the safety factor"))
    fender.switch(
        "--draught-adjustment", say("ships from the design size up arrive at 0.8 of full load")
    )
    fender.number("--cm", "C", say("added mass coefficient, where the papers have none"))
    fender.number("--ce", "C", say("eccentricity coefficient, where the papers have none"))
    fender.number("--displacement-per-dwt", "F", say("instead of the papers' or the parameters'"))
    fender.number("--berthings-per-year", "N", say("goes with --service-life"))
    fender.number("--service-life", "YEARS", say("adds the probability over that time"))
    fender.whole("--draws", say("draws of Monte Carlo"), default="params.yaml")
    fender.whole("--seed", say("seed of Monte Carlo"), default="params.yaml")
    reading_options(fender, berthings=False)


def _dimensions(dimensions: Options) -> None:
    dimensions.ship()
    dimensions.choice("--loading", ("full", "ballast"), say("loading condition"), default="full")
    dimensions.number("--coverage", "PERCENT", say("share of ships covered"), default=75)
    dimensions.number("--lpp", "M", say("adds the parallel body as a share of this length"))
    dimensions.add("--particulars", "FILE", say("fit your own table of ships instead"))
    reading_options(dimensions, berthings=False)


def declare(command: Command) -> None:
    _energy(
        command(
            "energy",
            say("a ship's berthing energy, or the velocity that an energy allows"),
            "berthing:energy",
        )
    )
    _fender(
        command(
            "fender",
            say("a fender's failure probability, or the energy it needs"),
            "berthing:fender",
        )
    )
    _dimensions(
        command("dimensions", say("parallel body length and wind areas"), "berthing:dimensions")
    )
    pier = command("pier", say("a pier's stiffness, period and displacement"), "berthing:pier")
    pier.add("file", "FILE", say("the pier, as YAML"))
