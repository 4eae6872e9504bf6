"""A canvas cut into square tiles, and the tiles on which a shape may leave ink."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from math import ceil
from typing import assert_never

from explorer.figures.drawing.geometry import XY, Box, polar
from explorer.figures.drawing.shapes import (
    Arc,
    Beads,
    Disc,
    Group,
    Mosaic,
    Path,
    Rect,
    Segments,
    Shape,
    Text,
)

Tiles = int
"""A set of tiles, with one bit for each, row by row."""

SIDE = 32
# Smoothed edges, and stamps put on whole pixels, stray from a shape.
_STRAY = 3
_PARTS_OF_A_TURN = 16
_MOST_LINES = 16


class Grid:
    """The tiles of a canvas of so many pixels, on which a scene is enlarged by `scale`."""

    def __init__(self, width: int, height: int, scale: float) -> None:
        self._columns, self._rows, self._scale = width // SIDE + 1, height // SIDE + 1, scale
        self._stacks = [0]
        for _ in range(self._rows):
            self._stacks.append(self._stacks[-1] << self._columns | 1)

    def of_pixels(self, left: float, top: float, right: float, bottom: float) -> Tiles:
        first, last = max(int(left // SIDE), 0), min(int(right // SIDE) + 1, self._columns)
        upper, lower = max(int(top // SIDE), 0), min(int(bottom // SIDE) + 1, self._rows)
        if first >= last or upper >= lower:
            return 0
        return ((1 << last) - (1 << first)) * self._stacks[lower - upper] << upper * self._columns

    def rectangles(self, tiles: Tiles) -> Iterator[tuple[int, int, int, int]]:
        """Cover some tiles exactly, with rectangles of pixels: x, y, width and height."""
        whole_row, top = (1 << self._columns) - 1, 0
        rows = (tiles >> k * self._columns & whole_row for k in range(self._rows))
        for row, alike in groupby(rows):
            height = SIDE * len(list(alike))
            while row:
                first = row & -row
                beyond = (row + first) & ~row
                left, right = (SIDE * (bit.bit_length() - 1) for bit in (first, beyond))
                yield left, top, right - left, height
                row -= beyond - first
            top += height

    def under(self, shape: Shape) -> Tiles:
        match shape:
            case Text():
                return self._box(shape.ink, 0)
            case Disc(x, y, r, fill, _, width):
                if fill or r < SIDE:
                    return self._span(x, y, x, y, abs(r) + width / 2)
                return self.under(Arc(x, y, r, 0, 1, "", width))
            case Rect():
                return self._box(shape.box, shape.width / 2)
            case Path(points, _, width, fill):
                if fill or not 2 < len(points) <= _MOST_LINES:
                    return self._round(points, width / 2)
                return self._lines(list(pairwise(points)), width / 2)
            case Segments(ends, _, width):
                if len(ends) <= _MOST_LINES:
                    return self._lines(ends, width / 2)
                return self._round([end for pair in ends for end in pair], width / 2)
            case Arc(x, y, r, start, sweep, _, width):
                parts = ceil(abs(sweep) * _PARTS_OF_A_TURN) or 1
                corners = [polar(x, y, r, start + sweep * k / parts) for k in range(parts + 1)]
                # Each part bulges from its chord by under a fiftieth of the radius.
                return self._lines(list(pairwise(corners)), width / 2 + abs(r) / 50)
            case Beads():
                return self._box(shape.box, 0) if shape.looks else 0
            case Mosaic():
                return self._box(shape.box, 0)
            case Group():
                tiles = 0
                for inner in shape.shapes:
                    tiles |= self.under(inner)
                return tiles
            case _:
                assert_never(shape)

    def _box(self, box: Box, reach: float) -> Tiles:
        x, y, w, h = box
        return self._span(x, y, x + w, y + h, reach)

    def _lines(self, ends: Sequence[tuple[XY, XY]], reach: float) -> Tiles:
        tiles = 0
        for (x, y), (u, v) in ends:
            tiles |= self._span(x, y, u, v, reach)
        return tiles

    def _round(self, points: Sequence[XY], reach: float) -> Tiles:
        if not points:
            return 0
        xs, ys = zip(*points, strict=True)
        return self._span(min(xs), min(ys), max(xs), max(ys), reach)

    def _span(self, x: float, y: float, u: float, v: float, reach: float) -> Tiles:
        """Give the tiles within reach of a box of the scene, from any two opposite corners."""
        if u < x:
            x, u = u, x
        if v < y:
            y, v = v, y
        scale = self._scale
        reach = reach * scale + _STRAY
        return self.of_pixels(
            x * scale - reach, y * scale - reach, u * scale + reach, v * scale + reach
        )
