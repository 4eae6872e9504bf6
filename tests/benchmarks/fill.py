"""The window's unit of time: a bare fill, which repaints an empty 1920×1080 window."""

import time
from statistics import median

from PySide6.QtCore import Qt
from PySide6.QtGui import QCursor, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from tests.benchmarks.timing import timed

SIZE = (1920, 1080)
_REFRESH = 1 / 60


class Empty(QWidget):
    def paintEvent(self, _event):
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), Qt.GlobalColor.white)


def to_the_screen(change):
    """Time a change, with the comparing, laying out and painting that it sets off.

    It waits for a screen's next refresh, as playback does. Back to back, a fill would find its
    pixels still in the processor's cache, which no real frame does.
    """

    def work():
        change()
        for _ in range(3):
            QApplication.sendPostedEvents()
        # The answer comes only once the X server has taken the pixels.
        QCursor.pos()

    time.sleep(-time.perf_counter() % _REFRESH)
    return timed(work)[0]


def bare_fill():
    window = Empty()
    window.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
    window.resize(*SIZE)
    window.show()
    assert QTest.qWaitForWindowExposed(window)
    seconds = median(to_the_screen(window.update) for _ in range(21))
    window.close()
    QApplication.processEvents()
    return seconds
