"""The middle of the window: the three panes, the lesson's bar, the slides and the timeline."""

from PySide6.QtWidgets import QSplitter, QWidget

from explorer.model.views.catalogue import CENTRE_TABS, RIGHT_TABS
from explorer.ui.context import Context
from explorer.ui.lessons.lesson_bar import LessonBar
from explorer.ui.lessons.slide_editor import SlidesPane
from explorer.ui.panes.left import LeftPane
from explorer.ui.panes.tabbed import TabbedPane
from explorer.ui.widgets.controls import column, row
from explorer.ui.widgets.playback_bar import Transport


class Workspace(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        model = context.model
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
        self._whole = column(self._panes, self.transport, margin=6, spacing=6, grow=self._panes)
        self.setLayout(self._whole)

    def widen_lesson_bar(self, wide: bool) -> None:
        """Put the caption under all the panes, or leave the left one its full height."""
        for layout in (self._whole, self._figures):
            layout.removeWidget(self.lesson_bar)
        (self._whole if wide else self._figures).insertWidget(1, self.lesson_bar)
        self._panes.setStretch(1, int(self.splitter.isVisibleTo(self)))
