"""Going through a lesson, with the app staying live inside it."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from explorer.model import gestures
from explorer.model.lessons.slides import Lesson, Slide
from explorer.model.lessons.tasks import CLICKED, Judgement, judge_click, judge_order
from explorer.model.model import Model
from explorer.model.options import Options
from explorer.model.state import State
from explorer.model.step_timing import SLICES_SHOWN
from explorer.model.targets import Target
from explorer.model.views.catalogue import OPTIONS, VIEWS

_TYPED = [kind for kind in OPTIONS if kind.typed]


def opening(slide: Slide) -> State:
    """Give the state at which a slide comes to rest before its task is done."""
    if slide.task and slide.task.kind == "slice":
        return replace(slide.state, moment=slide.state.step - 1 + SLICES_SHOWN)
    return slide.state


def _resting(slide: Slide, state: State) -> State:
    """Give a slide's state, with the user's own work kept in the tabs and tools that it hides."""
    shown = [view for view in VIEWS.values() if view.tab_name in (slide.state.centre, slide.tool)]
    hidden = (kind for kind in _TYPED if not any(kind in view.options for view in shown))
    return opening(slide).with_records(*map(state.options, hidden))


class LessonPlayer(QObject):
    changed = Signal()
    tool_wanted = Signal(str)

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self._model = model
        self.lesson: Lesson | None = None
        self.index = 0
        self.judgement: Judgement | None = None
        self._own = False
        self._lent: list[tuple[Options, Options]] = []
        """The user's typed work, each with what the slide put in its place."""
        self._revisits = model.history.revisits
        model.edited.connect(self._judge_edit)
        model.changed.connect(self._follow_deck)
        model.changed.connect(self._follow_undo)

    @property
    def slide(self) -> Slide | None:
        return self.lesson.slides[self.index] if self.lesson else None

    @property
    def own_index(self) -> int | None:
        """The place of the slide shown, if it is one of the user's own."""
        return self.index if self.lesson and self._own else None

    @property
    def waiting(self) -> bool:
        """Whether the slide has a task that is not yet done."""
        return bool(
            self.slide and self.slide.task and not (self.judgement and self.judgement.right)
        )

    def start(self, lesson: Lesson, index: int = 0, play: bool = True) -> None:
        self.lesson, self._own = lesson, lesson is self._model.deck
        self._open(index, play)

    def turn(self, direction: int) -> None:
        if self.lesson and 0 <= self.index + direction < len(self.lesson.slides):
            self._open(self.index + direction)

    def end(self) -> None:
        self.lesson, self.judgement = None, None
        self._give_back()
        self._model.quiz, self._model.highlight = "", None
        self._model.layout_is_set = False
        self._model.redrawn.emit()
        self.changed.emit()
        self.tool_wanted.emit("")

    def activate(self, target: Target) -> None:
        """Take a click as the answer to the task, if it can be one, and else as any click."""
        slide = self.slide
        if not (slide and slide.task and isinstance(target, CLICKED.get(self._model.quiz, ()))):
            gestures.activate(self._model, target)
            return
        self._conclude(judge_click(slide.state, target))
        if not self.waiting:
            self._model.clock.play_to(slide.state.moment)

    def _open(self, index: int, play: bool = True) -> None:
        slide, model = self._turn_to(index), self._model
        self._give_back()
        rest = _resting(slide, model.state)
        self._lent = [(model.state.options(kind), rest.options(kind)) for kind in _TYPED]
        start = rest.moment if slide.play_from is None or not play else slide.play_from
        model.background.use_map(None)
        if (shown := replace(rest, moment=start)) != model.state:
            model.load(shown, gesture=self)
        else:
            model.show(shown)
        model.clock.play_to(rest.moment)
        self.changed.emit()
        self.tool_wanted.emit(slide.tool or "")

    def _give_back(self) -> None:
        """Restore each text of the user's that a slide replaced, unless it was edited since."""
        state = self._model.state
        mine = [old for old, new in self._lent if state.options(type(new)).typing == new.typing]
        self._lent = []
        if (restored := state.with_records(*mine)) != state:
            self._model.show(restored)

    def _follow_deck(self) -> None:
        """Keep up with edits of the user's own slides, as long as they leave this one's view."""
        deck, slide = self._model.deck, self.slide
        if slide and self._own and deck is not self.lesson:
            moved_to = next((k for k, other in enumerate(deck.slides) if other is slide), None)
            index = self.index if moved_to is None else moved_to
            kept = deck.slides[index : index + 1]
            if kept and replace(kept[0], caption=slide.caption, play_from=slide.play_from) == slide:
                self.lesson, self.index = deck, index
                self.changed.emit()
            else:
                self.end()

    def _follow_undo(self) -> None:
        """Turn to the slide whose order Undo or Redo has brought back."""
        model = self._model
        if self._revisits == model.history.revisits:
            return
        self._revisits = model.history.revisits
        orders = [slide.state.order for slide in model.deck.slides]
        shown, order = self.own_index, model.state.order
        if shown is not None and order in orders and orders[shown] != order:
            slide = self._turn_to(orders.index(order))
            model.redrawn.emit()
            self.changed.emit()
            self.tool_wanted.emit(slide.tool or "")

    def _turn_to(self, index: int) -> Slide:
        self.index, self.judgement = index, None
        slide = self.slide
        assert slide is not None
        self._model.highlight = slide.highlight
        self._model.layout_is_set = True
        self._model.quiz = slide.task.kind if slide.task else ""
        return slide

    def _judge_edit(self) -> None:
        slide = self.slide
        if not (slide and slide.task and self.waiting):
            return
        if slide.task.kind in CLICKED:
            judgement = Judgement(False, "The question is about this order, so it is back.", True)
        else:
            judgement = judge_order(slide.task, slide.state, self._model.state.order)
        self._conclude(judgement)
        if judgement.start_again:
            self._model.clock.pause()
            self._model.show(_resting(slide, self._model.state))

    def _conclude(self, judgement: Judgement) -> None:
        self.judgement = judgement
        if judgement.right:
            self._model.quiz = ""
        self._model.redrawn.emit()
        self.changed.emit()
