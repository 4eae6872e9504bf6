"""The user's own slides: add the current view, caption it, reorder and delete."""

from dataclasses import replace

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QCheckBox, QLineEdit, QListWidget, QPlainTextEdit

from explorer.core import limits
from explorer.core.notation.writing import short_word
from explorer.model.lessons.slides import Lesson, Slide
from explorer.model.state import State
from explorer.ui.context import Context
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


@guarded
class SlidesPane(Pane):
    toggled = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__("Your slides")
        self._context, self._model, look = context, context.model, context.appearance
        self._shown: Lesson | None = None
        self.title = named(
            QLineEdit(placeholderText="Title", maxLength=limits.CAPTION.most), "Title"
        )
        self.slides = named(QListWidget(), "Slides")
        self.slides.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.caption = named(QPlainTextEdit(tabChangesFocus=True), "Caption")
        self.caption.setPlaceholderText("Caption. Put formulas between $ signs.")
        self.message = Label(role="bad", wrap=True)
        self.plays = named(QCheckBox("Play from 2 points"), "Play the slide from 2 points")
        self.add = Button(
            "Add this view", "Add the current view as a slide (Ctrl+M)", self.add_view
        )
        self.retake = Button(
            "Retake", "Replace the slide's view with the current one", self._retake
        )
        self.up = IconButton(look, "up", "Move the slide up", lambda: self._move(-1))
        self.down = IconButton(look, "down", "Move the slide down", lambda: self._move(1))
        self.delete = Button("Delete", "Delete the slide", self.delete_slide)
        self.play = Button("Play the lesson", "Play your slides from the first", self.start)
        set_role(self.add, "main")
        head = row(
            Label("Your slides", "heading"),
            None,
            IconButton(look, "close", "Hide your slides", self.hide),
        )
        tools = row(self.up, self.down, self.retake, self.delete, spacing=3)
        parts = (
            head,
            self.title,
            self.add,
            self.slides,
            tools,
            self.caption,
            self.message,
            self.plays,
            self.play,
        )
        self.setLayout(column(*parts, margin=8, grow=self.slides))
        self.title.textEdited.connect(
            lambda text: self._set(replace(self._model.deck, title=text), "title")
        )
        self.slides.currentRowChanged.connect(self._open)
        self.slides.clicked.connect(lambda index: self._open(index.row()))
        self.caption.textChanged.connect(self._type)
        self.plays.clicked.connect(
            lambda: self._change(play_from=2 if self.plays.isChecked() else None)
        )
        for box in (self.title, self.caption):
            UndoKeys(box)
        self._model.changed.connect(self._follow)
        context.player.changed.connect(self._follow_course)
        look.changed.connect(self._fit)
        self._follow()

    def add_view(self) -> None:
        index = self.slides.currentRow() + 1 if self._slide else self.slides.count()
        self.show()
        if self._context.attempt(
            lambda: self._set(self._model.deck.inserted(index, Slide(self._view())))
        ):
            self._open(index)
            self.caption.setFocus()

    def start(self) -> None:
        if self._model.deck.slides:
            self.window().setFocus()
            self._context.player.start(self._model.deck)
        else:
            self._context.tell("You have no slides yet. Add the current view with Ctrl+M.")

    def showEvent(self, _event: object) -> None:
        self.toggled.emit()

    def hideEvent(self, _event: object) -> None:
        # Qt would pass the focus to some button, which Space would then press.
        QTimer.singleShot(0, self, self._context.window.setFocus)
        self.toggled.emit()

    @property
    def _slide(self) -> Slide | None:
        slides, index = self._model.deck.slides, self.slides.currentRow()
        return slides[index] if 0 <= index < len(slides) else None

    def _view(self) -> State:
        return replace(self._model.state, counterexample=None)

    def _set(self, deck: Lesson, gesture: object = None) -> None:
        self._model.set_deck(deck, gesture)

    def _change(self, gesture: object = None, **changes: object) -> None:
        if slide := self._slide:
            changed = replace(slide, **changes)  # type: ignore[arg-type]
            self._set(self._model.deck.replaced(self.slides.currentRow(), changed), gesture)

    def _type(self) -> None:
        """Take each letter at once, so the box never shows text that Save would leave out."""
        text = self.caption.toPlainText()
        if limits.CAPTION.allows(len(text)):
            self.message.hide()
            self._change(("caption", self.slides.currentRow()), caption=text)
            return
        cursor = self.caption.textCursor()
        from_end = self.caption.document().characterCount() - cursor.position()
        self._select(self.slides.currentRow())
        cursor.setPosition(max(0, self.caption.document().characterCount() - from_end))
        self.caption.setTextCursor(cursor)
        self.message.setText(f"That was not added. {limits.CAPTION.refusal(len(text))}")
        self.message.show()

    def _retake(self) -> None:
        self._change(
            state=self._view(),
            task=None,
            highlight=None,
            play_from=2 if self.plays.isChecked() else None,
        )

    def _move(self, by: int) -> None:
        index = self.slides.currentRow()
        self._set(self._model.deck.moved(index, index + by))
        self._select(index + by)

    def delete_slide(self) -> None:
        if self._slide:
            self._set(self._model.deck.without(self.slides.currentRow()))

    def _open(self, index: int) -> None:
        self._select(index)
        if self._slide:
            self._context.player.start(self._model.deck, index, play=False)

    def _select(self, index: int) -> None:
        for widget in (self.slides, self.caption):
            widget.blockSignals(True)
        self.slides.setCurrentRow(index)
        slide = self._slide
        if self.caption.toPlainText() != (text := slide.caption if slide else ""):
            self.caption.setPlainText(text)
        for widget in (self.slides, self.caption):
            widget.blockSignals(False)
        self.message.hide()
        self.plays.setChecked(bool(slide and slide.play_from))
        for control in (self.caption, self.plays, self.retake, self.delete):
            control.setEnabled(slide is not None)
        self.play.setEnabled(self.slides.count() > 0)
        self.up.setEnabled(index > 0)
        self.down.setEnabled(0 <= index < self.slides.count() - 1)

    def _follow(self) -> None:
        deck, index = self._model.deck, self.slides.currentRow()
        if deck is self._shown:
            return
        was = self._shown.slides[index : index + 1] if self._shown else ()
        index = next((k for k, slide in enumerate(deck.slides) if was and slide is was[0]), index)
        old = {id(slide) for slide in self._shown.slides} if self._shown else set()
        if old.isdisjoint(map(id, deck.slides)):
            index = self._slide_in_view(index)
        self._shown = deck
        if self.title.text() != deck.title:
            self.title.setText(deck.title)
        self.slides.blockSignals(True)
        self.slides.clear()
        for number, slide in enumerate(deck.slides, 1):
            words = " ".join(slide.caption[:60].split()) or f"w = {short_word(slide.state.word)}"
            self.slides.addItem(f"{number}. {words}")
        self._select(min(max(index, 0), len(deck.slides) - 1))
        self._follow_course()

    def _slide_in_view(self, usual: int) -> int:
        """Find the slide that is on the screen, among slides that were just opened or restored."""
        view = self._view()
        likeness = {
            index: (slide.state == view, index == usual)
            for index, slide in enumerate(self._model.deck.slides)
            if slide.state.order == view.order
        }
        return max(likeness, key=likeness.__getitem__, default=usual)

    def _follow_course(self) -> None:
        """Select the slide that is shown, and none while it is of another lesson."""
        self._follow()
        player = self._context.player
        if player.lesson:
            index = -1 if player.own_index is None else player.own_index
            if index != self.slides.currentRow():
                self._select(index)

    def _fit(self) -> None:
        self.setFixedWidth(self._context.appearance.px(226))
        self.caption.setMaximumHeight(self._context.appearance.px(130))
