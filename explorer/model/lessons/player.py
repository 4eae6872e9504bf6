"""Going through a lesson, with the app staying live inside it."""

from collections.abc import Hashable
from dataclasses import replace

from PySide6.QtCore import Signal

from explorer.model.lessons.layout import Layout
from explorer.model.lessons.loans import Loans, arranged_as, resting
from explorer.model.lessons.slide_player import SlidePlayer
from explorer.model.lessons.slides import Lesson, Slide, returns
from explorer.model.model import Model
from explorer.model.state import State


class LessonPlayer(SlidePlayer):
    opened = Signal()
    """A slide's own view has just been put on the screen."""

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self.loans = Loans()
        self._own = False
        self._revisits = model.history.revisits
        model.changed.connect(self._follow)
        model.changed.connect(self._keep_rules)

    @property
    def own_index(self) -> int | None:
        """The place of the slide shown, if it is one of the user's own."""
        return self.index if self.lesson and self._own else None

    @property
    def at_end(self) -> bool:
        return not self.lesson or self.index == len(self.lesson.slides) - 1

    @property
    def guiding(self) -> bool:
        """Whether a lesson with tasks is being followed, so that other ways to go are noise."""
        slides = self.lesson.slides if self.lesson and not self.editing else ()
        return any(slide.task for slide in slides)

    def start(self, lesson: Lesson, index: int = 0, play: bool = True) -> None:
        """Show a slide, or without `play` open it for editing."""
        self.lesson, self._own, self.editing = lesson, lesson is self._model.deck, not play
        self._open(index)

    def resume(self, lesson: Lesson, index: int, play: bool, own: State) -> None:
        """Take up a slide after a restart, leaving the view as it was if the slide can."""
        model, slide = self._model, lesson.slides[index]
        self.loans.borrow(own, resting(slide, own))
        model.history.record((own, model.deck), self)
        if not slide.state.panes or (play and (slide.task or slide.play_from)):
            self.start(lesson, index, play)
            return
        self.lesson, self._own, self.editing = lesson, lesson is self._model.deck, not play
        self._turn_to(index)
        self._announce()

    def turn(self, direction: int) -> None:
        if self.lesson and 0 <= self.index + direction < len(self.lesson.slides):
            self._open(self.index + direction)

    def end(self) -> None:
        model, slide = self._model, self.slide
        rearranged = slide and arranged_as(slide.state, model.state) != model.state
        if self.editing and rearranged and model.state.panes:
            # What the author has arranged since is their own, and not the slide's.
            self.loans.own = None
        self.lesson, self.editing = None, False
        self._turn_to(self.index)
        if (mine := self.loans.return_all(model.state)) != model.state:
            model.show(mine)
        self._keep_rules()
        self._announce()

    def revise(self, slide: Slide, gesture: Hashable = None) -> None:
        """Replace the user's own slide that is shown, and stay on it."""
        tool = self.slide and self.slide.tool
        self.lesson, self.editing = self._model.deck.replaced(self.index, slide), True
        self._turn_to(self.index)
        self._model.set_deck(self.lesson, gesture)
        self._announce(tool != slide.tool)

    def present(self, presenting: bool) -> None:
        self.presenting, self.picking = presenting, None
        self._model.layout_is_set = presenting or (self.lesson is not None and not self.editing)
        self.changed.emit()

    def _open(self, index: int) -> None:
        model, mine = self._model, self.loans.return_texts(self._model.state)
        slide = self._turn_to(index)
        assert slide is not None
        model.clock.barrier = None
        if mine != model.state:
            model.show(mine)
        rest = resting(slide, mine, asking=not self.editing)
        self.loans.borrow(mine, rest)
        start = rest.moment if slide.play_from is None or self.editing else slide.play_from
        model.background.use_map(None)
        if (shown := replace(rest, moment=start)) != model.state:
            model.load(shown, gesture=self)
        else:
            model.show(shown)
        self._hide_answer()
        if returns(slide) and not self.editing:
            model.clock.play_there_and_back(slide.state.moment)
        else:
            model.clock.play_to(start if self.presenting else rest.moment)
        self.opened.emit()
        self._announce()

    def _follow(self) -> None:
        seen, self._revisits = self._revisits, self._model.history.revisits
        if seen == self._revisits:
            self._follow_deck()
        else:
            self._follow_undo()

    def _follow_deck(self) -> None:
        """Keep up with changes of the user's own slides, as long as they leave this one's order."""
        deck, slide = self._model.deck, self.slide
        if not (slide and self.lesson and self._own) or deck is self.lesson:
            return
        moved_to = next((k for k, other in enumerate(deck.slides) if other is slide), None)
        index = self.index if moved_to is None else moved_to
        stays = moved_to is not None or len(deck.slides) == len(self.lesson.slides)
        if not stays or deck.slides[index].state.order != slide.state.order:
            self.end()
            return
        self.lesson, self.index, now = deck, index, deck.slides[index]
        if replace(now, caption=slide.caption) != slide:
            self._turn_to(index)
        if now.state != slide.state:
            self._model.show(resting(now, self._model.state, asking=not self.editing))
        self._announce(now.tool != slide.tool)

    def _follow_undo(self) -> None:
        """Turn to the slide that Undo or Redo has brought back, or away from one that it took."""
        model, slides = self._model, self._model.deck.slides
        recounted = self.lesson and len(slides) != len(self.lesson.slides)
        taken = recounted and all(slide is not self.slide for slide in slides)
        if taken and self._own and self.editing and slides:
            self.lesson = model.deck
            self._turn_to(min(max(self.index - 1, 0), len(slides) - 1))
            self._announce()
        self._follow_deck()
        orders = [slide.state.order for slide in slides]
        shown, order = self.own_index, model.state.order
        if shown is not None and order in orders and orders[shown] != order:
            self._turn_to(orders.index(order))
            model.show(Layout.of(slides[self.index].state).applied_to(model.state))
            self._announce()
