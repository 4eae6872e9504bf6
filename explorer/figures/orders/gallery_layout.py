"""How many tiles a page of the gallery has, and how large a small circle must be to be read."""

from math import ceil, pi, sin
from typing import NamedTuple

from explorer.figures.drawing import fonts
from explorer.figures.drawing.geometry import Box, clamp

CIRCLE_SHARE = 0.56
"""The circle's part of the width of a thumbnail that also has dots."""

_SIDES, _ENDS, _LARGEST = 14, 12, 140


class Tiles(NamedTuple):
    """What each tile holds."""

    points: int
    both: bool
    """Whether it has the circle and the dots, side by side."""
    label: float
    """The height of the line beneath."""
    smallest: int

    def size(self, radius: float) -> tuple[float, float]:
        width = 2 * radius / (CIRCLE_SHARE if self.both else 1)
        return width + _SIDES, 2 * radius + _ENDS + self.label

    def radius(self, width: float, height: float) -> float:
        across = (width - _SIDES) * (CIRCLE_SHARE if self.both else 1)
        return min(across, height - _ENDS - self.label) / 2


class Page(NamedTuple):
    box: Box
    across: int
    rows: int


def readable_bead(points: int, smallest: int) -> float:
    """Give the radius of the smallest point that can hold its number."""
    return smallest * max(1 / 1.45, fonts.width(str(points), 1, True) / 1.68) + 0.15


def largest_bead(points: int) -> float:
    """Give the largest point that does not touch the next, as a share of the outer radius."""
    half_gap = sin(pi / points) / 1.06
    return min(half_gap / (1 + half_gap), 0.3)


def lay_out(box: Box, tiles: Tiles, total: int, slide: bool) -> Page:
    """Show every order if they fit well. A slide cannot scroll, so there they need only fit."""
    usual = clamp(26 + 3 * tiles.points, 43, 68)
    readable = readable_bead(tiles.points, tiles.smallest) / largest_bead(tiles.points) + 0.5
    least = usual
    if readable <= 1.3 * usual:
        least = readable if slide else max(readable, 0.8 * usual)
    width, height = tiles.size(least)
    most_across, most_rows = max(int(box.w / width), 1), max(int(box.h / height), 1)
    if total <= most_across * most_rows:
        return _whole(box, tiles, total, most_across)
    if not slide:
        width, height = tiles.size(max(usual, least))
    return Page(box, max(int(box.w / width), 1), max(int(box.h / height), 1))


def _whole(box: Box, tiles: Tiles, total: int, most_across: int) -> Page:
    def radius(across: int) -> float:
        return min(tiles.radius(box.w / across, box.h / ceil(total / across)), _LARGEST)

    across = max(range(min(most_across, total), 0, -1), key=radius)
    rows = ceil(total / across)
    across = ceil(total / rows)
    width, height = tiles.size(1.25 * radius(across))
    spare = max(box.w - across * width, 0) / 2, max(box.h - rows * height, 0) / 2
    return Page(box.inset(*spare), across, rows)
