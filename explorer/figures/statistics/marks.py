"""The statistic under the pointer, drawn on the circle or on the dots."""

from collections.abc import Sequence

from explorer.figures.drawing.geometry import XY
from explorer.figures.drawing.scene import Scene
from explorer.figures.orders.ring import Ring
from explorer.model.frame import Frame


def mark_circle(scene: Scene, ring: Ring, frame: Frame) -> bool:
    """Say whether a statistic was drawn, in place of the step's own marks."""
    return False


def mark_dots(scene: Scene, places: Sequence[XY], r: float, frame: Frame) -> None:
    return
