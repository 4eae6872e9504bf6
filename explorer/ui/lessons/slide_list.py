"""The list of the user's slides, which keeps its place as they change."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QSizePolicy

from explorer.core.notation.writing import short_word
from explorer.model.lessons.slides import Lesson, Slide
from explorer.model.state import State


class SlideList(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        self.deck: Lesson | None = None
        """The slides that are listed."""
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def fill(self, deck: Lesson, view: State) -> int:
        """List these slides instead, and give the row that should now be selected."""
        old, index = self.deck.slides if self.deck else (), self.currentRow()
        was = old[index : index + 1]
        index = next((k for k, slide in enumerate(deck.slides) if was and slide is was[0]), index)
        if set(map(id, old)).isdisjoint(map(id, deck.slides)):
            index = _slide_in_view(deck, view, index)
        self.deck = deck
        self.blockSignals(True)
        self.clear()
        self.addItems([f"{number}. {_name(slide)}" for number, slide in enumerate(deck.slides, 1)])
        self.blockSignals(False)
        return min(max(index, 0), len(deck.slides) - 1)


def _name(slide: Slide) -> str:
    untitled = f"w = {short_word(slide.state.word)}" if slide.state.panes else "Text"
    return " ".join(slide.caption.strip().partition("\n")[0][:60].split()) or untitled


def _slide_in_view(deck: Lesson, view: State, usual: int) -> int:
    """Find the slide that is on the screen, among slides that were just opened or restored."""
    likeness = {
        index: (slide.state == view, index == usual)
        for index, slide in enumerate(deck.slides)
        if slide.state.order == view.order
    }
    return max(likeness, key=likeness.__getitem__, default=usual)
