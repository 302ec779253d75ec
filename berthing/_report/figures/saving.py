"""A figure as the bytes of an SVG or a PNG."""

import io
import re
from collections.abc import Sequence
from typing import Any, cast

from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.image import imsave

# Markers in a row, which all have the same style.
_MARKERS = re.compile(
    rb'<use xlink:href="#m\w+" x="[^"]+" y="[^"]+"( style="[^"]+")/>\n(?:<use .*\1/>\n)*'
)
_BEYOND_HUNDREDTHS = re.compile(rb'(?<=\.\d\d)\d+(?=")')


def _sharing_their_style(markers: re.Match[bytes]) -> bytes:
    style = markers[1]
    return b"<g%s>\n%s</g>\n" % (style, _BEYOND_HUNDREDTHS.sub(b"", markers[0].replace(style, b"")))


def as_svg(figure: Figure) -> bytes:
    """The report embeds every SVG, so what each marker repeats is written once for them all."""
    stream = io.BytesIO()
    figure.savefig(stream, format="svg", metadata={"Date": None, "Creator": None})
    unindented = b"".join(line.lstrip() + b"\n" for line in stream.getvalue().splitlines())
    return _MARKERS.sub(_sharing_their_style, unindented)


class Picture:
    """A figure's pixels. All but its `words` are drawn once, for every language."""

    def __init__(self, figure: Figure, words: Sequence[Artist], dpi: int) -> None:
        self._figure = figure
        self._words = words
        self._canvas = cast(Any, FigureCanvasAgg(figure))  # its methods have no types
        figure.set_dpi(dpi)
        for artist in words:
            artist.set_visible(False)
        self._canvas.draw()
        self._backdrop = self._canvas.copy_from_bbox(figure.bbox)
        for artist in words:
            artist.set_visible(True)

    def as_png(self) -> bytes:
        """Lightly compressed: the usual level takes half as long again, to save a twentieth."""
        self._canvas.restore_region(self._backdrop)
        for artist in self._words:
            self._figure.draw_artist(artist)
        stream = io.BytesIO()
        pixels = self._canvas.buffer_rgba()
        imsave(stream, pixels, format="png", dpi=self._figure.dpi, pil_kwargs={"compress_level": 2})
        return stream.getvalue()
