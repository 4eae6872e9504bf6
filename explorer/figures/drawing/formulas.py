"""Formulas as outlines, typeset by matplotlib's mathtext."""

import re
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate

from explorer.core.errors import InputError
from explorer.figures.drawing.plotting import plain_matplotlib

_SYNONYMS = {"le": "leq", "ge": "geq", "tfrac": "frac"}
_LONGEST, _DEEPEST, _WIDEST = 400, 10, 100
# STIX letters are smaller than those of the text round them.
_ENLARGED = 1.18

# Mathtext is not thread-safe, and slow to load, so it has one thread to itself.
_typesetter = ThreadPoolExecutor(1, "typesetter")


@dataclass(frozen=True, eq=False)
class Outline:
    """Commands of an SVG path with their coordinates, in ems from the start of the baseline."""

    source: str
    commands: tuple[tuple[str, tuple[float, ...]], ...]
    width: float
    height: float


@lru_cache(maxsize=400)
def typeset(source: str) -> Future[Outline | None]:
    """Start typesetting. The result is None if mathtext cannot read the source."""
    return _typesetter.submit(_plain_outline, source)


def _plain_outline(source: str) -> Outline | None:
    with suppress(InputError), plain_matplotlib():
        return _outline(source)
    return None


def _outline(source: str) -> Outline | None:
    from matplotlib.font_manager import FontProperties
    from matplotlib.path import Path
    from matplotlib.textpath import TextPath, text_to_path

    depths = accumulate((c in "{[(") - (c in "}])") for c in source)
    if len(source) > _LONGEST or max(depths, default=0) > _DEEPEST:
        return None
    known = re.sub(r"\\([a-z]+)", lambda found: "\\" + _SYNONYMS.get(found[1], found[1]), source)
    font = FontProperties(size=_ENLARGED, math_fontfamily="stix")
    try:
        width, height, _ = text_to_path.get_text_width_height_descent(f"${known}$", font, True)
        path = TextPath((0, 0), f"${known}$", prop=font)
        pieces = list(path.iter_segments(simplify=False))
    except Exception:  # Mathtext fails in many ways, and the source is then shown as it is.
        return None
    if not 0 < width < _WIDEST or height > 5:
        return None
    letters = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
    commands = tuple(
        (letters[code], tuple(float(-v if k % 2 else v) for k, v in enumerate(values)))
        if code in letters
        else ("Z", ())
        for values, code in pieces
    )
    return Outline(source, commands, float(width), float(height))
