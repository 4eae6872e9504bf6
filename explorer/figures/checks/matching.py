"""The matching of the Check tab: P(w) against the descent class of i(w)."""

from functools import lru_cache
from typing import NamedTuple

from explorer.core import limits
from explorer.core.checks.matching import Matching
from explorer.core.notation.writing import counted, short_word, spaced
from explorer.core.permutations import descent_pattern
from explorer.core.words import involution
from explorer.figures.drawing import fonts, prose
from explorer.figures.drawing.geometry import Box, clamp
from explorer.figures.drawing.scene import Paging, Scene, Spot
from explorer.figures.drawing.shapes import CENTRE, LEFT, RIGHT, Disc, Path, Rect, Run
from explorer.figures.drawing.theme import faded
from explorer.model.frame import Frame
from explorer.model.targets import Edge
from explorer.model.views.checks import MATCHING
from explorer.system.user_maps import MapSource

_LINE = 19


class _Lines(NamedTuple):
    """The line, from 1, on which each order and each permutation stands."""

    orders: list[int]
    permutations: list[int]
    total: int


@lru_cache(maxsize=4)
def _lines(matching: Matching, crossing: bool) -> _Lines:
    """A short perfect matching keeps both columns sorted; any other has its edges short."""
    n = len(matching.orders)
    if crossing:
        ranks = {order: k for k, order in enumerate(sorted(matching.orders), 1)}
        return _Lines([ranks[order] for order in matching.orders], list(range(1, n + 1)), n)
    orders: list[int] = []
    permutations, line = [], 1
    for row in range(len(matching.permutations)):
        permutations.append(line)
        while len(orders) < n and matching.images[len(orders)] == row:
            orders.append(line)
            line += 1
        line = max(line, permutations[-1] + 1)
    return _Lines(orders, permutations, line - 1)


def draw_matching(scene: Scene, box: Box, frame: Frame) -> None:
    theme, outcome = scene.theme, frame.findings.of(MATCHING)
    if not (matching := outcome.value):
        maps_fault = outcome.failed and limits.MATCHING.allows(len(frame.state.word))
        prose.notice(scene, box, outcome.excuse, theme.bad if maps_fault else None)
        return
    top, rest = box.cut_top(26)
    body, verdict = rest.cut_bottom(26)
    rows = max(int(body.h / _LINE), 1)
    lines = _lines(matching, matching.perfect and len(matching.orders) <= rows)
    points = frame.state.order.points
    mine = matching.orders.index(points) if points in matching.orders else 0
    paging = scene.paging = Paging.of(frame.state.first, lines.orders[mine], 1, rows, lines.total)
    pitch = min(body.h / len(paging.items), 44)
    size = int(clamp(min(pitch * 0.64, box.w / (15 + 3 * len(points))), 10, 18))
    wide = fonts.width(f"({spaced(points)})", size)
    notes = 8.5 * size
    reach = clamp(box.w - 2 * wide - notes - 40, 30, 340)
    spare = box.w - reach - 2 * wide - (0 if matching.perfect else notes)
    left = box.x + max(spare / 2, 8) + wide
    right = left + reach

    def height(line: int) -> float:
        return body.y + (max(line, paging.first) - paging.first + 0.5) * pitch

    word = matching.word
    titles = (
        (left, RIGHT, f"P({short_word(word)})"),
        (right, LEFT, f"S({short_word(involution(word))})"),
    )
    for x, align, title in titles:
        scene.text(x, top.cy, title, size, align=align, bold=True)
    visible = paging.items
    shown = [row for row, line in enumerate(lines.orders) if line in visible]
    for row in sorted(shown, key=lambda k: (frame.hover == Edge(k), k == mine)):
        y, to = height(lines.orders[row]), height(lines.permutations[matching.images[row]])
        colour, width = (theme.bad, 2.0) if matching.faulty(row) else (theme.muted, 1.3)
        name = Box(left - wide - 6, y - pitch / 2, wide + 12, pitch)
        if row == mine or frame.hover == Edge(row):
            lit = theme.gold if row == mine else theme.ink
            scene.add(Rect(name.inset(0, 1), faded(lit, 0.3 if row == mine else 0.1), radius=5))
            colour, width = colour if matching.faulty(row) else lit, 3.5
        a, b = (left + 12, y), (right - 12, to)
        scene.add(Path((a, b), colour, width), Disc(*a, 3, colour), Disc(*b, 3, colour))
        scene.text(left, y, f"({spaced(matching.orders[row])})", size, align=RIGHT)
        scene.spots.append(Spot(Edge(row), name, link=(a, b)))
    reached = {matching.images[row] for row in shown}
    for row, line in enumerate(lines.permutations):
        if line in visible or row in reached:
            _draw_permutation(scene, matching, row, (right, height(line)), size)
    named = frame.findings.map_label
    whose = [Run(f"   {named}", theme.muted)] if named != MapSource().label else []
    prose.write(scene, verdict, [[_verdict(scene, matching), *whose]], 14, CENTRE, middle=True)


def _draw_permutation(
    scene: Scene, matching: Matching, row: int, at: tuple[float, float], size: int
) -> None:
    theme, sigma, (x, y) = scene.theme, matching.permutations[row], at
    note = ""
    if row in matching.strays:
        note = f"✗ pattern {short_word(descent_pattern(sigma))}"
    elif row in matching.collisions:
        note = "✗ collision"
    elif row in matching.missed:
        note = "✗ missed"
        scene.add(Disc(x - 12, y, 4, None, theme.bad, 1.5))
    scene.text(x, y, spaced(sigma), size, theme.bad if note else None, LEFT)
    if note:
        start = x + fonts.width(spaced(sigma), size) + 10
        scene.text(start, y, note, size - 1, theme.bad, LEFT, room=scene.box.right - start)


def _verdict(scene: Scene, matching: Matching) -> Run:
    if matching.perfect:
        pairs = counted(len(matching.orders), "pair")
        return Run(f"✓ A perfect matching: {pairs}", scene.theme.good, True)
    faults = (
        counted(len(matching.collisions), "collision"),
        f"{len(matching.missed)} missed",
        counted(len(matching.strays), "wrong pattern"),
    )
    return Run("✗ " + ", ".join(faults), scene.theme.bad, True)
