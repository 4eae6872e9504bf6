"""The user's own slides: their list, and under it the pages that edit the selected one."""

from collections.abc import Hashable
from dataclasses import replace

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QLineEdit, QStackedWidget, QTabBar

from explorer.core import limits
from explorer.model.layers import PANES
from explorer.model.lessons.fitting import retaken
from explorer.model.lessons.loans import resting
from explorer.model.lessons.slides import Slide
from explorer.model.state import State
from explorer.model.views.statistics import StatisticsOptions, has_a_bar
from explorer.ui.context import Context
from explorer.ui.lessons.caption_page import CaptionPage
from explorer.ui.lessons.figure_page import FigurePage
from explorer.ui.lessons.slide_list import SlideList
from explorer.ui.lessons.task_page import TaskPage
from explorer.ui.widgets.controls import (
    Button,
    IconButton,
    Label,
    Pane,
    column,
    named,
    row,
    set_role,
)
from explorer.ui.widgets.exception_guard import guarded
from explorer.ui.widgets.undo_keys import UndoKeys

_UNTAKEN = "The view is not this slide’s. Retake puts it here, and Add this view on a new one."
_NO_CODE = "A slide cannot hold your own {}, and shows a built-in one. Export the view instead."
_EXTRAS = {"task": "task", "highlight": "highlight", "play_from": "starting moment"}


