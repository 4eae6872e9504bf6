"""An array with too many cells to draw singly, as the pixels of a heat map."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from explorer.core.simplex import Indices, coordinates
from explorer.figures.arrays.layouts import Flat, Layout, Peeled, Solid
from explorer.figures.drawing.geometry import Box


def heat_map(
    layout: Layout, variables: int, degree: int, tones: NDArray[np.uint8]
) -> tuple[Box, NDArray[np.uint8]]:
    """Give each cell two pixels, so that rows can be offset by half a cell.

    The tones are those of the first cells. In a tetrahedron, a pixel shows the largest behind it.
    """
    # An array that moves or shrinks keeps its pixels, and only their box changes.
    plain: Layout = layout
    x, y, across, down = 0.0, 0.0, 1.0, 1.0
    if not isinstance(layout, Peeled):
        plain = Flat(0, 0, 1, 1) if isinstance(layout, Flat) else Solid(0, 0, 1, layout.turn)
        x, y, across, down = layout.x, layout.y, layout.pitch, layout.rise
    box, shape, indices = _pixels(plain, variables, degree, len(tones))
    pixels = np.zeros(shape, np.uint8)
    np.maximum.at(pixels.reshape(-1), indices, tones)
    pixels[:, 1:] = np.maximum(pixels[:, 1:], pixels[:, :-1])
    if layout.solidity > 0.5:
        pixels[1:] = np.maximum(pixels[1:], pixels[:-1])
    return Box(x + box.x * across, y + box.y * down, box.w * across, box.h * down), pixels


@lru_cache(maxsize=4)
def _pixels(
    layout: Layout, variables: int, degree: int, count: int
) -> tuple[Box, tuple[int, int], Indices]:
    xs, ys = layout.place(coordinates(variables, degree)[:, :count])
    w, rise, solid = layout.pitch / 2, layout.rise, layout.solidity > 0.5
    h = rise / 2 if solid else rise
    left, top = xs.min(), ys.min()
    columns = ((xs - left) * (1 / w) + 0.501).astype(np.intp)
    rows = ((ys - top) * (1 / h) + 0.501).astype(np.intp)
    height, width = int(rows.max()) + 1 + solid, int(columns.max()) + 2
    box = Box(float(left) - w, float(top) - rise / 2, width * w, height * h)
    return box, (height, width), rows * width + columns
