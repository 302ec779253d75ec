"""The section through ship, panel and quay at high and low water. The page draws these too."""

from dataclasses import dataclass

from berthing._fender_design import words
from berthing._fender_design.checks.trials import Pair, Trial
from berthing._fender_design.method.quantities import QUANTITIES, with_unit
from berthing._fender_design.method.rules import Findings, Let, Rule
from berthing._language.text import say

# Each tide's input and contact, and where its half of the drawing begins.
TIDES = (("high_water_m", "contact_high_m", 0), ("low_water_m", "contact_low_m", 290))
LEVELS = {
    "keel": "water - draft_m",
    "deck": "water - draft_m + depth_m",
    "panel_top": "panel_centre_m + panel_height_m / 2",
    "panel_bottom": "panel_centre_m - panel_height_m / 2",
}
LAYOUT = (
    *(Let(name, level) for name, level in LEVELS.items()),
    Let("crown", "max(panel_top, high_water_m) + 0.4"),
    Let("top", "max(high_water_m - draft_m + depth_m, crown)"),
    Let("bed", "min(low_water_m - draft_m, panel_bottom) - 1"),
    Let("scale", "200 / (top - bed)"),
)


@dataclass(frozen=True)
class Shape(Rule):
    """An SVG element of a class. `at` has its attributes as expressions."""

    tag: str
    style: str
    at: dict[str, str]
    text: str = ""


def _y(level: str) -> str:
    return f"36 + (top - ({level})) * scale"


def _box(style: str, x: int, width: int, top: str, bottom: str) -> Shape:
    height = f"max(0, ({top}) - ({bottom})) * scale"
    return Shape(
        "rect", style, {"x": f"left + {x}", "y": _y(top), "width": str(width), "height": height}
    )


def _label(style: str, x: int, level: str, below: int, text: str) -> Shape:
    return Shape("text", style, {"x": f"left + {x}", "y": f"{_y(level)} + {below}"}, text)


SHAPES = (
    _box("water", 0, 190, "water", "bed"),
    _box("quay", 190, 80, "crown", "bed"),
    _box("hull", 44, 116, "deck", "keel"),
    _box(
        "fender",
        167,
        23,
        "panel_centre_m + panel_height_m / 5",
        "panel_centre_m - panel_height_m / 5",
    ),
    _box("panel", 160, 7, "panel_top", "panel_bottom"),
    _box("contact", 155, 6, "min(panel_top, deck)", "max(panel_bottom, keel)"),
    Shape("text", "title", {"x": "left", "y": "12"}, "{title}"),
    _label("", 48, "deck", -4, say("Deck {deck:.2f}")),
    _label("", 48, "keel", -4, say("Keel {keel:.2f}")),
    _label("", 2, "water", -3, "{water:.2f}"),
    _label("", 194, "panel_top", 10, "{panel_top:.2f}"),
    _label("", 194, "min(panel_bottom, panel_top - 19 / scale)", 4, "{panel_bottom:.2f}"),
)


def _shapes(pair: Pair) -> list[tuple[str, dict[str, str], str]]:
    shapes = []
    for tide, contact, left in TIDES:
        found = Findings(pair.values | {"water": pair.values[tide], "left": left})
        height = with_unit(contact, pair.values[contact])
        found.learn({"title": say(words.AT_A_TIDE, tide=QUANTITIES[tide].label, contact=height)})
        found.follow(LAYOUT)
        for shape in SHAPES:
            at = {key: f"{found.evaluate(value):.1f}" for key, value in shape.at.items()}
            shapes.append((shape.tag, at | {"class": shape.style}, shape.said(shape.text, found)))
    return shapes


def has_both_tides(pair: Pair) -> bool:
    return all(contact in pair.values for _, contact, _ in TIDES)


def sections(trial: Trial) -> list[dict[str, object]]:
    """Of the ship with the least contact at each tide."""
    contacts = [contact for _, contact, _ in TIDES]
    worst = [one.worst for one in trial.outcomes if one.check.capacity in contacts]
    drawn = {id(pair): pair for pair in worst if pair and has_both_tides(pair)}
    return [
        {
            "caption": say(words.SECTION, ship=pair.ship.name or pair.ship.text),
            "shapes": _shapes(pair),
        }
        for pair in drawn.values()
    ]
