"""The sentence that greets a first start, and the button to the first lesson."""

from PySide6.QtCore import Signal

from explorer.model.storage import document
from explorer.ui.context import Context
from explorer.ui.widgets.controls import Button, IconButton, Label, Pane, row, set_role

_SENTENCE = (
    "Seat numbered guests at a round table: see the word of + and − that they spell, "
    "and count the seatings that spell it."
)


class Welcome(Pane):
    dismissed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__("Welcome")
        self._player = context.player
        self.sentence = Label(_SENTENCE, "lead", wrap=True)
        self.start = Button("Start here", "Open the first lesson", self._start)
        set_role(self.start, "main")
        self.close_button = IconButton(context.appearance, "close", "Hide this", self._dismiss)
        parts = (self.sentence, self.start, self.close_button)
        self.setLayout(row(*parts, margin=7, spacing=10, grow=self.sentence))
        self.setContentsMargins(6, 0, 0, 0)
        self.hide()
        context.player.changed.connect(self._follow)

    def _start(self) -> None:
        first, *_ = document.shipped_titles()
        self._player.start(document.shipped_lesson(first))

    def _dismiss(self) -> None:
        self.hide()
        self.dismissed.emit()

    def _follow(self) -> None:
        if self._player.lesson and not self.isHidden():
            self._dismiss()
