"""Going through a lesson, with the app staying live inside it."""

from collections.abc import Callable, Hashable
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from explorer.model import edits, gestures
from explorer.model.layers import PANES
from explorer.model.lessons import tasks
from explorer.model.lessons.layout import Layout, within_question
from explorer.model.lessons.loans import Loans, resting
from explorer.model.lessons.slides import Lesson, Slide, opening, returns
from explorer.model.lessons.solutions import solve
from explorer.model.lessons.tasks import CLICKED, EDITED, Judgement, Task
from explorer.model.model import Model
from explorer.model.targets import ArrayCell, Dot, Point, Target

__all__ = ["LessonPlayer", "opening"]


class LessonPlayer(QObject):
    changed = Signal()
    opened = Signal()
    """A slide's own view has just been put on the screen."""
    held_back = Signal()
    """A change of view was undone, since it could have shown the answer."""
    tool_wanted = Signal(str)

    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self._model = model
        self.lesson: Lesson | None = None
        self.index = 0
        self.editing = False
        """Whether slides are shown to their author: at rest, and with their tasks not set."""
        self.presenting = False
        """Whether a slide that plays waits at its start for a press."""
        self.judgement: Judgement | None = None
        self.hinted = False
        self.chosen: set[int] = set()
        """The places of the answers that were tried."""
        self.picking: Callable[[Target], None] | None = None
        """Takes the next click in a figure, in place of what the click would do."""
        self.loans = Loans()
        self._own = False
        self._revisits = model.history.revisits
        model.edited.connect(self._judge_edit)
        model.changed.connect(self._follow_deck)
        model.changed.connect(self._follow_undo)
        model.changed.connect(self._keep_rules)

    @property
    def slide(self) -> Slide | None:
        return self.lesson.slides[self.index] if self.lesson else None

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

    @property
    def solved(self) -> bool:
        return bool(self.judgement and self.judgement.right)

    @property
    def waiting(self) -> bool:
        """Whether the slide has a task that is not yet done."""
        return self._asked is not None

    def start(self, lesson: Lesson, index: int = 0, play: bool = True) -> None:
        """Show a slide, or without `play` open it for editing."""
        self.lesson, self._own, self.editing = lesson, lesson is self._model.deck, not play
        self._open(index)

    def resume(self, lesson: Lesson, index: int, play: bool, own_layout: Layout) -> None:
        """Take up a slide after a restart, leaving the view as it was if the slide can."""
        self.loans.layout, slide = own_layout, lesson.slides[index]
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
        rearranged = slide and Layout.of(slide.state) != Layout.of(model.state)
        if self.editing and rearranged and model.state.panes:
            # What the author has arranged since is their own, and not the slide's.
            self.loans.layout = None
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

    def come_to_rest(self) -> None:
        """Go to the picture with which a slide that plays ends."""
        if self.slide and self.slide.play_from is not None and not self.solved:
            self._model.clock.seek(opening(self.slide).moment)

    def pick(self, take: Callable[[Target], None] | None) -> None:
        self.picking = take
        self.changed.emit()

    def activate(self, target: Target) -> None:
        """Take a click as the answer to the task, if it can be one, and else as any click."""
        model, slide, task = self._model, self.slide, self._asked
        if self.picking:
            self.picking(target)
        elif slide and task and isinstance(target, CLICKED.get(task.kind, ())):
            self._conclude(tasks.judge_click(slide.state, target))
        else:
            gestures.activate(model, target)
            selects = task and task.kind == "select" and isinstance(target, Point | Dot)
            if task and selects and len(model.state.selection) >= (len(task.numbers) or 3):
                self._conclude(tasks.judge_selection(task, model.state))

    def choose(self, place: int) -> None:
        if (task := self._asked) and task.kind == "choice":
            self.chosen.add(place)
            self._conclude(tasks.judge_choice(task, place))

    def help(self) -> None:
        """Give the hint, and the answer if the hint was given already."""
        if self.hinted:
            self.reveal()
        elif self.waiting:
            self.hinted, self.judgement = True, None
            self.changed.emit()

    def reveal(self) -> None:
        model, slide, task = self._model, self.slide, self._asked
        if not (slide and task):
            return
        start = Layout.of(model.state).applied_to(resting(slide, model.state, asking=False))
        state, judgement = solve(task, start)
        self._conclude(judgement)
        if task.kind in EDITED:
            model.edit(state, gesture=self)
        elif task.kind == "select":
            model.show(state)

    def ask_again(self) -> None:
        """Take back the answer."""
        if slide := self.slide:
            self._turn_to(self.index)
            self._back_to_question(slide)
            self._announce(tool=False)

    @property
    def _asked(self) -> Task | None:
        return self.slide.task if self.slide and not (self.editing or self.solved) else None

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

    def _turn_to(self, index: int) -> Slide | None:
        self.index, self.judgement, self.hinted, self.picking = index, None, False, None
        self.chosen = set()
        slide = self.slide
        self._model.highlight = slide.highlight if slide else None
        self._model.layout_is_set = self.presenting or (slide is not None and not self.editing)
        self._hide_answer()
        return slide

    def _hide_answer(self) -> None:
        """While a task waits, tell the figures, and close the timeline beyond the question."""
        model, slide, task = self._model, self.slide, self._asked
        model.quiz = task.kind if task else ""
        model.clock.barrier = None
        if slide and task and task.kind not in EDITED:
            ahead = 0 if task.kind == "slice" else slide.play_from or 0
            model.clock.barrier = max(opening(slide).moment, ahead)

    def _keep_rules(self) -> None:
        """Only a slide does without panes, and no change of view gets round a question."""
        model, slide = self._model, self.slide
        state = model.state
        if not slide and not state.panes:
            model.show(edits.reveal(state, *PANES))
        elif slide and model.clock.barrier and state.order == slide.state.order:
            allowed = within_question(slide, state, model.clock.barrier, self.presenting)
            if allowed != state:
                model.show(allowed)
                self.held_back.emit()

    def _announce(self, tool: bool = True) -> None:
        self._model.redrawn.emit()
        self.changed.emit()
        if tool:
            self.tool_wanted.emit((self.slide and self.slide.tool) or "")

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
        """Turn to the slide whose order Undo or Redo has brought back."""
        model = self._model
        if self._revisits == model.history.revisits:
            return
        self._revisits = model.history.revisits
        orders = [slide.state.order for slide in model.deck.slides]
        shown, order = self.own_index, model.state.order
        if shown is not None and order in orders and orders[shown] != order:
            self._turn_to(orders.index(order))
            model.show(Layout.of(model.deck.slides[self.index].state).applied_to(model.state))
            self._announce()

    def _judge_edit(self) -> None:
        slide, task = self.slide, self._asked
        if slide and task and task.kind in EDITED:
            self._conclude(tasks.judge_order(task, slide.state, self._model.state.order))
        elif task:
            self._conclude(
                Judgement(False, "The question is about this order, so it is back.", True)
            )

    def _conclude(self, judgement: Judgement) -> None:
        model, slide = self._model, self.slide
        assert slide is not None and slide.task is not None
        self.judgement = judgement
        self._hide_answer()
        if judgement.start_again:
            self._back_to_question(slide)
        elif judgement.right and slide.task.kind in CLICKED:
            model.clock.play_to(slide.state.moment)
            if slide.task.kind == "cell":
                model.highlight = ArrayCell(tasks.wanted_cell(slide.state))
        elif judgement.right and slide.task.kind == "choice":
            self.chosen.add(int(slide.task.goal) - 1)
        self._announce(tool=False)

    def _back_to_question(self, slide: Slide) -> None:
        model = self._model
        model.clock.pause()
        question = resting(slide, model.state)
        model.show(replace(question, panes=model.state.panes))