@guarded
class SlidesPane(Pane):
    toggled = Signal()
    talk_wanted = Signal()

    def __init__(self, context: Context, width: int) -> None:
        super().__init__("Your slides")
        self._width = width
        self._context, self._model, self._player = context, context.model, context.player
        look = context.appearance
        self.title = named(
            QLineEdit(placeholderText="Title", maxLength=limits.CAPTION.most), "Title"
        )
        self.slides = named(SlideList(look), "Slides")
        self.add = Button("Add this view", "Add this view as a slide (Ctrl+M)", self.add_view)
        self.text = Button("Add text", "Add a slide of text alone", self.add_text)
        self.retake = Button("Retake", "Give the slide the view that is on show", self._retake)
        self.up = IconButton(look, "up", "Move the slide up", lambda: self._move(-1))
        self.down = IconButton(look, "down", "Move the slide down", lambda: self._move(1))
        self.delete = Button("Delete", "Delete the slide", self.delete_slide)
        self.play = Button("Try", "Play your slides here, as a lesson (F6)", self.start)
        self.present = Button("Present", "Present your slides (F5)", self.talk_wanted.emit)
        self.close_button = IconButton(look, "close", "Hide your slides", self.toggle, 12)
        self.untaken = Label(_UNTAKEN, "due", wrap=True)
        set_role(self.add, "main")
        set_role(self.close_button, "quiet")
        self.caption_page = CaptionPage(self)
        self.figure_page = FigurePage(context, self)
        self.task_page = TaskPage(context, self)
        self.caption, self.message = self.caption_page.box, self.caption_page.message
        self.tabs = named(QTabBar(drawBase=False), "Parts of the slide")
        self._pages = QStackedWidget()
        self._lay_out()
        self.title.textEdited.connect(
            lambda text: self._model.set_deck(replace(self._model.deck, title=text), "title")
        )
        UndoKeys(self.title)
        self.tabs.currentChanged.connect(self._show_page)
        self.slides.currentRowChanged.connect(self._open)
        self.slides.clicked.connect(lambda index: self._open(index.row()))
        self._model.changed.connect(self._follow)
        self._player.changed.connect(self._follow_player)
        look.changed.connect(self._fit)
        self._fit()
        self._follow_player()

    @property
    def slide(self) -> Slide | None:
        slides, index = self._model.deck.slides, self.slides.currentRow()
        return slides[index] if 0 <= index < len(slides) else None

    def revise(self, slide: Slide, gesture: Hashable = None) -> None:
        index = self.slides.currentRow()
        gesture = gesture and (gesture, index)
        if self._is_up:
            self._player.revise(slide, gesture)
        else:
            self._model.set_deck(self._model.deck.replaced(index, slide), gesture)

    def bring_up(self) -> None:
        if not self._is_up:
            self._open(self.slides.currentRow())

    def toggle(self) -> None:
        if self._player.presenting:
            return
        self.setHidden(self.isVisible())
        if self.isHidden() and self._player.editing:
            self._player.end()

    def add_view(self) -> None:
        view, mine = self._view(), self._player.loans.own
        self._add(replace(view, panes=view.panes or (mine and mine.panes) or tuple(PANES)))

    def add_text(self) -> None:
        self._add(replace(self._view(), panes=()))

    def start(self) -> None:
        if self._model.deck.slides:
            self.window().setFocus()
            self._player.start(self._model.deck)
        else:
            self._context.tell("You have no slides yet. Add the current view with Ctrl+M.")

    def delete_slide(self) -> None:
        if self.slide:
            was_up = self._is_up
            # Deleting, and opening the neighbour, are one step of undo.
            self._model.history.end_gesture()
            self._model.set_deck(self._model.deck.without(self.slides.currentRow()), self._player)
            if was_up:
                self.bring_up()

    def showEvent(self, _event: object) -> None:
        self._mark_retake()
        self.toggled.emit()

    def hideEvent(self, _event: object) -> None:
        # Qt would pass the focus to some button, which Space would then press.
        QTimer.singleShot(0, self, self._context.window.setFocus)
        self.toggled.emit()

    @property
    def _is_up(self) -> bool:
        return self._player.editing and self._player.own_index == self.slides.currentRow()

    def _lay_out(self) -> None:
        pages = {"Caption": self.caption_page, "Figure": self.figure_page, "Task": self.task_page}
        for title, page in pages.items():
            self.tabs.addTab(title)
            self._pages.addWidget(page)
        listing = column(self.slides, self.untaken, grow=self.slides)
        parts = (
            row(Label("Your slides", "heading"), None, self.close_button),
            self.title,
            row(self.add, self.text, spacing=3),
            listing,
            row(self.up, self.down, self.retake, self.delete, spacing=3),
            self.tabs,
            self._pages,
            row(self.play, self.present, spacing=3),
        )
        layout = column(*parts, margin=8, grow=listing)
        # LaTeX is long, so the caption shares what a tall window has to spare.
        layout.setStretchFactor(self._pages, 1)
        self.setLayout(layout)

    def _show_page(self, index: int) -> None:
        # Qt would hand the focus to the page's first control, which Space would then press.
        if self._pages.isAncestorOf(self.focusWidget() or self):
            self.window().setFocus()
        self._pages.setCurrentIndex(index)

    def _view(self) -> State:
        return replace(self._model.settled, counterexample=None)

    def _for_a_slide(self, view: State) -> State:
        """Leave out the user's own code, which no file may name, and say so if it was on show."""
        centre, right = (view.shows(pane) and getattr(view, pane) for pane in ("centre", "right"))
        own = "map" if self._model.background.user_map and centre == "check" else ""
        if view.options(StatisticsOptions).own is not None:
            if right == "statistics" or (centre == "gallery" and has_a_bar(view)):
                own = "statistic"
            view = view.with_options(StatisticsOptions, own=None, bar=None)
        if own:
            self._context.tell(_NO_CODE.format(own))
        return view

    def _add(self, state: State) -> None:
        if self._player.presenting:
            self._context.tell("Leave presenter mode with Escape to add a slide.")
            return
        index = self.slides.currentRow() + 1 if self.slide else self.slides.count()
        self.show()
        slide = Slide(self._for_a_slide(state))
        if self._context.attempt(
            lambda: self._model.set_deck(self._model.deck.inserted(index, slide))
        ):
            self._open(index)
            self.tabs.setCurrentIndex(0)
            self.caption.setFocus()

    def _retake(self) -> None:
        if old := self.slide:
            view = self._for_a_slide(self._view())
            # The moment at which a question waits is not the slide's own.
            if self._player.waiting and view.moment == self._model.clock.barrier:
                view = replace(view, moment=old.state.moment)
            new = retaken(old, view)
            self.revise(new)
            self.bring_up()
            lost = [name for key, name in _EXTRAS.items() if getattr(old, key) != getattr(new, key)]
            if lost:
                self._context.tell(f"Retaken without its {' and '.join(lost)}, which did not fit.")

    def _move(self, by: int) -> None:
        index = self.slides.currentRow()
        self._model.set_deck(self._model.deck.moved(index, index + by))
        self._select(index + by)

    def _open(self, index: int) -> None:
        self._select(index)
        if self.slide:
            self._player.start(self._model.deck, index, play=False)

    def _select(self, index: int) -> None:
        self.slides.blockSignals(True)
        self.slides.setCurrentRow(index)
        self.slides.blockSignals(False)
        slide = self.slide
        for page in (self.caption_page, self.figure_page, self.task_page):
            page.follow(slide or Slide(State()))
        for control in (self._pages, self.tabs, self.retake, self.delete):
            control.setEnabled(slide is not None)
        for button in (self.play, self.present):
            button.setEnabled(self.slides.count() > 0)
        self.up.setEnabled(index > 0)
        self.down.setEnabled(0 <= index < self.slides.count() - 1)
        self._mark_retake()

    def _mark_retake(self) -> None:
        """Draw the eye to Retake while the view is no longer the slide's."""
        if self.isHidden():
            return
        slide, view = self.slide, self._view()
        editable = self._is_up or not self._player.lesson
        differs = slide and editable and resting(slide, view, asking=False) != view
        set_role(self.retake, "due" if differs and self._is_up else "")
        self.untaken.setVisible(bool(differs))

    def _follow(self) -> None:
        deck = self._model.deck
        if deck is self.slides.deck:
            self._mark_retake()
            return
        if self.title.text() != deck.title:
            self.title.setText(deck.title)
        self._select(self.slides.fill(deck, self._view()))
        self._follow_player()

    def _follow_player(self) -> None:
        """Select the slide that is shown, and none while it is of another lesson."""
        self._follow()
        player, index = self._player, self.slides.currentRow()
        if player.lesson:
            index = -1 if player.own_index is None else player.own_index
        self._select(index)

    def _fit(self) -> None:
        self.setFixedWidth(self._context.appearance.px(self._width))
        self._pages.setMinimumHeight(self._context.appearance.px(176))
