"""Letting Undo and Redo reach the window from inside a text box, which would keep them."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QKeyEvent, QKeySequence

from explorer.ui.widgets.exception_guard import guarded


@guarded
class UndoKeys(QObject):
    """`keeps` says whether the box has typing to undo that the model has not taken."""

    def __init__(self, box: QObject, keeps: Callable[[], bool] = bool) -> None:
        super().__init__(box)
        self._keeps = keeps
        box.installEventFilter(self)

    def eventFilter(self, _box: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            undo = event.matches(QKeySequence.StandardKey.Undo)
            if (undo or event.matches(QKeySequence.StandardKey.Redo)) and not self._keeps():
                event.ignore()
                return True
        return False
