"""A widget that shows a scene, and builds it again only when it is out of date and in sight."""

import sys
from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from explorer.figures import glossary
from explorer.figures.drawing import prose
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Rect, Shape
from explorer.render.painting import Painting, colour
from explorer.ui.appearance import Appearance
from explorer.ui.widgets.exception_guard import guarded
from explorer.ui.widgets.tips import tooltip

_RETRY_MS = 15


@guarded
class Canvas(QWidget):
    def __init__(self, appearance: Appearance, name: str, draw: Callable[[Scene], None]) -> None:
        super().__init__()
        self.appearance, self._draw = appearance, draw
        self._scene: Scene | None = None
        self._failed = False
        self._retry = QTimer(self, singleShot=True, interval=_RETRY_MS)
        self._retry.timeout.connect(self.refresh)
        self.setAccessibleName(name)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        appearance.changed.connect(self.refresh)

    @property
    def scene(self) -> Scene:
        if self._scene is None:
            self._scene = self._blank()
            try:
                self._draw(self._scene)
                self._failed = False
            except Exception as error:
                # Reported once: a report for every frame would make the window useless.
                self._scene = self._blank()
                prose.notice(self._scene, self._scene.box, "An unexpected error stopped this view.")
                if not self._failed:
                    self._failed = True
                    sys.excepthook(type(error), error, error.__traceback__)
        return self._scene

    def refresh(self) -> None:
        self._scene = None
        self.update()

    def tips_at(self, x: float, y: float) -> list[str]:
        return glossary.definitions_at(self.scene, x, y)

    def focus_marks(self) -> list[Shape]:
        return [Rect(self.scene.box.inset(1), None, self.appearance.theme.ink, 1.5, 6)]

    def paintEvent(self, _event: QPaintEvent) -> None:
        scene = self.scene
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour(scene.theme.panel))
            painter.scale(self.appearance.scale, self.appearance.scale)
            Painting(painter).paint(
                scene.shapes + self.focus_marks() if self.hasFocus() else scene.shapes
            )
        if scene.unfinished:
            self._retry.start()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._scene = None

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.FocusIn, QEvent.Type.FocusOut):
            self.update()
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            x, y = event.pos().x() / self.appearance.scale, event.pos().y() / self.appearance.scale
            QToolTip.showText(event.globalPos(), tooltip(self.tips_at(x, y)), self)
            return True
        return super().event(event)

    def _blank(self) -> Scene:
        scale = self.appearance.scale
        scene = Scene(self.width() / scale, self.height() / scale, self.appearance.theme, live=True)
        scene.smallest = self.appearance.smallest
        return scene
