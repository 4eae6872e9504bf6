"""A menu that stays open while its items are ticked, since several are usually changed at once."""

from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QMenu

from explorer.ui.widgets.exception_guard import guarded


@guarded
class TickMenu(QMenu):
    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        item = self.actionAt(event.position().toPoint())
        if item and item is self.activeAction() and item.isCheckable() and item.isEnabled():
            item.trigger()
        else:
            super().mouseReleaseEvent(event)
