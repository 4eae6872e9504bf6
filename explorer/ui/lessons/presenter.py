"""Presenter mode: full screen, large type, no controls, and any pane alone or all together."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMainWindow

from explorer.ui.actions import Action, Item, Menu
from explorer.ui.context import Context
from explorer.ui.widgets.toast import Toast
from explorer.ui.workspace import Workspace

PANES = {
    "all": "All panes",
    "left": "The word alone",
    "centre": "The centre alone",
    "right": "The arrays alone",
}
_KEYS = "PageDown and PageUp step. 1, 2 or 3 shows one pane, and 0 all. Escape leaves."


class Presenter:
    def __init__(
        self, window: QMainWindow, context: Context, workspace: Workspace, toast: Toast
    ) -> None:
        self._window, self._context, self._workspace, self._toast = (
            window,
            context,
            workspace,
            toast,
        )
        self.active = False
        self.pane = "all"
        self._before = Qt.WindowState.WindowNoState
        self._had_slides = False

    def menu_items(self) -> list[Item]:
        alone = [Action(PANES[pane], partial(self.show_pane, pane)) for pane in list(PANES)[1:]]
        return [Action("&Presenter mode", self.toggle, "F5"), Menu("Present &one pane", alone)]

    def keys(self) -> list[Action]:
        panes = [
            Action(title, partial(self.show_pane, pane), str(digit), enabled=lambda: self.active)
            for digit, (pane, title) in enumerate(PANES.items())
        ]
        return [*panes, Action("Leave", self.toggle, "Esc", enabled=lambda: self.active)]

    def toggle(self) -> None:
        window = self._window
        self.active, self.pane = not self.active, "all"
        if self.active:
            self._before, self._had_slides = (
                window.windowState(),
                self._workspace.slides.isVisible(),
            )
            self._context.tell(_KEYS)
        else:
            self._toast.hide()
            self._context.show(panes=("left", "centre", "right"))
        self._workspace.slides.setVisible(self._had_slides and not self.active)
        window.setWindowState(Qt.WindowState.WindowFullScreen if self.active else self._before)
        self._arrange()
        window.setFocus()

    def show_pane(self, pane: str) -> None:
        if not self.active:
            self.toggle()
        self.pane = pane
        self._context.show(panes=("left", "centre", "right") if pane == "all" else (pane,))
        self._arrange()

    def fit(self) -> None:
        """Enlarge everything to suit the window's size."""
        window, look = self._window, self._context.appearance
        width, height = window.width(), window.height()
        if self.active:
            factor = max(min(width / 1230, height / 690), 1) * (1 if self.pane == "all" else 1.1)
        else:
            factor = max(min(width / 1366, height / 768) * 0.95 // 0.125 * 0.125, 1)
        least = (1040 if self._workspace.slides.isHidden() else 1270, 580)
        least = (
            (1000, 540)
            if self.active and self.pane == "all"
            else (720, 420)
            if self.active
            else least
        )
        most = max(min(width / least[0], height / least[1]) // 0.1 * 0.1, 1)
        look.set_room(round(factor, 3), round(most, 1))
        sides = look.px(250 if self._workspace.slides.isHidden() else 482)
        for pane in (self._workspace.centre, self._workspace.right):
            pane.setMinimumWidth(max(min(look.px(410), (width - sides - 30) // 2), 120))
        self._toast.place()

    def _arrange(self) -> None:
        window, active = self._window, self.active
        window.menuBar().setVisible(not active)
        self._workspace.transport.setVisible(not active)
        workspace = self._workspace
        for pane in (workspace.left, workspace.centre, workspace.right, workspace.lesson_bar):
            pane.present(active)
        self._workspace.widen_lesson_bar(active)
        self.fit()
