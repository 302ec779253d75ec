"""The commented project file that `project --new` writes. Its other keys are as declared."""

import json
from collections.abc import Iterator

from berthing._config.design_inputs import BERTH_GROUPS, SHIP_GROUPS
from berthing._config.design_inputs.declare import DesignInput
from berthing._fender_design.projects.keys import FORMAT_VERSION
from berthing._language.text import joined, say, translate

_SHIPS = (
    (say("Largest container ship"), "container, dwt: 50000, depth: 21.0"),
    (say("Feeder"), "container, dwt: 10000, depth: 11.5"),
    (say("Bulk carrier, laden"), "bulk, dwt: 30000, depth: 15.0, velocity: 0.15"),
    (
        say("Bulk carrier, in ballast"),
        "bulk, dwt: 30000, depth: 15.0, velocity: 0.15,\n"
        "     loading: ballast, displacement: 17000, draft: 5.5",
    ),
    (say("RORO ship"), "roro, gt: 15000, depth: 18.0, velocity: 0.15"),
)
# Height in mm, energy and reaction.
_FENDERS = ((1150, 710, 1150), (1300, 1030, 1470), (1400, 1280, 1700), (1600, 1900, 2230))


def _comment(text: str) -> str:
    return joined(["#", text])


def _about(one: DesignInput) -> str:
    values = " | ".join(one.choices) or one.unit
    default = "" if one.default is None else say("(default: {default})", default=one.default)
    meaning = joined([joined([one.label, f"[{values}]" if values else ""]), one.hint], ": ")
    return joined([f"#   {one.key or one.option:<29}", meaning, default])


def _lines(date: str, language: str) -> Iterator[str]:
    def quoted(text: str) -> str:
        return json.dumps(translate(text, language), ensure_ascii=False)

    yield _comment(say("A berth's design. The ships, levels and fenders here are made up."))
    yield _comment(
        say("Replace them with yours, and run: berthing project FILE --sheet report.html")
    )
    yield f"format_version: {FORMAT_VERSION}"
    yield "project: " + quoted(say("Example quay"))
    yield joined(["revisions:", _comment(say("the last one dates the report"))])
    note = quoted(say("First issue"))
    yield f'  - {{mark: A, date: {date}, by: "", checked_by: "", note: {note}}}'
    yield joined(["appendix: true", _comment(say("the reliability check and Brolsma's curves"))])
    yield ""
    yield _comment(say("A ship's key at the top holds for every ship that does not give its own."))
    yield "structure: quay\nfender_spacing: 12\nclearance: 0.2\nhull_pressure_kpa: 250\n"
    yield _comment(say("The table of ships fills in what is not given. It has no depth."))
    yield "ships:"
    for name, keys in _SHIPS:
        yield f"  - {{name: {quoted(name)}, ship_type: {keys}}}"
    yield ""
    yield _comment(say("Or name a CSV file or workbook with these columns: `fenders: list.csv`."))
    yield _comment(say("Units: kN·m, kN, m, %. Also panel_width, panel_height and hull_pressure."))
    yield "fenders:"
    for height, energy, reaction in _FENDERS:
        name = quoted(say("Example {height}", height=height))
        rating = f"energy: {energy}, reaction: {reaction}"
        yield f"  - {{name: {name}, {rating}, height: {height / 1000}, deflection: 70}}"
    yield ""
    yield _comment(say("The maker's factors. One that is left out is 1, and the report says so."))
    yield "factors:\n  energy: {angle: 0.97, temperature: 0.95}"
    yield "  reaction: {temperature: 1.08, speed: 1.05}\n"
    yield _comment(say("A check whose inputs are missing is listed as not made."))
    yield "panel: {width_m: 2.8, height_m: 3.6, thickness_m: 0.25, centre_m: 1.8}"
    yield "tide: {high_m: 2.0, low_m: 0.0}\nlimits: {reaction_kn: 2200, shear_kn: 600}\n"
    yield _comment(say("Every key. One with a dot is nested, as panel.width_m is above."))
    for group in (*SHIP_GROUPS, *BERTH_GROUPS):
        yield _comment(group.title)
        yield from map(_about, group.inputs)


def example_file(date: str, language: str) -> str:
    return "".join(translate(line, language) + "\n" for line in _lines(date, language))
