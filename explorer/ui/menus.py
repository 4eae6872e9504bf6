"""The menus, with their shortcuts."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from explorer.figures.views import view_of_tab
from explorer.model import edits, gestures
from explorer.model.lessons.slides import Lesson
from explorer.model.state import CENTRE_TABS, RIGHT_TABS
from explorer.model.storage import document
from explorer.render.request import TITLES
from explorer.ui import help_pages, keyboards
from explorer.ui.appearance import CHOICES
from explorer.ui.lessons.presenter import PANES
from explorer.ui.tools.toolbox import TOOLS

if TYPE_CHECKING:
    from explorer.ui.window import Window


class Menus(QObject):
    """`actions` holds each fixed item under its title, without & or an ellipsis."""

    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window = window
        self.actions: dict[str, QAction] = {}
        self._ticks: list[tuple[QAction, Callable[[], bool]]] = []
        self.listed: dict[str, QMenu] = {}
        bar = window.menuBar()
        self._file(bar.addMenu("&File"))
        self._edit(bar.addMenu("&Edit"))
        self._view(bar.addMenu("&View"))
        self._lessons(bar.addMenu("&Lessons"))
        self._listing(bar.addMenu("E&xamples"), self._examples)
        tools = bar.addMenu("&Tools")
        for name, (title, _) in TOOLS.items():
            self._add(tools, title, partial(window.toolbox.open, name))
        helping = bar.addMenu("&Help")
        self._add(
            helping, "&Keys and gestures", lambda: help_pages.show_keys(window, self.actions), "F1"
        )
        self._add(helping, "&About", lambda: help_pages.show_about(window))
        window.model.changed.connect(self._follow)
        window.appearance.changed.connect(self._follow)
        self._follow()

    def _add(
        self,
        menu: QMenu,
        title: str,
        do: Callable[[], object],
        keys: str = "",
        ticked: Callable[[], bool] | None = None,
    ) -> None:
        action = menu.addAction(title)
        action.triggered.connect(lambda: do())
        action.triggered.connect(self._follow)
        action.setShortcuts([QKeySequence(key) for key in keyboards.shortcuts(keys)])
        # The menu bar's shortcuts go when presenter mode hides it.
        self._window.addAction(action)
        self.actions[title.replace("&", "").rstrip("…")] = action
        if ticked:
            action.setCheckable(True)
            self._ticks.append((action, ticked))

    def _listing(self, menu: QMenu, fill: Callable[[QMenu], None]) -> None:
        """Fill a menu each time that it opens."""

        def refill() -> None:
            menu.clear()
            fill(menu)

        menu.aboutToShow.connect(refill)
        menu.addAction("…")
        self.listed[menu.title().replace("&", "")] = menu

    def _file(self, menu: QMenu) -> None:
        window = self._window
        self._add(menu, "&Open…", window.files.open, "Ctrl+O")
        self._listing(menu.addMenu("Open &recent"), self._recent)
        self._add(menu, "&Save", window.files.save, "Ctrl+S")
        self._add(menu, "Save &as…", window.files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        self._add(menu, "&Export a view…", window.ask_export, "Ctrl+E")
        self._add(menu, "Export the &lesson as a PDF…", window.exporter.export_lesson)
        menu.addSeparator()
        self._add(menu, "&Quit", window.close, "Ctrl+Q")
        self.actions["Quit"].setShortcutContext(Qt.ShortcutContext.ApplicationShortcut)

    def _edit(self, menu: QMenu) -> None:
        window, model = self._window, self._window.model
        self._add(menu, "&Undo", model.undo, "Ctrl+Z")
        self._add(menu, "&Redo", model.redo, "Ctrl+Shift+Z Ctrl+Y")
        menu.addSeparator()
        self._listing(menu.addMenu("Copy as &image"), partial(self._copies, False))
        self._listing(menu.addMenu("Copy as Ti&kZ"), partial(self._copies, True))
        menu.addSeparator()
        self._add(menu, "Type the &word", window.type_word, "Ctrl+L")
        self._add(menu, "&Delete the last point", window.delete, "Del")
        self._add(menu, "&Next order", lambda: gestures.go_by(model, 1), "Ctrl+Right")
        self._add(menu, "&Previous order", lambda: gestures.go_by(model, -1), "Ctrl+Left")
        self._add(menu, "R&andom order", window.left.order.draw_at_random, "Ctrl+R")

    def _view(self, menu: QMenu) -> None:
        window, context, look = self._window, self._window.context, self._window.appearance

        def is_open(name: str) -> bool:
            return name in (context.state.centre, context.state.right)

        def open_tab(name: str) -> None:
            context.model.show(edits.open_tab(context.state, name))

        for number, (name, title) in enumerate((CENTRE_TABS | RIGHT_TABS).items(), 1):
            self._add(
                menu,
                title,
                partial(open_tab, name),
                f"Ctrl+{number}" * (number < 10),
                partial(is_open, name),
            )
            if number in (len(CENTRE_TABS), len(CENTRE_TABS | RIGHT_TABS)):
                menu.addSeparator()
        self._add(
            menu,
            "Play F⁻¹, from dots to circle",
            lambda: context.show(inverse=not context.state.inverse),
            "Ctrl+I",
            lambda: context.state.inverse,
        )
        self._add(
            menu,
            "Draw the closed pat&h",
            lambda: context.show(path=not context.state.path),
            "Ctrl+P",
            lambda: context.state.path,
        )
        menu.addSeparator()
        themes = menu.addMenu("&Theme")
        for choice, title in CHOICES.items():
            self._add(
                themes,
                title,
                partial(look.choose, choice),
                "",
                partial(lambda c: look.choice == c, choice),
            )
        self._add(menu, "&Larger text", window.enlarge_text, "Ctrl++ Ctrl+=")
        self._add(menu, "&Smaller text", lambda: look.change_text_size(-0.1), "Ctrl+-")
        self._add(menu, "&Normal text", lambda: look.set_text_size(1), "Ctrl+0")
        menu.addSeparator()
        self._add(menu, "&Presenter mode", window.presenter.toggle, "F5")
        alone = menu.addMenu("Present &one pane")
        for pane, title in list(PANES.items())[1:]:
            self._add(alone, title, partial(window.presenter.show_pane, pane))

    def _lessons(self, menu: QMenu) -> None:
        window = self._window
        for number, path in enumerate(document.shipped_lessons(), 1):
            lesson = document.load(path).lesson
            self._add(menu, f"&{number}. {lesson.title}", partial(window.player.start, lesson))
        menu.addSeparator()
        self._add(menu, "&Add this view as a slide", window.slides.add_view, "Ctrl+M")
        self._add(
            menu,
            "&Show or hide your slides",
            lambda: window.slides.setHidden(window.slides.isVisible()),
            "Ctrl+Shift+M",
        )
        self._add(menu, "&Play your slides", window.slides.start, "F6")
        self._add(menu, "&Leave the lesson", window.player.end, "Ctrl+W")

    def _examples(self, menu: QMenu) -> None:
        figures: Lesson = document.paper_figures()
        for index, slide in enumerate(figures.slides):
            menu.addAction(
                slide.caption.partition("\n")[0], partial(self._window.player.start, figures, index)
            )

    def _recent(self, menu: QMenu) -> None:
        paths: list[Path] = self._window.settings.recent
        for path in paths:
            menu.addAction(str(path).replace("&", "&&"), partial(self._window.files.open, path))
        if not paths:
            menu.addAction("Nothing yet").setEnabled(False)

    def _copies(self, as_tikz: bool, menu: QMenu) -> None:
        window, state = self._window, self._window.model.state
        tools = [name for name, tool in window.toolbox.windows.items() if tool.isVisible()]
        for view in dict.fromkeys(
            ["circle", "dots", view_of_tab(state.centre), state.right, *tools]
        ):
            if view in TITLES and not (as_tikz and view == "densities"):
                menu.addAction(TITLES[view], partial(window.exporter.copy, view, as_tikz))

    def _follow(self) -> None:
        history = self._window.model.history
        self.actions["Undo"].setEnabled(bool(history.past))
        self.actions["Redo"].setEnabled(bool(history.future))
        for action, ticked in self._ticks:
            action.setChecked(ticked())
