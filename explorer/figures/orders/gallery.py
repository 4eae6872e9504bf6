"""The Gallery tab: one page of a class or a cell, each circle beside its dot diagram."""

from dataclasses import replace
from functools import lru_cache
from time import perf_counter

from explorer.core.notation.writing import counted, short_number
from explorer.core.orders import CyclicOrder
from explorer.figures.drawing import prose
from explorer.figures.drawing.geometry import Box, clamp
from explorer.figures.drawing.scene import Paging, Scene, Spot
from explorer.figures.drawing.shapes import LEFT, Beads, Disc, Group, Look, Rect, Run, Segments
from explorer.figures.drawing.theme import Theme, mix
from explorer.figures.orders.dots import dot_radius, draw_diagram, even_places
from explorer.figures.orders.ring import Ring, evenly
from explorer.model import edits
from explorer.model.frame import Frame, instant
from explorer.model.scope import refusal
from explorer.model.targets import Thumbnail

_SECONDS_A_FRAME = 0.012
_MOST_IN_A_FILM, _FRAMES_AN_ORDER = 24, 10


def draw_gallery(scene: Scene, box: Box, frame: Frame) -> None:
    theme, state = scene.theme, frame.state
    scope, browser = state.scope, frame.tables.browser(state.scope)
    if not browser or not browser.total:
        empty = f"{scope.label} is empty for this word."
        prose.notice(scene, box, empty if browser else refusal(scope, state.word) or "Counting…")
        return
    top, grid = box.cut_top(30)
    n = len(scope.part(state.order))
    wide = clamp(110 + 11 * n, 170, 265)
    across, rows = max(int(grid.w / wide), 1), max(int(grid.h / (0.53 * wide + 26)), 1)
    while across > 2 and (across - 1) * max(rows * (across - 1) // across, 1) >= browser.total:
        across, rows = across - 1, max(rows * (across - 1) // across, 1)
    current = frame.tables.rank(scope, state.order)
    paging = scene.paging = Paging.of(state.first, current or 1, across, rows, browser.total)
    title = f"{scope.label}: {counted(browser.total, 'order')}"
    scene.text(top.x + 4, top.cy, title, 15, align=LEFT, bold=True, room=top.w - 8)

    deadline = perf_counter() + _SECONDS_A_FRAME
    for rank, cell in zip(paging.items, grid.grid(across, rows), strict=False):
        tile = cell.inset(4)
        fill = mix(theme.card, theme.line, 0.4) if frame.hover == Thumbnail(rank) else theme.card
        scene.add(Rect(tile, fill, theme.gold if rank == current else None, 3, 8))
        scene.spots.append(Spot(Thumbnail(rank), tile))
        picture, label = tile.inset(6, 5).cut_bottom(17)
        number = _numbered(rank, int(label.w / 7.5) - 5)
        scene.text(label.cx, label.cy, number, 11, theme.muted, room=label.w)
        if scene.live and not browser.knows(rank) and perf_counter() > deadline:
            scene.unfinished = True
        else:
            scene.add(_thumbnail(picture, browser.unrank(rank), theme))


def leaf_through(frame: Frame) -> list[Frame]:
    """Give a film that opens the orders one after another."""
    state, browser = frame.state, frame.tables.browser(frame.state.scope)
    if not browser or not browser.total:
        return [frame]
    start = frame.tables.rank(state.scope, state.order) or 1
    frames = []
    for k in range(min(browser.total, _MOST_IN_A_FILM)):
        order = browser.unrank((start - 1 + k) % browser.total + 1)
        frames += [replace(frame, state=edits.set_beginning(state, order))] * _FRAMES_AN_ORDER
    return frames


def _numbered(rank: int, room: int) -> str:
    """Neighbours differ in their last digits, so a long rank keeps those."""
    text = short_number(rank, 1000)
    return "no. " + (text if len(text) <= room else f"{text[:3]}…{text[5 - room :]}")


@lru_cache(maxsize=64)
def _thumbnail(box: Box, order: CyclicOrder, theme: Theme) -> Group:
    scene = Scene(0, 0, theme)
    draw_thumbnail(scene, box, order)
    return Group(scene.shapes, bounds=box.inset(-4))


def draw_thumbnail(scene: Scene, box: Box, order: CyclicOrder) -> None:
    theme, n = scene.theme, len(order)
    left, right = box.cut_left(0.56 * box.w, 6)
    outer = min(left.w, left.h) / 2
    bead = min(0.2 * outer, 3 * outer / (n + 3.1))
    ring = Ring(left.cx, left.cy, outer - bead, round(bead, 1), evenly(order.points))
    scene.add(Disc(ring.x, ring.y, ring.radius, None, theme.line))
    places = {point: ring.at(point) for point in order}
    if size := ring.label_size([str(n)], scene.smallest):
        rim = mix(theme.panel, theme.ink, 0.6)
        looks = [Look(ring.bead, theme.panel, rim, Run(str(p), theme.ink), size) for p in order]
    else:
        # Without room for numbers, the path 1 → 2 → … → n tells one order from another.
        chords = [(places[point], places[point + 1]) for point in range(1, n)]
        scene.add(Segments(chords, mix(theme.card, theme.muted, 0.7 if n < 60 else 0.4)))
        looks = [Look(round(clamp(bead, 1, 2.5), 1), theme.ink)] * n
    xs, ys = zip(*places.values(), strict=True)
    scene.add(Beads(xs, ys, looks))
    plot = right.inset(0, max(right.h - 2 * outer, 4) / 2)
    draw_diagram(scene, even_places(plot, instant(order, n).sigma), dot_radius(plot, n - 1))
