"""The densities chart on the screen. It is drawn in a thread, so the window stays live."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from explorer.model.jobs.job import Job
from explorer.render.chart import chart, chart_image
from explorer.render.painting import colour
from explorer.ui.context import Context
from explorer.ui.widgets.guard import guarded


@guarded
class ChartView(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.job = Job(self)
        self.image: QImage | None = None
        self._question: tuple[str, int] | None = None
        self.setAccessibleName("Chart of the densities. The table beside it holds the counts.")
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.job.changed.connect(self._take)
        context.model.changed.connect(self._order)
        context.appearance.changed.connect(self._order)

    def paintEvent(self, _event: QPaintEvent) -> None:
        theme = self._context.appearance.theme
        with QPainter(self) as painter:
            if self.image:
                painter.drawImage(QRectF(self.rect()), self.image)
            else:
                painter.fillRect(self.rect(), colour(theme.panel))
                painter.setPen(colour(theme.muted))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect(), flags, self.job.error or "Drawing…")

    def resizeEvent(self, _event: object) -> None:
        self._order()

    def showEvent(self, _event: object) -> None:
        self._order()

    def _order(self) -> None:
        """Ask for the picture that is due, once the one being drawn is done."""
        state, look = self._context.state, self._context.appearance
        if (state.pattern, state.length) != self._question:
            self._question, self.image = (state.pattern, state.length), None
            self.job.forget()
            self.update()
        if self.isVisible() and not self.job.running:
            rows, theme = self._context.model.background.densities.result or (), look.theme
            size, scale = (
                (self.width() / look.scale, self.height() / look.scale),
                look.scale * self.devicePixelRatioF(),
            )
            key = (self._question, len(rows), size, scale, theme)
            self.job.run(
                key,
                lambda _: chart_image(chart(state.pattern, state.length, rows, size, theme), scale),
            )

    def _take(self) -> None:
        self.image = self.job.result
        self.update()
        self._order()
