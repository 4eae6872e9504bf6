"""Sharing a large change out over several turns of the event loop, so that input never waits long.

An edit, each canvas's new scene and the repaint are steps, which are done in order. The screen
keeps its old picture until the repaint, and so still changes all at once.
"""

import sys
from collections import deque
from collections.abc import Callable
from time import thread_time

from PySide6.QtCore import QCoreApplication, QEvent, QObject, QTimer
from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from explorer.model.jobs.memory import RestCollector
from explorer.model.jobs.priority import priority
from explorer.ui.widgets.exception_guard import guarded

COMPARE = QEvent.Type(QEvent.registerEventType())
"""A canvas posts this to itself when it is behind the model."""
_TURN_SECONDS = 0.008

Step = Callable[[], object]


class Steps:
    """Does each step at once, unless the window's thread has been at work for long."""

    def __init__(self) -> None:
        self._waiting: deque[tuple[QObject, Step]] = deque()
        self._resting = False
        self.begin_turn()

    @property
    def busy(self) -> bool:
        return bool(self._waiting)

    def do(self, owner: QObject, step: Step) -> None:
        """A step is dropped if its owner is deleted before its turn."""
        self._waiting.append((owner, step))
        self._go_on()

    def begin_turn(self) -> None:
        # Unlike the time of day, this stands still while the loop waits.
        self._turn_began = thread_time()

    def take_turn(self) -> None:
        self._resting = False
        self.begin_turn()
        with priority:
            if self._waiting:
                self._do_next()
            self._go_on()

    def _go_on(self) -> None:
        while self._waiting and not self._resting:
            if thread_time() - self._turn_began < _TURN_SECONDS:
                self._do_next()
            else:
                self._resting = True
                QTimer.singleShot(0, self.take_turn)

    def _do_next(self) -> None:
        owner, step = self._waiting.popleft()
        try:
            if isValid(owner):
                step()
        except Exception as error:
            # The repaint behind it must still come, or Qt would never ask for another.
            sys.excepthook(type(error), error, error.__traceback__)


steps = Steps()


@guarded
class PacedRepaints(QObject):
    """Makes a window's repaint a step, which comes after those of its canvases."""

    under_way = False
    """Whether some window is in that step now."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._collector = RestCollector(self)
        window.installEventFilter(self)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.UpdateRequest or PacedRepaints.under_way:
            return False
        QCoreApplication.sendPostedEvents(None, COMPARE)
        steps.do(self, self._repaint)
        return True

    def _repaint(self) -> None:
        PacedRepaints.under_way = True
        try:
            QCoreApplication.sendEvent(self._window, QEvent(QEvent.Type.UpdateRequest))
        finally:
            PacedRepaints.under_way = False
        self._collector.note_repaint()
        steps.begin_turn()
