"""Giving memory back, without a pause."""

import ctypes
import gc
import sys
from collections.abc import Iterable

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QGuiApplication

_M_ARENA_MAX = -8
_NEVER = 2**30
_YOUNG_IN_A_REST, _YOUNG_AT_MOST = 3000, 8000
_REST_MS = 50


class GradualFreer(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._litter: list[object] = []
        self._sweeping = QTimer(self, interval=40)
        self._sweeping.timeout.connect(self._sweep)
        self._trimming = QTimer(self, interval=3000, singleShot=True)
        self._trimming.timeout.connect(_trim)

    def discard(self, things: Iterable[object]) -> None:
        """Let go of large things a few at a time: freeing millions of integers takes long."""
        self._litter.extend(things)
        if self._litter and not self._sweeping.isActive():
            self._sweeping.start()
        if not self._trimming.isActive():
            self._trimming.start()

    def _sweep(self) -> None:
        del self._litter[: 2 + len(self._litter) // 50]
        # A little at a time, since giving back a hundred megabytes at once is a pause too.
        _trim()
        if not self._litter:
            self._sweeping.stop()


class RestCollector(QObject):
    """Has Python look over its young objects once the screen rests, and so not within a click."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._resting = QTimer(self, interval=_REST_MS, singleShot=True)
        self._resting.timeout.connect(_collect_young)

    def note_repaint(self) -> None:
        if gc.get_count()[0] > _YOUNG_IN_A_REST:
            self._resting.start()
        else:
            self._resting.stop()


def _collect_young() -> None:
    # Whoever has switched the collector off holds cycles that must die young.
    if gc.isenabled():
        gc.collect(min(gc.get_count()[1], 1))


def collect_unseen(application: QGuiApplication) -> None:
    """Keep Python's full collections, which take several frames, for when the user is elsewhere.

    A scene is some thousands of objects that die together, so even young ones are seldom looked at.
    """

    def follow(state: Qt.ApplicationState) -> None:
        if state != Qt.ApplicationState.ApplicationActive:
            gc.collect()

    gc.freeze()
    gc.set_threshold(_YOUNG_AT_MOST, 1, _NEVER)
    application.applicationStateChanged.connect(follow)


def share_one_heap() -> None:
    """Keep glibc from giving each thread a heap, in which freed memory is of no use to the rest."""
    _ask_glibc("mallopt", _M_ARENA_MAX, 1)


def _trim() -> None:
    # Over a long sitting, glibc would hold on to hundreds of megabytes of freed arrays and images.
    _ask_glibc("malloc_trim", 0)


def _ask_glibc(name: str, *arguments: int) -> None:
    if sys.platform == "linux" and (function := getattr(ctypes.CDLL(None), name, None)):
        function(*arguments)
