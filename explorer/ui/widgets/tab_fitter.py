"""Sets the tabs of a narrow pane closer and lighter, so that none has to be scrolled to."""

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QTabBar

from explorer.render.qt_startup import font
from explorer.ui.appearance import Appearance
from explorer.ui.widgets.exception_guard import guarded

_MARGIN = 3
_DENSITIES = (
    ("bold", 13, 7),
    ("bold", 13, 4),
    ("normal", 13, 4),
    *(("normal", 12, padding) for padding in (5, 4, 3, 2)),
)
"""The weight, the size of type and the padding at each side, from the roomiest."""


@guarded
class TabFitter(QObject):
    def __init__(self, bar: QTabBar, appearance: Appearance) -> None:
        super().__init__(bar)
        self._bar, self._appearance = bar, appearance
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._fit)
        appearance.changed.connect(self._soon.start)
        bar.installEventFilter(self)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._soon.start()
        return False

    def _fit(self) -> None:
        bar, px = self._bar, self._appearance.px
        weight, size, padding = next(filter(self._has_room, _DENSITIES), _DENSITIES[-1])
        sheet = (
            f"QTabBar::tab {{ font-weight: {weight}; font-size: {px(size)}px;"
            f" padding-left: {px(padding)}px; padding-right: {px(padding)}px; }}"
        )
        if sheet != bar.styleSheet():
            bar.setStyleSheet(sheet)

    def _has_room(self, density: tuple[str, int, int]) -> bool:
        bar, px = self._bar, self._appearance.px
        weight, size, padding = density
        metrics = QFontMetrics(font(px(size), weight == "bold"))
        words = sum(metrics.horizontalAdvance(bar.tabText(k)) for k in range(bar.count()))
        return words + bar.count() * (2 * px(padding) + _MARGIN) <= bar.width()
