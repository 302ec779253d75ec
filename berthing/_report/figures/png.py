"""Marks as PNG, through Matplotlib's rasteriser."""

import io
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgb
from matplotlib.transforms import Affine2D, Bbox
from PIL import Image

from berthing._report.figures.lettering import Inscription
from berthing._report.figures.marks import Trace, marker_outline

_BLACK, _WHITE = "#000000", "#FFFFFF"


def _palette(traces: list[Trace]) -> Image.Image:
    """Each ink in even blends with each background, which is what antialiasing makes.

    With a palette a file is a third as large, and is written in a quarter of the time.
    """
    pens = {trace.pen for trace in traces}
    inks = sorted({_BLACK, *(pen.colour for pen in pens)})
    areas = sorted({pen.colour for pen in pens if pen.filled and not pen.marker})
    steps = 255 // (len(inks) * (2 + len(areas)))
    colours = [np.array([to_rgb(_WHITE)])] + [
        np.linspace(to_rgb(ink), to_rgb(background), count, endpoint=False)
        for background, count in ((_WHITE, 2 * steps), *((colour, steps) for colour in areas))
        for ink in inks
    ]
    rows = np.rint(255 * np.concatenate(colours)).astype(np.uint8)
    # Pillow matches colours to six bits, so a blend this pale would take the place of white.
    kept = np.unique(rows[(rows.min(axis=1) < 248) | (rows.min(axis=1) == 255)], axis=0)
    palette = Image.new("P", (1, 1))
    palette.putpalette(kept.tobytes())
    return palette


class Png:
    """The artwork is drawn once, and each language's words are put over it."""

    def __init__(self, width: float, height: float, traces: list[Trace], dpi: int) -> None:
        self._dpi, self._to_pixels = dpi, Affine2D().scale(dpi / 72)
        size = round(width * dpi / 72), round(height * dpi / 72)
        untyped: Any = RendererAgg
        self._renderer = untyped(*size, dpi)
        self._pixels = np.asarray(self._renderer.buffer_rgba())
        self._pixels.fill(255)
        for trace in traces:
            self._draw(trace)
        self._artwork, self._palette = self._pixels.copy(), _palette(traces)

    def _draw(self, trace: Trace) -> None:
        pen, context = trace.pen, self._renderer.new_gc()
        context.set_foreground(pen.colour)
        context.set_linewidth(pen.width)
        context.set_dashes(0, pen.dash_lengths or None)
        if trace.clip:
            context.set_clip_rectangle(Bbox.from_bounds(*trace.clip).transformed(self._to_pixels))
        fill, scale = to_rgb(pen.colour) if pen.filled else None, self._to_pixels
        if pen.marker:
            context.set_snap(False)
            marker = marker_outline(pen.marker, pen.marker_size)
            self._renderer.draw_markers(context, marker, scale, trace.path, scale, fill)
        else:
            self._renderer.draw_path(context, trace.path, scale, fill)

    def file(self, words: list[Inscription]) -> bytes:
        self._pixels[...] = self._artwork
        context = self._renderer.new_gc()
        context.set_linewidth(0)
        context.set_snap(False)
        for inscription in words:
            place = Affine2D.from_values(*(value * self._dpi / 72 for value in inscription.matrix))
            self._renderer.draw_path(context, inscription.lettering.outline, place, (0, 0, 0))
        height, width, _ = self._pixels.shape
        image = Image.frombytes("RGB", (width, height), self._pixels.data, "raw", "RGBX")
        content = io.BytesIO()
        indexed = image.quantize(palette=self._palette, dither=Image.Dither.NONE)
        indexed.save(content, "png", compress_level=2, dpi=(self._dpi, self._dpi))
        return content.getvalue()
