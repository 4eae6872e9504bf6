"""A small picture of what is about to be written. It is drawn in the background."""

from collections.abc import Callable, Hashable
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from explorer.figures.drawing.scene import Scene
from explorer.model.jobs.job import Job, Worker
from explorer.render.painting import colour
from explorer.render.raster import picture
from explorer.ui.appearance import Appearance
from explorer.ui.widgets.exception_guard import guarded

_MARGIN, _MOST_ENLARGED = 14, 1.25


class Proof(NamedTuple):
    scene: Scene
    layers: tuple[str, ...] = ()
    """Those that matter to it."""


@guarded
class Preview(QWidget):
    """The last picture stays until the next is ready, so that nothing flashes."""

    changed = Signal()

    def __init__(self, appearance: Appearance) -> None:
        super().__init__()
        self._appearance = appearance
        self.proof: Proof | None = None
        self._image: QImage | None = None
        self.job = Job(self)
        self.job.changed.connect(self._arrived)
        self.setAccessibleName("Preview")
        self.setMinimumSize(appearance.px(300), appearance.px(240))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def draw(self, key: Hashable, work: Callable[[Worker], Proof]) -> None:
        self.job.run(key, work)

    def clear(self) -> None:
        self.job.forget()
        self.proof = self._image = None

    def _arrived(self) -> None:
        self.proof, self._image = self.job.result, None
        self.changed.emit()
        self.update()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._image = None

    def paintEvent(self, _event: QPaintEvent) -> None:
        theme, whole = self._appearance.theme, QRectF(self.rect())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colour(theme.line))
            painter.drawRoundedRect(whole, 8, 8)
            if self.proof:
                self._image = self._image or self._picture(self.proof.scene)
                spare = whole.size() - self._image.deviceIndependentSize()
                painter.drawImage(QPointF(spare.width() // 2, spare.height() // 2), self._image)
            else:
                painter.setPen(colour(theme.ink))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(whole.adjusted(24, 0, -24, 0), flags, self.job.error or "Drawing…")

    def _picture(self, scene: Scene) -> QImage:
        width, height = self.width() - 2 * _MARGIN, self.height() - 2 * _MARGIN
        most = _MOST_ENLARGED * self._appearance.scale
        scale, ratio = (
            min(width / scene.box.w, height / scene.box.h, most),
            self.devicePixelRatioF(),
        )
        # Small type keeps its place and its weight if it is drawn large and then shrunk.
        large = picture(scene, 2 * scale * ratio)
        image = large.scaledToWidth(large.width() // 2, Qt.TransformationMode.SmoothTransformation)
        image.setDevicePixelRatio(ratio)
        return image
