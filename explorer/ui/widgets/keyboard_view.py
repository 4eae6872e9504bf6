"""A figure that can also be worked from the keyboard, with a cursor among its spots."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent

from explorer.figures.drawing.geometry import XY
from explorer.figures.drawing.scene import Spot
from explorer.figures.drawing.shapes import Rect, Shape
from explorer.figures.tooltips import describe
from explorer.figures.views import Figure
from explorer.model import gestures
from explorer.model.camera import Camera
from explorer.model.frame import Frame
from explorer.model.targets import Target
from explorer.ui import keyboards
from explorer.ui.context import Context
from explorer.ui.widgets.figure_view import FigureView, Key
from explorer.ui.widgets.guard import guarded

_ARROWS: dict[int, XY] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
_ZOOMS: dict[int, float] = {Qt.Key.Key_Plus: 1.4, Qt.Key.Key_Equal: 1.4, Qt.Key.Key_Minus: 1 / 1.4}
_PULL = 24


def timeless(frame: Frame) -> object:
    """The key of a figure that does not move with the timeline."""
    return replace(frame.state, moment=2), frame.tables, frame.findings, frame.hover


@guarded
class KeyboardView(FigureView):
    def __init__(
        self, context: Context, name: str, figure: Figure, key: Key | None = None, margin: int = 4
    ) -> None:
        super().__init__(context, name, figure, key, margin)
        self.target: Target | None = None
        self._near: XY = (0, 0)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def focus_marks(self) -> list[Shape]:
        spot = self.target and self.scene.spot_of(self.target)
        cursor = [Rect(spot.box.inset(-3), None, self.scene.theme.ink, 2, 5)] if spot else []
        return [*super().focus_marks(), *cursor]

    def focusInEvent(self, _event: QFocusEvent) -> None:
        self._settle(self._spot())

    def focusOutEvent(self, _event: QFocusEvent) -> None:
        if self.context.model.hover == self.target:
            self.context.model.point_at(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, spot = event.key(), self._spot()
        if key in _ARROWS and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self._push(spot, *_ARROWS[key])
        elif key in _ARROWS and spot:
            self._walk(spot, _ARROWS[key])
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and spot:
            self.activate(spot.target)
        elif key in _ZOOMS and self.scene.viewport:
            self.zoom(_ZOOMS[key], spot and (spot.box.cx, spot.box.cy))
        elif keyboards.digit(event) == 0 and self.scene.viewport and self.camera != Camera():
            self.set_camera(Camera())
        else:
            event.ignore()

    def _spot(self) -> Spot | None:
        return (self.target and self.scene.spot_of(self.target)) or self.scene.spot_towards(
            self._near, (0, 0)
        )

    def _walk(self, spot: Spot, direction: XY) -> None:
        start = (spot.box.cx, spot.box.cy)
        found = self.scene.spot_towards(start, direction)
        if not found and direction[1] and self.scene.paging:
            self.scroll_rows(int(direction[1]))
            found = self.scene.spot_towards(start, (0, 0))
        box = self.scene.viewport
        if found and box and not box.holds(found.box.cx, found.box.cy):
            self.pull(box.cx - found.box.cx, box.cy - found.box.cy, pan=True)
        self._settle(found or spot)

    def _push(self, spot: Spot | None, dx: float, dy: float) -> None:
        if spot and spot.drag:
            gestures.nudge(self.context.model, spot.target, 1 if dx < 0 or dy < 0 else -1)
            self._settle(spot)
        else:
            self.pull(_PULL * dx, _PULL * dy, pan=False)

    def _settle(self, spot: Spot | None) -> None:
        if spot:
            self.target, self._near = spot.target, (spot.box.cx, spot.box.cy)
            self.context.model.point_at(spot.target)
            self.setAccessibleDescription(describe(spot.target, self.frame))
            self.update()
