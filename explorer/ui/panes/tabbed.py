"""A pane of tabs that follows the model, and builds each page when it is first opened."""

from collections.abc import Callable, Mapping
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QSizePolicy, QStackedWidget, QTabBar, QWidget

from explorer.model import edits
from explorer.ui.context import Context
from explorer.ui.widgets.controls import Pane, column, row, strip

Builder = Callable[[Context], QWidget]


def _stops(page: QWidget) -> list[QWidget]:
    """List what Tab should visit in a page."""
    inside = [page, *page.findChildren(QWidget)]
    return [
        w
        for w in inside
        if w.focusPolicy() & Qt.FocusPolicy.TabFocus
        and not w.focusProxy()
        and w.window() is page.window()
    ]


class TabbedPane(Pane):
    """Tabs with the same builder share a page."""

    def __init__(
        self,
        context: Context,
        side: str,
        titles: Mapping[str, str],
        builders: Mapping[str, Builder],
    ) -> None:
        super().__init__(f"{side.title()} pane")
        self._context, self._side, self._builders = context, side, builders
        self._names = list(titles)
        self._pages: dict[Builder, QWidget] = {}
        self._presenting = False
        self.bar = QTabBar(drawBase=False, expanding=False)
        self.bar.setAccessibleName(f"{side.title()} tabs")
        for title in titles.values():
            self.bar.addTab(title)
        self._stack = QStackedWidget()
        self._stack.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setLayout(
            column(strip(row(self.bar)), self._stack, margin=5, spacing=2, grow=self._stack)
        )
        self._follow()
        self.bar.currentChanged.connect(self._choose)
        context.model.changed.connect(self._follow)

    @property
    def page(self) -> QWidget:
        return self._pages[self._builders[getattr(self._context.state, self._side)]]

    def present(self, presenting: bool) -> None:
        self._presenting = presenting
        for controls in self.findChildren(QWidget, "controls"):
            controls.setVisible(not presenting)

    def _choose(self, index: int) -> None:
        self._context.model.show(edits.open_tab(self._context.state, self._names[index]))

    def _follow(self) -> None:
        name = getattr(self._context.state, self._side)
        if (builder := self._builders[name]) not in self._pages:
            self._pages[builder] = builder(self._context)
            self._stack.addWidget(self._pages[builder])
            self.present(self._presenting)
            for first, second in pairwise([self.bar, *_stops(self._pages[builder])]):
                QWidget.setTabOrder(first, second)
        page, old, focus = (
            self._pages[builder],
            self._stack.currentWidget(),
            QApplication.focusWidget(),
        )
        leaving = focus is not None and old is not page and self._stack.isAncestorOf(focus)
        self._stack.setCurrentWidget(page)
        if leaving:
            getattr(page, "view", page).setFocus()
        self.bar.setCurrentIndex(self._names.index(name))
