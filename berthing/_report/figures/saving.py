"""A figure as the bytes of an SVG or a PNG."""

import io
import re

from matplotlib.figure import Figure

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


def as_png(figure: Figure, dpi: int) -> bytes:
    """Lightly compressed: the usual level takes half as long again, to save a twentieth."""
    stream = io.BytesIO()
    figure.savefig(stream, format="png", dpi=dpi, pil_kwargs={"compress_level": 2})
    return stream.getvalue()
