"""What slides borrow from the user, and give back: the layout, and the texts typed in the tabs."""

from dataclasses import replace

from explorer.model.lessons.layout import Layout
from explorer.model.lessons.slides import Slide, opening
from explorer.model.options import Options
from explorer.model.state import State
from explorer.model.views.arrays import SeatsOptions
from explorer.model.views.catalogue import OPTIONS, VIEWS
from explorer.model.views.orders import BijectionOptions

_TYPED = [kind for kind in OPTIONS if kind.typed]


def resting(slide: Slide, state: State, asking: bool = True) -> State:
    """Give a slide's state, with the user's own work kept in the tabs and tools that it hides."""
    shown = [view for view in VIEWS.values() if view.tab_name in (slide.state.centre, slide.tool)]
    hidden = (kind for kind in _TYPED if not any(kind in view.options for view in shown))
    return (opening(slide) if asking else slide.state).with_records(*map(state.options, hidden))


class Loans:
    def __init__(self) -> None:
        self.layout: Layout | None = None
        """The user's own, while slides are showing theirs."""
        self._seats = self._unrolled = False
        """Whether the user had these two pictures, each of which takes the place of F's."""
        self._texts: list[tuple[Options, Options]] = []
        """The user's typed work, each with what the slide put in its place."""

    def borrow(self, mine: State, slides: State) -> None:
        if not self.layout:
            self.layout = Layout.of(mine)
            self._seats = mine.options(SeatsOptions).seats
            self._unrolled = mine.options(BijectionOptions).unrolled
        self._texts = [(mine.options(kind), slides.options(kind)) for kind in _TYPED]

    def return_texts(self, state: State) -> State:
        """Restore each text of the user's that a slide replaced, unless it was edited since."""
        mine = [old for old, new in self._texts if state.options(type(new)).typing == new.typing]
        self._texts = []
        return state.with_records(*mine)

    def return_all(self, state: State) -> State:
        layout, self.layout = self.layout, None
        if layout:
            bijection = replace(state.options(BijectionOptions), unrolled=self._unrolled)
            state = layout.applied_to(state).with_records(SeatsOptions(self._seats), bijection)
        return self.return_texts(state)
