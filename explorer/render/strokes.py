"""The strokes of a highlighter's pen, as pieces of one image.

They grow with each frame. So all are cut from the stamp of one long stroke: its beginning for the
body, and its end for the tip. A stroke that grows then keeps its pixels, but for those at the tip.
"""

from collections.abc import Iterator
from functools import lru_cache
from math import ceil, hypot

from PySide6.QtGui import QImage

from explorer.figures.drawing.geometry import XY, Box
from explorer.figures.drawing.shapes import Segments, Strokes
from explorer.figures.drawing.theme import Colour
from explorer.render.stamps import Stamps, stamp, stock

_LONGEST, _WIDEST = 420, 90

Piece = tuple[XY, int, int, QImage, tuple[int, int, int, int]]
"""A stroke's start; the pixels from there to the piece; an image, and the part to be taken."""


def can_be_cut(strokes: Strokes) -> bool:
    longest = max(strokes.lengths, default=0) * hypot(*strokes.step)
    return strokes.width < _WIDEST and longest + 2 * strokes.width < _LONGEST


def pieces(strokes: Strokes, scale: float) -> Iterator[Piece]:
    starts, lengths, (x, y), colour, width = strokes
    far, width = _LONGEST * scale / hypot(x, y), width * scale
    end_x, end_y, steep = round(far * x), round(far * y), abs(y) > abs(x)
    ((image, left, top),) = _long_line(end_x, end_y, colour, width)
    step, end, edge = (y, end_y, top) if steep else (x, end_x, left)
    # The cut runs along the pixels, just behind the tip's round end.
    size, behind = image.height() if steep else image.width(), ceil(width / 2) + 1
    for start, length in zip(starts, lengths, strict=True):
        reach = round(length * step * scale)
        across, down = round(end_x * reach / end), round(end_y * reach / end)
        if abs(reach) < 2 * behind:
            ((short, dx, dy),) = stock[_line, across, down, colour, width]
            yield start, dx, dy, short, (0, 0, -1, -1)
            continue
        if end > 0:
            body, tip = (0, reach - behind - edge), (end - behind - edge, size)
        else:
            body, tip = (reach + behind - edge, size), (0, end + behind - edge)
        for (first, last), dx, dy in (body, 0, 0), (tip, across - end_x, down - end_y):
            if steep:
                yield start, left + dx, top + dy + first, image, (0, first, -1, last - first)
            else:
                yield start, left + dx + first, top + dy, image, (first, 0, last - first, -1)


def tips(old: Strokes, new: Strokes) -> list[tuple[XY, XY]] | None:
    """Give lines that cover all that differs, if the strokes differ only in their lengths."""
    if old._replace(lengths=new.lengths) != new or not (can_be_cut(old) and can_be_cut(new)):
        return None
    back = (1.5 * new.width + 8) / hypot(*new.step)
    return [
        new.line(k, max(min(a, b) - back, 0), max(a, b))
        for k, (a, b) in enumerate(zip(old.lengths, new.lengths, strict=True))
        if a != b
    ]


def _line(across: int, down: int, colour: Colour, width: float) -> Stamps:
    box = Box(min(across, 0), min(down, 0), abs(across), abs(down)).inset(-width / 2)
    return stamp([Segments([((0, 0), (across, down))], colour, width)], box, 1)


# These are large and soon over, and would push all else out of the stock.
_long_line = lru_cache(maxsize=4)(_line)
