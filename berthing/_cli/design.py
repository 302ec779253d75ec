"""`berthing design`."""

import unicodedata

from berthing._cli.options import Command, Options
from berthing._cli.reading import reading_options
from berthing._language.text import say

_PARAMS = "params.yaml"


def _ship(ship: Options) -> None:
    ship.number("--displacement", "T", say("in tonnes"))
    ship.number("--lpp", "M", say("length between perpendiculars in m"))
    ship.number("--beam", "M", say("beam in m"))
    ship.number("--draft", "M", say("draft in m"))


def _velocity(velocity: Options) -> None:
    velocity.number("--velocity", "M_S", say("in m/s, instead of the measured curve's"))
    velocity.number("--coverage", "PERCENT", say("share of berthings covered"), default=_PARAMS)
    velocity.number("--confidence", "PERCENT", say("of the upper bound"), default=_PARAMS)
    velocity.add("--berth", "B", say("a measured berth, or `unmeasured`"))
    velocity.add("--measurements", "FILE", say("the berth's measurements, as CSV or a workbook"))
    velocity.switch("--extrapolate", say("allow a size outside the data"))


def _contact(contact: Options) -> None:
    contact.choice("--method", ("japan", "pianc"), say("how Cm and Ce are found"), default="japan")
    contact.number("--angle", "DEG", say("between the ship's side and the quay, in degrees"))
    contact.number("--fender-spacing", "M", say("between fenders, in m (japan)"))
    contact.add(
        "--parallel-ratio",
        "A|pari",
        say("parallel side over Lpp, or PARI's measured one (japan)"),
        type=lambda text: unicodedata.normalize("NFKC", text),
    )
    contact.number("--contact-from-bow", "M", say("from the bow to the contact, in m (pianc)"))
    contact.number("--underkeel", "M", say("under-keel clearance in m (pianc)"))
    contact.number("--cm", "C", say("virtual mass coefficient, instead of its formula"))
    contact.number("--ce", "C", say("eccentricity coefficient, instead of its formula"))
    contact.number("--softness", "CS", say("softness coefficient"))
    contact.number("--berth-configuration", "CC", say("berth configuration coefficient"))
    contact.number("--water-density", "T_M3", say("in t/m³"))


def _fender(fender: Options) -> None:
    which = fender.one_of()
    which.number("--energy", "KNM", say("check a fender of this catalogue energy, in kN·m"))
    which.add("--catalogue", "FILE", say("pick from your list of name, energy and reaction"))
    fender.number("--reaction", "KN", say("the checked fender's catalogue reaction, in kN"))
    fender.add("--fender-name", "TEXT", say("the checked fender's name"))
    fender.number("--abnormal-factor", "F", say("multiplies the required energy"), default=_PARAMS)
    fender.number(
        "--absorption-factor",
        "F",
        say("share of its catalogue energy that a fender absorbs"),
        default=_PARAMS,
    )
    fender.number(
        "--reaction-factor", "F", say("design reaction over catalogue reaction"), default=_PARAMS
    )


def declare(command: Command) -> None:
    design = command(
        "design",
        say("from a ship's type to a fender and its calculation sheet"),
        "berthing._fender_design.design:design",
    )
    design.ship()
    design.choice(
        "--gt-kind", ("domestic", "international"), say("kind of the GT"), default="international"
    )
    design.add("--sheet", "OUT", say("write the calculation sheet, as .html or .xlsx"))
    design.add("--project", "TEXT", say("the project's name, for the sheet"))
    design.add("--worksheet", "NAME", say("worksheet to read"))
    _ship(design.group(say("the ship (default: the table of ships)")))
    _velocity(design.group(say("the velocity")))
    _contact(design.group(say("the contact (default: params.yaml)")))
    _fender(design.group(say("the fender")))
    reading_options(design, berthings=True, without=("--ship-type", "--gt-kind", "--sheet"))
