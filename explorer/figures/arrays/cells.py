"""Where the cells of an array lie on the page, and on the pixels of its heat map."""

from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from explorer.core.simplex import Indices, coordinates
from explorer.figures.arrays.layouts import Layout
from explorer.figures.drawing.geometry import Box


class Cells:
    """The first `count` cells of an array of any values."""

    def __init__(self, layout: Layout, variables: int, degree: int, count: int) -> None:
        self._layout, self._solid = layout, layout.solidity > 0.5
        self.places = layout.place(coordinates(variables, degree)[:, :count])

    def heat_map(self, tones: NDArray[np.uint8]) -> tuple[Box, NDArray[np.uint8]]:
        """Give each cell two pixels, so that rows can be offset by half a cell.

        In a tetrahedron, a pixel shows the largest of the cells behind it.
        """
        box, shape, indices = self._pixels
        pixels = np.zeros(shape, np.uint8)
        np.maximum.at(pixels.reshape(-1), indices, tones)
        pixels[:, 1:] = np.maximum(pixels[:, 1:], pixels[:, :-1])
        if self._solid:
            pixels[1:] = np.maximum(pixels[1:], pixels[:-1])
        return box, pixels

    @cached_property
    def _pixels(self) -> tuple[Box, tuple[int, int], Indices]:
        (xs, ys), w, rise = self.places, self._layout.pitch / 2, self._layout.rise
        h = rise / 2 if self._solid else rise
        left, top = xs.min(), ys.min()
        columns = ((xs - left) * (1 / w) + 0.501).astype(np.intp)
        rows = ((ys - top) * (1 / h) + 0.501).astype(np.intp)
        height, width = int(rows.max()) + 1 + self._solid, int(columns.max()) + 2
        box = Box(left - w, top - rise / 2, width * w, height * h)
        return box, (height, width), rows * width + columns


# While the sums sweep through an array, its tones change in every frame but its cells stay put.
cells_of = lru_cache(maxsize=6)(Cells)
