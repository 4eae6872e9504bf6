"""The circle with its points anywhere, and inside it the arcs laid end to end as a spiral."""

from collections.abc import Sequence
from functools import partial
from itertools import accumulate
from math import ceil, tau
from typing import NamedTuple

import numpy as np

from explorer.figures.arcs.label_room import claim
from explorer.figures.arcs.shown import Length, Shown
from explorer.figures.drawing import fonts
from explorer.figures.drawing.geometry import XY, Box, clamp, head, polar, spread
from explorer.figures.drawing.scene import Floats, Scene, Spot
from explorer.figures.drawing.shapes import Beads, Disc, Look, Path, Rect, Segments
from explorer.figures.drawing.theme import Colour, ink_on
from explorer.figures.orders.ring import Ring
from explorer.model.arc_edits import FreePoint, Slide
from explorer.model.frame import Frame
from explorer.model.targets import Move

_STALK, _MARGIN = 7, 4


class Spiral(NamedTuple):
    """It is `outer` from the ring's centre at the turn `start`, and `pitch` nearer a turn later."""

    ring: Ring
    start: float
    outer: float
    pitch: float

    def radius(self, turn: float) -> float:
        return self.outer - self.pitch * (turn - self.start)

    def at(self, turn: float, inwards: float = 0) -> XY:
        return polar(self.ring.x, self.ring.y, self.radius(turn) - inwards, turn)

    def line(self, turns: Floats) -> list[XY]:
        radii = self.outer - self.pitch * (turns - self.start)
        xs = self.ring.x - radii * np.sin(tau * turns)
        ys = self.ring.y - radii * np.cos(tau * turns)
        return list(zip(xs.tolist(), ys.tolist(), strict=True))


def draw_spiral(scene: Scene, box: Box, frame: Frame, shown: Shown, arcs: Sequence[Length]) -> None:
    """Draw the points, and as many of these arcs as there is room for."""
    outer, whole = min(box.w, box.h) / 2 - _MARGIN, len(frame.state.order)
    size = max(int(clamp(outer / (9 + whole / 6), 11, 22)), scene.smallest)
    bead = max(0.9 * size, fonts.width(str(whole), size, True) / 2 + 3)
    turns = dict(enumerate(shown.turns, 1))
    ring = Ring(box.cx, box.cy, max(outer - 2 * bead - _STALK, 8), bead, turns)
    if len(arcs) > max(ring.radius / 11, 3):
        arcs = [arc for arc in arcs if arc.lit] or arcs[-3:]
    scene.add(Disc(ring.x, ring.y, ring.radius, None, scene.theme.line, 2))
    _draw_arcs(scene, ring, arcs)
    _draw_points(scene, ring, frame, arcs, size)


def _draw_arcs(scene: Scene, ring: Ring, arcs: Sequence[Length]) -> None:
    theme = scene.theme
    sweeps = [ring.sweep(arc.start, arc.end) for arc in arcs]
    wound = list(accumulate(sweeps, initial=ring.turns[arcs[0].start]))
    outer = max(ring.radius - clamp(0.13 * ring.radius, 9, 26), 4)
    pitch = min(0.72 * outer / max(sum(sweeps), 1), 0.25 * outer)
    spiral = Spiral(ring, wound[0], outer, pitch)
    width = clamp(0.3 * pitch, 2, 9)
    scene.add(Segments([(spiral.at(turn), ring.along(turn)) for turn in wound], theme.line, 1))
    any_lit = any(arc.lit for arc in arcs)
    colours = [a.faint(theme) if any_lit and not a.lit else a.colour(theme) for a in arcs]
    arrow = 2 * width + 4
    head_turn = min(arrow / (tau * spiral.radius(wound[-1])), 0.2)
    for k, (colour, sweep) in enumerate(zip(colours, sweeps, strict=True)):
        drawn = max(sweep - 0.8 * head_turn, 0) if k == len(arcs) - 1 else sweep
        steps = max(ceil(90 * drawn), 1)
        scene.add(Path(spiral.line(wound[k] + drawn * np.arange(steps + 1) / steps), colour, width))
    tip = head(spiral.at(wound[-1] - head_turn), spiral.at(wound[-1]), arrow)
    scene.add(Path(tip, None, fill=colours[-1]))
    for turn in wound[:-1]:
        scene.add(Disc(*spiral.at(turn), 0.5 * width + 1.2, theme.panel, theme.ink, 1.3))
    taken: list[Box] = []
    for k, arc in enumerate(arcs):
        _name_arc(scene, spiral, arc.name, colours[k], (wound[k], sweeps[k]), taken, len(arcs) <= 3)


