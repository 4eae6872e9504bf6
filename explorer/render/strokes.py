"""The strokes of a highlighter's pen: thick straight lines that let the paper show.

They lie side by side and grow with each frame. So all that run one way are cut from the stamp of
one long stroke: its beginning for the body, and its end for the tip. A stroke that grows then keeps
its pixels, but for those round the tip.
"""

from collections.abc import Iterator
from functools import lru_cache
from math import atan2, ceil, cos, dist, sin

from PySide6.QtGui import QImage

from explorer.figures.drawing.geometry import Box, between
from explorer.figures.drawing.shapes import Segments
from explorer.figures.drawing.theme import Colour, is_opaque
from explorer.render.stamps import Stamps, stamp, stock

THICK = 3
"""No eye can tell the ends of a thinner line from round ones."""
_LONGEST = 420

Piece = tuple[int, int, QImage, tuple[int, int, int, int]]
"""The pixels from a stroke's start to a piece; its image; and the rectangle to be taken from it."""


def is_stroke(segments: Segments) -> bool:
    ends, colour, width = segments
    single = len(ends) == 1 and width >= THICK and not is_opaque(colour)
    return single and dist(*ends[0]) + 2 * width < _LONGEST


def pieces(stroke: Segments, scale: float) -> Iterator[Piece]:
    (((x, y), (u, v)),), colour, width = stroke
    across, down, width = (u - x) * scale, (v - y) * scale, width * scale
    if max(abs(across), abs(down)) < width + 4:
        ((image, left, top),) = stock[_line, round(across), round(down), colour, width]
        yield left, top, image, (0, 0, -1, -1)
        return
    heading = _heading(stroke)
    end_x, end_y = round(_LONGEST * scale * cos(heading)), round(_LONGEST * scale * sin(heading))
    ((image, left, top),), steep = _long_line(end_x, end_y, colour, width), abs(end_y) > abs(end_x)
    # The cut runs along the pixels, and just behind the tip's round end.
    reach, end, edge = (round(down), end_y, top) if steep else (round(across), end_x, left)
    dx, dy = round(end_x * (reach / end - 1)), round(end_y * (reach / end - 1))
    size, behind = image.height() if steep else image.width(), ceil(width / 2) + 1
    if end > 0:
        body, tip = (0, reach - behind - edge), (end - behind - edge, size)
    else:
        body, tip = (reach + behind - edge, size), (0, end + behind - edge)
    for (first, last), at_x, at_y in ((body, left, top), (tip, left + dx, top + dy)):
        if steep:
            yield at_x, at_y + first, image, (0, first, -1, last - first)
        else:
            yield at_x + first, at_y, image, (first, 0, last - first, -1)


def tips(old: Segments, new: Segments, scale: float) -> Segments | None:
    """Give a line that covers all that differs, if one stroke is the other grown longer."""
    if not (is_stroke(old) and is_stroke(new) and old[1:] == new[1:]):
        return None
    (start, near), (same, far) = sorted([*old.ends, *new.ends], key=lambda line: dist(*line))
    back = 2 * new.width + 6 / scale
    if start != same or dist(start, near) <= back or _heading(old) != _heading(new):
        return None
    return Segments([(between(near, start, back / dist(start, near)), far)], *new[1:])


def _heading(stroke: Segments) -> float:
    (((x, y), (u, v)),) = stroke.ends
    return round(atan2(v - y, u - x), 4)


def _line(across: int, down: int, colour: Colour, width: float) -> Stamps:
    box = Box(min(across, 0), min(down, 0), abs(across), abs(down)).inset(-width / 2)
    return stamp([Segments([((0, 0), (across, down))], colour, width)], box, 1)


# These are large and soon over, and would push all else out of the stock.
_long_line = lru_cache(maxsize=4)(_line)
