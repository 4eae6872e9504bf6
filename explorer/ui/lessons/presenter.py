"""Presenter mode: full screen, large type, no controls, and any pane alone or all together."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt

if TYPE_CHECKING:
    from explorer.ui.window import Window

PANES = {
    "all": "All panes",
    "left": "The word alone",
    "centre": "The centre alone",
    "right": "The arrays alone",
}
_KEYS = "PageDown and PageUp step. 1, 2 or 3 shows one pane, and 0 all. Escape leaves."


class Presenter:
    def __init__(self, window: "Window") -> None:
        self._window = window
        self.active = False
        self.pane = "all"
        self._before = Qt.WindowState.WindowNoState
        self._had_slides = False

    def toggle(self) -> None:
        window = self._window
        self.active, self.pane = not self.active, "all"
        if self.active:
            self._before, self._had_slides = window.windowState(), window.slides.isVisible()
            window.context.tell(_KEYS)
        else:
            window.toast.hide()
        window.slides.setVisible(self._had_slides and not self.active)
        window.setWindowState(Qt.WindowState.WindowFullScreen if self.active else self._before)
        self._arrange()
        window.setFocus()

    def show_pane(self, pane: str) -> None:
        if not self.active:
            self.toggle()
        self.pane = pane
        self._arrange()

    def fit(self) -> None:
        """Enlarge everything to suit the window's size."""
        window, look = self._window, self._window.appearance
        width, height = window.width(), window.height()
        if self.active:
            factor = max(min(width / 1230, height / 690), 1) * (1 if self.pane == "all" else 1.1)
        else:
            factor = max(min(width / 1366, height / 768) * 0.95 // 0.125 * 0.125, 1)
        least = (1040 if window.slides.isHidden() else 1270, 580)
        least = (
            (1000, 540)
            if self.active and self.pane == "all"
            else (720, 420)
            if self.active
            else least
        )
        most = max(min(width / least[0], height / least[1]) // 0.1 * 0.1, 1)
        look.set_room(round(factor, 3), round(most, 1))
        sides = look.px(250 if window.slides.isHidden() else 482)
        for pane in (window.centre, window.right):
            pane.setMinimumWidth(max(min(look.px(410), (width - sides - 30) // 2), 120))
        window.toast.place()

    def _arrange(self) -> None:
        window, active = self._window, self.active
        window.menuBar().setVisible(not active)
        window.transport.setVisible(not active)
        window.left.present(active, self.pane == "left")
        for pane in (window.centre, window.right, window.lesson_bar):
            pane.present(active)
        for name, shown in (
            ("left", window.left),
            ("centre", window.centre),
            ("right", window.right),
        ):
            shown.setVisible(self.pane in ("all", name))
        window.splitter.setVisible(self.pane != "left")
        window.widen_lesson_bar(active)
        self.fit()
