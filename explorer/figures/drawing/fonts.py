"""The one typeface, DejaVu Sans as matplotlib ships it, and the width of text set in it."""

from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from fontTools.ttLib import TTFont

FAMILY = "DejaVu Sans"
DROP = 0.36
"""From the middle of a digit down to its baseline, in ems."""
SMALLEST = 9


def font_file(bold: bool) -> Path:
    # Importing matplotlib would delay the first paint by a third of a second.
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"
    return Path(spec.origin).parent / "mpl-data/fonts/ttf" / name


@cache
def _metrics(bold: bool) -> tuple[dict[int, str], list[float]]:
    """Give the number of each character's glyph, and the width of each glyph in ems."""
    with TTFont(font_file(bold), lazy=True) as font:
        # Numbers for the glyphs' names, and the metrics read raw, save 0.1 s at every start.
        font.setGlyphOrder([str(k) for k in range(font["maxp"].numGlyphs)])
        widths = np.frombuffer(font.getTableData("hmtx"), ">u2")[
            : 2 * font["hhea"].numberOfHMetrics : 2
        ]
        return font.getBestCmap(), (widths / font["head"].unitsPerEm).tolist()


@lru_cache(maxsize=2048)
def _advance(character: str, bold: bool) -> float:
    glyphs, ems = _metrics(bold)
    glyph = glyphs.get(ord(character))
    return 1.1 if glyph is None else ems[min(int(glyph), len(ems) - 1)]


@lru_cache(maxsize=8192)
def _ems(text: str, bold: bool) -> float:
    return sum(_advance(character, bold) for character in text)


def width(text: str, size: float, bold: bool = False) -> float:
    return _ems(text, bold) * size


def fitted(
    text: str, size: int, room: float, bold: bool = False, least: int = 11
) -> tuple[str, int]:
    """Shrink text a little to fit a width, and cut it with an ellipsis if that is not enough."""
    if not text or width(text, size, bold) <= room:
        return text, size
    size = max(int(room / _ems(text, bold)), min(size, least), size * 2 // 3)
    if width(text, size, bold) <= room:
        return text, size
    return text[: longest_start(text, size, room - size, bold)] + "…", size


def longest_start(text: str, size: int, room: float, bold: bool) -> int:
    """Count the characters from the start of a text that fit a width."""
    for count, character in enumerate(text):
        room -= width(character, size, bold)
        if room < 0:
            return count
    return len(text)