def _name_arc(
    scene: Scene,
    spiral: Spiral,
    name: str,
    colour: Colour,
    stretch: tuple[float, float],
    taken: list[Box],
    few: bool,
) -> None:
    """Put the name on the arc. If the arc is too short and there are few, put it just inside."""
    start, sweep = stretch
    size = max(int(clamp(spiral.ring.radius / 9, 11, 20)), scene.smallest)
    half, high = max(fonts.width(name, size, True) / 2 + 4, 0.72 * size), 0.72 * size
    middle = start + sweep / 2
    if spiral.outer < 2 * half:
        return
    if sweep * tau * spiral.radius(middle) > 2 * half + 14:
        places = [spiral.at(start + share * sweep) for share in (0.5, 0.38, 0.62, 0.26, 0.74)]
    else:
        places = [spiral.at(middle, half + 5)] if few else []
    for x, y in places:
        pill = Box(x - half, y - high, 2 * half, 2 * high)
        if claim(pill, taken):
            scene.add(Rect(pill, colour, scene.theme.panel, 1.5, high))
            scene.text(x, y - 0.08 * size, name, size, ink_on(colour), bold=True)
            return


def _draw_points(scene: Scene, ring: Ring, frame: Frame, arcs: Sequence[Length], size: int) -> None:
    """Points may come as near as they like, so their numbers stand outside and make way."""
    theme, r = scene.theme, ring.bead
    lit = {*frame.partners.points, *frame.state.selection} & ring.turns.keys()
    gap = (2 * r + 3) / (tau * (ring.radius + r + _STALK))
    named = list(ring.turns)
    if gap * len(named) > 0.75:
        ends = [point for arc in arcs for point in (arc.start, arc.end)]
        wanted = dict.fromkeys([*lit, *ends[::-1], 1])
        named = list(wanted)[: int(0.9 / gap)]
    dot = round(clamp(ring.spacing / 4, 1.5, 0.3 * r), 1)
    others = [point for point in ring.turns if point not in named]
    if others:
        xs, ys = zip(*map(ring.at, others), strict=True)
        scene.add(Beads(xs, ys, [Look(dot, theme.muted)] * len(others)))
    turns = spread([ring.turns[point] for point in named], gap)
    places = {p: ring.along(turn, r + _STALK) for p, turn in zip(named, turns, strict=True)}
    scene.add(Segments([(ring.at(p), places[p]) for p in named], theme.ink, 1.5))
    for point, (x, y) in places.items():
        fill = theme.ink if point in lit else theme.panel
        scene.add(
            Disc(*ring.at(point), max(dot, 3), theme.ink),
            Disc(x, y, r, fill, theme.ink, min(r / 7, 2.5)),
        )
        scene.text(x, y, str(point), size, ink_on(fill), bold=True)
    for point in ring.turns:
        drag = partial(_slide, ring, point)
        if point in places:
            scene.spots.append(Spot(FreePoint(point), Box.around(*places[point], r), drag))
        scene.spots.append(Spot(FreePoint(point), Box.around(*ring.at(point), 7), drag))


def _slide(ring: Ring, point: int, x: float, y: float) -> Move:
    return Slide(point, round(ring.turn_at(x, y), 4))
