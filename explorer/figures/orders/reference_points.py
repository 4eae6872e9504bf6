"""The reference points of the open array, and the arcs i, j, k and ℓ between them."""

from math import tau

from explorer.core.classes import COORDINATES, arcs
from explorer.core.notation.writing import class_label
from explorer.figures.drawing.geometry import spread
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Arc, Run, Segments
from explorer.figures.drawing.theme import faded
from explorer.figures.orders.ring import Ring
from explorer.model.frame import Frame
from explorer.model.views.catalogue import TAB_LEVELS

MARGIN = 27


def draw_references(scene: Scene, ring: Ring, frame: Frame, arrival: float) -> list[Run]:
    """Bracket each arc outside the circle, and give the words that say what they hold."""
    level = TAB_LEVELS.get(frame.state.right)
    place = level and frame.address(level, back=arrival < 0.5)
    if not place:
        return []
    colour, opacity = scene.theme.muted, abs(2 * arrival - 1)
    ends = arcs(place.array, place.points)
    out = ring.bead + 7
    around = tau * (ring.radius + out)
    middles = spread([ring.middle(*pair) for pair in ends], 15 / around)
    with scene.group(opacity):
        ticks = [(ring.at(start, ring.bead + 1), ring.at(start, out + 5)) for start, _ in ends]
        scene.add(Segments(ticks, scene.theme.ink, 2))
        for name, (start, end), middle in zip(COORDINATES, ends, middles, strict=False):
            if (sweep := ring.sweep(start, end) - 10 / around) > 0:
                turn = ring.turns[start] + 5 / around
                scene.add(Arc(ring.x, ring.y, ring.radius + out, turn, sweep, faded(colour, 0.7)))
            scene.text(*ring.along(middle, out + 11), name, 14, colour, bold=True)
    if frame.quiz in ("cell", "slice"):
        return []
    held = ",  ".join(f"{name} = {k}" for name, k in zip(COORDINATES, place.cell, strict=False))
    return [Run(f"In {class_label(place.array)}:  {held}", faded(colour, opacity))]
