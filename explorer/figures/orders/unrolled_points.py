"""The points of the circle that is cut at point j, and of its strip."""

from explorer.figures.drawing import fonts
from explorer.figures.drawing.geometry import XY, clamp
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Beads, Disc, Look
from explorer.figures.drawing.theme import ink_on
from explorer.model.frame import Frame


def draw_points(scene: Scene, points: list[tuple[XY, int]], r: float, j: int, frame: Frame) -> None:
    """The points that the argument names come last. If the rest have no numbers, they are beads."""
    named = {j - 1, j, *frame.partners.points}
    others = [pair for pair in points if pair[1] not in named]
    if others and _type_size(r, j) < scene.smallest:
        xs, ys = zip(*[at for at, _ in others], strict=True)
        look = Look(round(r, 1), scene.theme.panel, scene.theme.muted)
        scene.add(Beads(xs, ys, [look] * len(xs)))
        others = []
    last = sorted((pair for pair in points if pair[1] in named), key=lambda pair: pair[1] == j - 1)
    for at, point in others + last:
        draw_point(scene, at, point, r, j, frame)


def draw_point(scene: Scene, at: XY, point: int, r: float, j: int, frame: Frame) -> None:
    theme, size, named = scene.theme, _type_size(r, j), point >= j - 1
    if size < scene.smallest and named:
        size = max(scene.smallest, 11)
        r = fonts.width(str(j + 1), size, True) / 2 + 4
    if point in frame.partners.points:
        scene.halo(*at, r)
    fill = {j + 1: theme.gold, j - 1: theme.ink}.get(point, theme.panel)
    scene.add(Disc(*at, r, fill, theme.ink if named else theme.muted, clamp(r / 8, 1, 2)))
    if size >= scene.smallest:
        scene.text(*at, str(point), size, ink_on(fill) if named else theme.muted, bold=named)


def _type_size(r: float, j: int) -> int:
    return int(min(1.15 * r, 1.7 * r / fonts.width(str(j + 1), 1, True)))
