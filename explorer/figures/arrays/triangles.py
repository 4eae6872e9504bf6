"""The Triangles tab: the pair T⁺, T⁻ turning into the next pair (Theorem 3.2, Figure 3)."""

from functools import partial

from explorer.core import limits
from explorer.core.enumeration.recurrences import Q
from explorer.core.enumeration.stages import Stage
from explorer.core.notation.writing import raised, short_number
from explorer.figures.arrays.before_and_after import HEADER, draw_stages, missing
from explorer.figures.arrays.layouts import RISE, Flat
from explorer.figures.arrays.plot import Plot
from explorer.figures.arrays.sums import Plots
from explorer.figures.drawing import prose
from explorer.figures.drawing.geometry import Box, lerp
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import CENTRE, LEFT, RIGHT, Run, Text
from explorer.model.frame import Frame

_SPLIT, _LABEL = 0.47, 28


def draw_triangles(scene: Scene, box: Box, frame: Frame) -> None:
    if excuse := missing(frame, Q, limits.LISTING["Q"]):
        prose.notice(scene, box, excuse)
    else:
        draw_stages(scene, box, frame, Q, _SPLIT, _arrange, partial(_label, scene))


def _arrange(world: Box, stage: Stage, height: float) -> dict[str, Flat]:
    upper, lower = world.cut_top(_SPLIT * world.h)
    row, side = lower.towards(upper, height), len(stage.word)
    most = min(world.w, world.h) / 7
    return {
        name: Flat.fit(_room(half), side, lerp(side, side + 1, height), most)
        for name, half in zip(Q.arrays, row.grid(2), strict=True)
    }


def _room(half: Box) -> Box:
    room = half.trim(5, HEADER, 5, _LABEL)
    return room.inset(0, max(room.h - RISE * room.w - 24, 0) / 2)


def _label(scene: Scene, world: Box, plots: Plots, height: float, finished: bool) -> None:
    for name, plot in plots.items():
        label_triangle(scene, plot, "T" + raised(name[1]), finished, world.w / 2)
    if plots and not height:
        _name_sides(scene, plots["Q+"])


def label_triangle(scene: Scene, plot: Plot, name: str, finished: bool, room: float) -> None:
    degree = plot.array.degree
    x, y = plot.at((degree, 0, 0))[0], plot.at((0, degree, 0))[1] + plot.layout.pitch / 2 + 14
    total = f"  sum {short_number(plot.array.total, int(room / 9) - 10)}" if finished else ""
    scene.add(
        Text(x, y, (Run(name, scene.theme.ink, True), Run(total, scene.theme.ink)), 14, CENTRE)
    )


def _name_sides(scene: Scene, plot: Plot) -> None:
    d, away = plot.array.degree, 0.62 * plot.layout.pitch + 6
    if d > 1 and d * plot.layout.pitch > 130:
        (x, y), (left, bottom) = plot.at((d, 0, 0)), plot.at((0, d, 0))
        half, y = (x - left) * 0.42, lerp(y, bottom, 0.42) - 6
        scene.text(x - half - away, y, "k = 0", 12, scene.theme.muted, RIGHT)
        scene.text(x + half + away, y, "j = 0", 12, scene.theme.muted, LEFT)
