"""The Tetrahedra tab: six arrays in three dimensions, or one of them enlarged or peeled."""

from functools import partial
from itertools import combinations
from math import copysign

from explorer.core import limits
from explorer.core.classes import COORDINATES
from explorer.core.enumeration.recurrences import R
from explorer.core.enumeration.stages import Stage
from explorer.core.notation.writing import class_label, short_number
from explorer.figures.arrays.before_and_after import HEADER, draw_stages, missing
from explorer.figures.arrays.layouts import RISE, Layout, Peeled, Solid
from explorer.figures.arrays.plot import Plot
from explorer.figures.arrays.sums import Plots
from explorer.figures.drawing import prose
from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene, Spot
from explorer.figures.drawing.shapes import Rect, Run, Segments, Text
from explorer.figures.drawing.theme import faded
from explorer.model import targets
from explorer.model.frame import Frame
from explorer.model.views.arrays import TetrahedraOptions

_LABEL = 20


def draw_tetrahedra(scene: Scene, box: Box, frame: Frame) -> None:
    if excuse := missing(frame, R, limits.TETRAHEDRA):
        prose.notice(scene, box, excuse)
        return
    split = min((box.w / 6 + HEADER + _LABEL) / (0.77 * box.h), 0.36)
    scene.turnable = not frame.state.options(TetrahedraOptions).peeled
    draw_stages(
        scene,
        box,
        frame,
        R,
        split,
        partial(_arrange, frame, split),
        partial(_label, scene, frame, split),
    )


def _boxes(frame: Frame, split: float, world: Box, height: float) -> dict[str, Box]:
    upper, lower = (row.trim(top=HEADER) for row in world.cut_top(split * world.h))
    small = dict(zip(R.arrays, upper.grid(6), strict=True))
    if enlarged := frame.state.options(TetrahedraOptions).enlarged:
        return (small if height else {}) | {enlarged: lower.towards(small[enlarged], height)}
    large = lower.grid(6) if lower.w > 4 * lower.h else lower.grid(3, 2)
    return {
        name: box.towards(small[name], height) for name, box in zip(R.arrays, large, strict=True)
    }


def _arrange(
    frame: Frame, split: float, world: Box, stage: Stage, height: float
) -> dict[str, Layout]:
    state, degree = frame.state, len(stage.word) - 2
    options = state.options(TetrahedraOptions)
    peeling = float(options.peeled) if frame.peeling is None else frame.peeling
    layouts: dict[str, Layout] = {}
    for name, box in _boxes(frame, split, world, height).items():
        margin = 14 - 11 * height if name == options.enlarged else 7 - 4 * height
        room = box.trim(bottom=_LABEL).inset(margin)
        solid = layouts[name] = Solid.fit(
            room, degree, degree, options.turn, min(room.w, room.h) / 2.6
        )
        if name == options.enlarged and peeling * (1 - height):
            lower = _boxes(frame, split, world, 0)[name].trim(bottom=_LABEL)
            layouts[name] = Peeled.fit(
                solid, lower, degree, peeling * (1 - height), state.camera.zoom
            )
    return layouts


def _label(
    scene: Scene,
    frame: Frame,
    split: float,
    world: Box,
    plots: Plots,
    height: float,
    finished: bool,
) -> None:
    theme, boxes = scene.theme, _boxes(frame, split, world, height)
    enlarged = frame.state.options(TetrahedraOptions).enlarged
    for name, plot in plots.items():
        line = boxes[name].cut_bottom(_LABEL)[1]
        total = f"  {short_number(plot.array.total, int(line.w / 8.5) - 6)}"
        runs = (
            Run(class_label(name), theme.ink, True),
            Run(total if finished and not height else "", theme.ink),
        )
        text = Text(line.cx, line.cy, runs, 13)
        button = text.box.inset(-8, -4)
        if frame.hover == targets.Solid(name) or (height and name == enlarged):
            scene.add(Rect(button, faded(theme.ink, 0.1), radius=6))
        scene.add(text)
        scene.spots.append(Spot(targets.Solid(name), button))
        with scene.group(plot.layout.solidity):
            _draw_edges(scene, plot, named=not height and name == (enlarged or "R1"))
        if isinstance(plot.layout, Peeled):
            name_layers(scene, plot.layout)


def _draw_edges(scene: Scene, plot: Plot, named: bool) -> None:
    degree = plot.array.degree
    if not degree:
        return
    corners = [plot.at(tuple(degree if v == k else 0 for v in range(4))) for k in range(4)]
    scene.add(Segments(list(combinations(corners, 2)), scene.theme.line))
    middle = sum(complex(*corner) for corner in corners) / 4
    for letter, corner in zip(COORDINATES, corners, strict=True):
        out = complex(*corner) - middle
        if named and abs(out) > 0.3 * degree * plot.layout.pitch:
            # Above and below there are other labels, so a letter stands to one side.
            out = complex(copysign(abs(out), out.real), 0.4 * out.imag)
            at = complex(*corner) + out / abs(out) * (plot.radius + 8)
            scene.text(at.real, at.imag, letter, 13, scene.theme.muted, bold=True)


def name_layers(scene: Scene, layout: Peeled) -> None:
    pitch, degree = layout.layer_pitch, len(layout.tops) - 1
    with scene.group(layout.progress**4 if pitch >= 6 else 0):
        for i, (x, y) in enumerate(layout.tops):
            scene.text(
                x, y + (RISE * (degree - i) + 0.5) * pitch + 9, f"i = {i}", 12, scene.theme.muted
            )
