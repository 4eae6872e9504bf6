"""The middle of the window: the three panes, the lesson's bar, the slides and the timeline."""

from PySide6.QtWidgets import QSplitter, QWidget

from explorer.model.views.catalogue import CENTRE_TABS, RIGHT_TABS
from explorer.ui.context import Context
from explorer.ui.lessons.lesson_bar import LessonBar
from explorer.ui.lessons.slide_editor import SlidesPane
from explorer.ui.panes.left import LeftPane
from explorer.ui.panes.tabbed import TabbedPane
from explorer.ui.panes.welcome import Welcome
from explorer.ui.widgets.controls import column, row
from explorer.ui.widgets.playback_bar import Transport


class Workspace(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, model = context, context.model
        self.welcome = Welcome(context)
        self.left = LeftPane(context)
        self.centre = TabbedPane(context, "centre", CENTRE_TABS)
        self.right = TabbedPane(context, "right", RIGHT_TABS)
        self.splitter = QSplitter(childrenCollapsible=False, handleWidth=6)
        self.splitter.addWidget(self.centre)
        self.splitter.addWidget(self.right)
        self.splitter.setSizes([5400, 4600])
        self.slides = SlidesPane(context)
        self.lesson_bar = LessonBar(context)
        self.transport = Transport(
            context.appearance, model.clock, lambda m: f"{m} points", lambda: model.state.word
        )
        model.changed.connect(self.transport.track.refresh)
        self._figures = column(self.splitter, self.lesson_bar, spacing=6, grow=self.splitter)
        self._panes = row(self.left, self._figures, self.slides, spacing=6, grow=self._figures)
        self._whole = column(
            self.welcome, self._panes, self.transport, margin=6, spacing=6, grow=self._panes
        )
        self.setLayout(self._whole)
        model.changed.connect(self._follow)
        self._follow()

    def widen_lesson_bar(self, wide: bool) -> None:
        """Put the caption under all the panes, or leave the left one its full height."""
        for layout in (self._whole, self._figures):
            layout.removeWidget(self.lesson_bar)
        if wide:
            self._whole.insertWidget(2, self.lesson_bar)
        else:
            self._figures.insertWidget(1, self.lesson_bar)

    def _follow(self) -> None:
        """What is closed gives up its room."""
        panes = self._context.state.panes
        self.left.setVisible("left" in panes)
        self.centre.setVisible("centre" in panes)
        self.right.setVisible("right" in panes)
        self.splitter.setVisible("centre" in panes or "right" in panes)
        self._panes.setStretch(1, int(panes != ("left",)))
