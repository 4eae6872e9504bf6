"""The reference points of the open array, and the arcs i, j, k and ℓ between them."""

from collections.abc import Sequence
from math import sin, tau
from typing import NamedTuple

from explorer.core.classes import COORDINATES, arcs
from explorer.core.notation.writing import class_label
from explorer.figures.drawing import fonts
from explorer.figures.drawing.geometry import clamp, spread
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Arc, Run, Segments
from explorer.figures.drawing.theme import Colour, faded
from explorer.figures.orders.ring import Ring
from explorer.model.frame import Frame
from explorer.model.views.catalogue import TAB_LEVELS

MARGIN = 27
_SIZE, _LARGE_SIZE = 14, 17
_LARGE_RING = 130
"""From this radius on, bare names have room to be larger."""


class Bracket(NamedTuple):
    """An arc between two places of a ring. If they are the same, it is the whole circle."""

    start: int
    end: int
    name: str
    colour: Colour
    width: float = 1


def draw_brackets(scene: Scene, ring: Ring, brackets: Sequence[Bracket]) -> None:
    out = ring.bead + 7
    around = tau * (ring.radius + out)
    starts = [ring.turns[bracket.start] for bracket in brackets]
    sweeps = [ring.sweep(bracket.start, bracket.end) or 1 for bracket in brackets]
    large = ring.radius >= _LARGE_RING and all(len(bracket.name) == 1 for bracket in brackets)
    size, clear = (_LARGE_SIZE, 9) if large else (_SIZE, 5)
    widths = [fonts.width(bracket.name, size, True) for bracket in brackets]
    halfway = [start + sweep / 2 for start, sweep in zip(starts, sweeps, strict=True)]
    middles = spread(halfway, (max(widths) + 6) / around)
    ticks = [(ring.along(start, ring.bead + 1), ring.along(start, out + 5)) for start in starts]
    scene.add(Segments(ticks, scene.theme.ink, 2))
    for bracket, start, sweep, middle, width in zip(
        brackets, starts, sweeps, middles, widths, strict=True
    ):
        if sweep > 2 * clear / around:
            line = faded(bracket.colour, 0.7), bracket.width + large
            turns = start + clear / around, sweep - 2 * clear / around
            scene.add(Arc(ring.x, ring.y, ring.radius + out, *turns, *line))
        x, y = ring.along(middle, out + 11)
        # A wide name moves sideways, so as to keep clear of its arc.
        x -= max(width / 2 - 5, 0) * clamp(2 * sin(tau * middle), -1, 1)
        scene.text(x, y, bracket.name, size, bracket.colour, bold=True)


def draw_references(scene: Scene, ring: Ring, frame: Frame, arrival: float) -> list[Run]:
    """Bracket each arc outside the circle, and give the words that say what they hold."""
    level = TAB_LEVELS.get(frame.state.right)
    place = level and frame.address(level, back=arrival < 0.5)
    if not place:
        return []
    colour, opacity = scene.theme.muted, abs(2 * arrival - 1)
    ends = arcs(place.array, place.points)
    with scene.group(opacity):
        named = zip(COORDINATES, ends, strict=False)
        draw_brackets(scene, ring, [Bracket(*pair, name, colour) for name, pair in named])
    if frame.quiz in ("cell", "slice"):
        return []
    held = ",  ".join(f"{name} = {k}" for name, k in zip(COORDINATES, place.cell, strict=False))
    return [Run(f"In {class_label(place.array)}:  {held}", faded(colour, opacity))]
