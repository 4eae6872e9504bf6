"""A figure of a long list, with a scroll bar that copes with 10²⁷ items."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollBar, QWidget

from explorer.figures.draw_view import Figure
from explorer.ui.context import Context
from explorer.ui.widgets.controls import row
from explorer.ui.widgets.keyboard_view import KeyboardView, timeless

_MOST_NOTCHES = 100_000


class PagedView(QWidget):
    def __init__(self, context: Context, name: str, figure: Figure) -> None:
        super().__init__()
        self._context = context
        self.view = KeyboardView(context, name, figure, timeless)
        self.bar = QScrollBar()
        self.bar.setAccessibleName(f"Scroll: {name}")
        self.bar.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        policy = self.bar.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.bar.setSizePolicy(policy)
        self.setLayout(row(self.view, self.bar, spacing=0))
        self.bar.actionTriggered.connect(self._act)
        self.view.paged.connect(self._follow, Qt.ConnectionType.QueuedConnection)

    def _follow(self) -> None:
        paging = self.view.scene.paging if self.isVisible() else None
        rows = (paging.last_first - 1) // paging.across if paging else 0
        self.bar.setVisible(rows > 0)
        if paging and rows and not self.bar.isSliderDown():
            notches = min(rows, _MOST_NOTCHES)
            self.bar.setRange(0, notches)
            self.bar.setPageStep(paging.shown // paging.across)
            self.bar.setValue((paging.first - 1) // paging.across * notches // rows)

    def _act(self, number: int) -> None:
        """Steps and pages are exact; only a drag of the handle goes by its coarse notches."""
        paging, kinds = self.view.scene.paging, QScrollBar.SliderAction
        if not paging:
            return
        page = paging.shown // paging.across
        steps = {
            kinds.SliderSingleStepAdd: 1,
            kinds.SliderSingleStepSub: -1,
            kinds.SliderPageStepAdd: page,
            kinds.SliderPageStepSub: -page,
        }
        if rows := steps.get(kinds(number)):
            self.view.scroll_rows(rows)
        else:
            before = (
                (paging.last_first - 1) * self.bar.sliderPosition() // max(self.bar.maximum(), 1)
            )
            self._context.show(first=paging.moved_to(before + 1).first)
