"""A chart's files: the same everywhere, with users' text as text, and its points on record."""

import io
import json
import re
import xml.etree.ElementTree as ET
from types import SimpleNamespace

import matplotlib
import pytest
from matplotlib.font_manager import FontEntry, fontManager
from matplotlib.image import imread

from berthing._language.text import say
from berthing._report.figures import style
from berthing._report.figures.chart import Chart
from berthing._report.figures.render import files_of
from berthing._report.figures.scales import linear_axis, log_axis

INPUTS = SimpleNamespace(params=SimpleNamespace(figures=SimpleNamespace(png_dpi=50)))


def files(name="本牧"):
    def sample(_inputs):
        chart = Chart(1, left_in=1.2)
        (panel,) = chart.panels
        log_axis(panel.xaxis, 1, 100)
        chart.name_rows(panel, [name, say("Measured")])
        drawn = panel.plot([2, 50], [0, 1], **style.points(0))
        chart.identify(drawn, ["a:1", "a:2"])
        chart.explain(drawn, name)
        chart.label(panel, name, say("Berthings"))
        return chart

    return files_of(sample, INPUTS)


def texts(svg):
    """Matplotlib puts each text in a comment before its outlines."""
    return re.findall("<!-- (.*) -->", svg.decode())


def markers(svg):
    uses = ET.fromstring(svg).iter("{http://www.w3.org/2000/svg}use")
    return [(float(use.get("x")), float(use.get("y"))) for use in uses if use.get("x")]


def test_each_language_has_its_words_and_the_same_points():
    made = files()
    record = json.loads(made.pop("sample.points.json"))
    assert set(made) == {"sample.svg", "sample.png", "sample.ja.svg", "sample.ja.png"}
    assert {"Measured", "Berthings", "本牧"} <= set(texts(made["sample.svg"]))
    assert {"実測値", "接岸件数", "本牧"} <= set(texts(made["sample.ja.svg"]))
    assert [name for name, *_ in record["points"]] == ["a:1", "a:2"]
    for svg in (made["sample.svg"], made["sample.ja.svg"]):
        box = [float(side) for side in ET.fromstring(svg).get("viewBox").split()]
        assert box == pytest.approx([0, 0, record["width"], record["height"]], abs=0.01)
        for (_, *place, _), marker in zip(record["points"], markers(svg)[:2], strict=True):
            assert place == pytest.approx(marker, abs=0.06)
        assert b"IPAexGothic" in svg
        assert b"<text" not in svg


def test_neither_a_matplotlibrc_nor_installed_fonts_change_a_byte(monkeypatch):
    before = files()
    other = matplotlib.get_data_path() + "/fonts/ttf/cmr10.ttf"
    impostors = [FontEntry(fname=other, name=name) for name in ("DejaVu Sans", "IPAexGothic")]
    monkeypatch.setattr(fontManager, "ttflist", [*impostors, *fontManager.ttflist])
    own = {
        "text.usetex": True,
        "font.family": "serif",
        "savefig.bbox": "tight",
        "figure.constrained_layout.use": True,
        "xtick.minor.visible": True,
        "svg.fonttype": "none",
    }
    with matplotlib.rc_context(own):
        assert files() == before
        assert matplotlib.rcParams["text.usetex"]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("$x^{$ $a_b$", "$x^{$ $a_b$"),
        ("_north", "_north"),
        ("a\nb\x01{c}", "a b {c}"),
        ("부산 --><b>", "부산 - -&gt;&lt;b&gt;"),
    ],
)
def test_a_users_name_stays_text(name, shown):
    svg = files(name)["sample.ja.svg"]
    ET.fromstring(svg)
    assert texts(svg).count(shown) == 3


def test_long_words_stay_inside_the_figure():
    with style.house_style():
        chart = Chart(2, left_in=1)
        for index, panel in enumerate(chart.panels):
            linear_axis(panel.xaxis, 0, 1)
            chart.name_rows(panel, ["W" * 30])
            chart.label(panel, "岸壁" * 25, "x" * 70)
            for number in range(12):
                chart.explain(panel.plot([], []), f"a campaign with a long name {index} {number}")
        chart.files("long", 50)
        drawn = chart.figure.get_tightbbox()
        assert (drawn.min >= 0).all() and (drawn.max <= chart.figure.get_size_inches()).all()
        (legend,) = chart.figure.legends
        assert legend.get_window_extent().y0 > chart.panels[0].get_tightbbox().y1


def test_a_figure_with_nothing_to_show_has_no_files():
    assert files_of(lambda _inputs: Chart(0), INPUTS) == {}


def test_a_png_has_the_pixels_that_matplotlib_would_save():
    with style.house_style():
        chart = Chart(1, left_in=1.2)
        (panel,) = chart.panels
        chart.name_rows(panel, [say("Measured"), "b"])
        chart.explain(panel.plot([2, 50], [0, 1]), say("Berthings"))
        chart.note(panel, 10, 0, say("Total"))
        chart.label(panel, say("Measured"), say("Berthings"))
        made = chart.files("a", 100)
        saved = io.BytesIO()
        chart.figure.savefig(saved, format="png", dpi=100)
    english, japanese, expected = (
        imread(io.BytesIO(png)) for png in (made["a.png"], made["a.ja.png"], saved.getvalue())
    )
    assert (japanese == expected).all() and (english != expected).any()
