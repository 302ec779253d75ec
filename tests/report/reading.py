"""Reading a page as its reader would: its tables, its findings, and its points."""

import json
import re

_ROWS = """(table) => [...table.tBodies].flatMap((body) => {
  const [first, ...rest] = [...body.rows].map((row) => [...row.cells]);
  const whole = (own) => first.map((cell) => (cell.rowSpan > 1 ? cell : own.shift()));
  const rows = first.some((cell) => cell.rowSpan > 1) ? rest.map(whole) : rest;
  return [first, ...rows].map((cells) => cells.map((cell) => cell.textContent.trim()));
})"""


def table(page, title):
    """The cells of the one table with these words in its caption. A merged cell is repeated."""
    box = page.locator(".table").filter(has=page.locator(".caption", has_text=title))
    return box.locator("table").evaluate(_ROWS)


def finding(page, section):
    return page.text_content(f"#{section} > .finding")


def number(cell):
    """The first number of a cell, or None for a dash."""
    found = re.search(r"-?[\d.]+", cell.replace("−", "-").replace(",", ""))
    return float(found[0]) if found else None


def facts(page):
    """What the open dialog says, by label."""
    page.wait_for_selector("dialog[open]")
    labels, values = (page.locator(f"dialog {tag}").all_text_contents() for tag in ("dt", "dd"))
    return dict(zip(labels, values, strict=True))


def record(study, figure):
    file = study / f"reports/figures/{figure}.points.json"
    return json.loads(file.read_text(encoding="utf-8"))


def point_at(page, study, figure, identifier):
    """Move the mouse to a row's first point, and return where that is in the window."""
    drawn = record(study, figure)
    _, x, y, _ = next(point for point in drawn["points"] if point[0] == identifier)
    image = page.locator(f"#figure-{figure} img")
    scale = image.bounding_box()["width"] / drawn["width"]
    page.evaluate("(by) => scrollBy(0, by)", image.bounding_box()["y"] + scale * y - 300)
    box = image.bounding_box()
    place = (box["x"] + scale * x, box["y"] + scale * y)
    page.mouse.move(*place)
    return place
