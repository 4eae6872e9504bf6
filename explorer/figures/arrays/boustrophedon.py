"""The Boustrophedon tab: rows filled along the ox-plough path (Remark 3.3, Figure 2)."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

import numpy as np

from explorer.core import limits
from explorer.core.classes import Address
from explorer.core.enumeration.recurrences import P
from explorer.core.enumeration.stages import Stage
from explorer.core.notation.writing import short_number, signs
from explorer.core.simplex import Indices, Simplex
from explorer.figures.arrays.before_and_after import missing
from explorer.figures.arrays.card import cut_card, draw_card, focus_of
from explorer.figures.arrays.layouts import Flat
from explorer.figures.arrays.plot import PENDING, Plot, Tones, heat, numerals
from explorer.figures.arrays.sums import front_of, light_summands, mark_order, pen, ring, sweep_at
from explorer.figures.drawing import prose
from explorer.figures.drawing.geometry import XY, Box, head, lerp
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import LEFT, RIGHT, Path, Rect, Segments
from explorer.figures.drawing.theme import mix
from explorer.model.frame import Frame
from explorer.model.step_timing import SHIFT, SWEEP
from explorer.model.targets import ArrayCell, Target

_LETTERS, _TOTALS, _TOP = 24, 85, 34


@dataclass(frozen=True, eq=False)
class _Field(Plot):
    """All the rows as one triangle, each row with its own scale of colour and size of type."""

    row_tones: Tones
    row_widths: Indices

    @property
    def radius(self) -> float:
        return self.layout.pitch * (0.42 if self.layout.pitch > 20 else 0.45)

    @property
    def tones(self) -> Tones:
        return self.row_tones

    def widths(self, shown: Indices) -> Indices:
        widths: Indices = self.row_widths[self.rows[0][shown]]
        return widths

    def address(self, index: int) -> Address:
        return Address("P", self.array.cell_at(index)[:0:-1])

    def index_of(self, target: Target) -> int | None:
        if not isinstance(target, ArrayCell) or target.place.array != "P":
            return None
        i, j = target.place.cell
        rest = self.array.degree - i - j
        return self.array.position((rest, j, i)) if rest >= 0 else None

    def box_at(self, place: Address) -> Box:
        return Box.around(*self.where(sum(place.cell), place.cell[0]), self.radius)

    def where(self, row: int, i: float) -> XY:
        assert isinstance(self.layout, Flat)
        flat = self.layout
        return flat.x + (i - row / 2) * flat.pitch, flat.y + row * flat.rise


@lru_cache(maxsize=4)
def _stacked(stages: tuple[Stage, ...]) -> tuple[Simplex, Tones, Indices]:
    rows = [stage.arrays["P"] for stage in reversed(stages)]
    values = np.concatenate([row.values[::-1] for row in rows])
    tones = heat(np.concatenate([row.shares[::-1] for row in rows]), rows[0].largest)
    widths = np.array([numerals(row.largest) for row in rows])
    return Simplex(3, len(rows) - 1, values), tones, widths


def draw_boustrophedon(scene: Scene, box: Box, frame: Frame) -> None:
    if excuse := missing(frame, P, limits.LISTING["P"]):
        prose.notice(scene, box, excuse)
        return
    state = frame.state
    last, phase = state.step - 2, state.phase
    viewport, card = cut_card(box)
    stages = frame.tables.stages[P][: last + 1]
    array, tones, widths = _stacked(stages)
    sweep = sweep_at(P.rules(state.word[:last]), ["P"], phase) if last else None
    with scene.through(state.camera, viewport) as world:
        side = min(max(last + SHIFT.eased(phase), 7), max(len(state.word) + 1, 4))
        layout = _layout(world, side)
        plot = _Field("P", array, layout, 0, viewport, tones, widths)
        at_rest = last if phase >= SWEEP.end else -1
        reach = front_of(sweep, last) if sweep else at_rest
        if layout.pitch > 20:
            _draw_path(scene, plot, state.word[:last], reach)
        if reach >= last:
            plot.draw(scene)
        else:
            # The newest row comes first in the stack, from its right end.
            ages = np.arange(last + 1)[:: -1 if _rightwards(state.word[:last]) else 1]
            partial = tones.copy()
            partial[: last + 1][ages > reach] = PENDING
            plot.draw(scene, partial)
        scene.fields.append(plot)
        if sweep:
            _draw_pens(scene, plot, state.word[:last], min(reach, last))
        _draw_margins(scene, plot, world, stages, reach >= last)
        if (focus := focus_of(frame, P)) and focus.points <= state.step:
            _light(scene, plot, state.word, focus)
        if frame.quiz != "cell":
            start, end = (frame.address(P, back) for back in (1, 0))
            ends = [place and plot.box_at(place) for place in (start, end)]
            mark_order(scene, ends[0], ends[1], phase)
    draw_card(scene, card, frame, P, sweep)


def _layout(world: Box, side: float) -> Flat:
    room = world.trim(_LETTERS, _TOP, _TOTALS, 4)
    pitch = min(room.w / (side + 0.3), room.h / side / 0.95)
    rise = min(room.h / side, 1.2 * pitch)
    return Flat(room.cx, room.cy - rise * (side - 1) / 2, pitch, rise)


def _rightwards(word: str) -> bool:
    return P.rules(word)["P"][0].phi.a == 1


def _draw_path(scene: Scene, plot: _Field, word: str, reach: float) -> None:
    """Draw the furrows. Where two in a row run the same way, the ox walks back between them."""
    colour, pitch = mix(scene.theme.line, scene.theme.muted, 0.55), plot.layout.pitch
    furrows, returns, end = [], [], plot.where(0, 0)
    for row in range(1, len(word) + 1):
        way = 1 if _rightwards(word[:row]) else -1
        first, length = (0 if way > 0 else row), (row if row < len(word) else min(reach, row))
        start = plot.where(row, first)
        if length < 0:
            break
        if abs(start[0] - end[0]) > pitch:
            lane = lerp(end[1], start[1], 0.5)
            returns.append([end, (end[0], lane), (start[0], lane), start])
        else:
            furrows.append((end, start))
        end = plot.where(row, first + way * length)
        furrows.append((start, end))
        if plot.viewport.y - pitch < end[1] < plot.viewport.bottom + pitch:
            tip = (end[0] + way * (plot.radius + min(0.2 * pitch, 11)), end[1])
            scene.add(Path(head(end, tip, min(0.25 * pitch, 13)), None, fill=colour))
    scene.add(Segments(furrows, colour, 2), *(Path(way, colour, dashed=True) for way in returns))


def _draw_pens(scene: Scene, plot: _Field, word: str, reach: float) -> None:
    strokes = []
    for row, length in ((len(word), reach), (len(word) - 1, reach - 1)):
        if length >= 0:
            first, last = (0, length) if _rightwards(word) else (row, row - length)
            strokes.append((plot.where(row, first), plot.where(row, last)))
    pen(scene, plot, strokes, scene.theme.terms[0])


def _draw_margins(
    scene: Scene, plot: _Field, world: Box, stages: tuple[Stage, ...], finished: bool
) -> None:
    """Write each row's letter on its left, and its total on its right."""
    theme, rise, last = scene.theme, plot.layout.rise, len(stages) - 1
    size, every = int(min(max(0.4 * rise, 12), 17)), int(15 / rise) + 1
    top = plot.where(0, 0)[1] - max(min(plot.radius, 16), 8) - 10
    scene.text(world.x + 6, top, "w", 13, theme.muted, LEFT)
    scene.text(world.right - 6, top, "#P", 13, theme.muted, RIGHT)
    _draw_letters(scene, plot, world.x + 12, stages[-1].word, size)
    for row in range(last, -1, -every):
        stage, y = stages[row], plot.where(row, 0)[1]
        if finished or row < last:
            total, newest = short_number(stage.counts["P"], 8), row == last
            colour = theme.ink if newest else theme.muted
            scene.text(world.right - 6, y, total, size, colour, RIGHT, newest, room=_TOTALS - 9)


def _draw_letters(scene: Scene, plot: _Field, x: float, word: str, size: int) -> None:
    rise = plot.layout.rise
    if rise >= 0.92 * size:
        for row, letter in enumerate(word, 1):
            y = plot.where(row, 0)[1]
            scene.text(x, y, signs(letter), size, scene.theme.sign(letter), bold=True)
        return
    # Too many to write. A run is one solid band, since a tick for each + would read as a −.
    top = plot.where(1, 0)[1] - rise / 2
    for letter, run in groupby(word):
        band = Box(x if letter == "+" else x - 6, top, 6, rise * len(list(run)))
        scene.add(Rect(band, scene.theme.sign(letter)))
        top = band.bottom


def _light(scene: Scene, plot: _Field, word: str, place: Address) -> None:
    if row := sum(place.cell):
        i, j = P.rules(word[:row])["P"][0].phi.summand_rows(place.cell)
        light_summands(
            scene, plot, np.array([plot.array.degree - i - j, j, i]), scene.theme.terms[0]
        )
    ring(scene, plot.box_at(place), scene.theme.ink)
