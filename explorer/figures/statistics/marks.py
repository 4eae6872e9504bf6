"""The statistic under the pointer, drawn on the circle or on the dots."""

from collections.abc import Sequence

from explorer.figures.drawing.geometry import XY
from explorer.figures.drawing.scene import Scene
from explorer.figures.orders.ring import Ring
from explorer.model.frame import Frame


def mark_circle(scene: Scene, ring: Ring, frame: Frame) -> bool:
    """Say whether a statistic was drawn, in place of the step's own marks."""
    if not (name := _pointed_at(frame)):
        return False
    from explorer.figures.statistics.circle_marks import CIRCLE_MARKS

    if mark := CIRCLE_MARKS.get(name):
        mark(scene, ring, frame.now.order)
    return mark is not None


def mark_dots(scene: Scene, places: Sequence[XY], r: float, frame: Frame) -> None:
    if not (name := _pointed_at(frame)):
        return
    from explorer.figures.statistics.dot_marks import DOT_MARKS, Diagram

    if mark := DOT_MARKS.get(name):
        mark(Diagram(scene, places, r, frame.now.sigma))


def _pointed_at(frame: Frame) -> str:
    if frame.hover is None:
        return ""
    from explorer.model.views.statistic_targets import StatisticRow

    return frame.hover.name if isinstance(frame.hover, StatisticRow) else ""
