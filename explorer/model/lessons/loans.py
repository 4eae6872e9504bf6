"""What slides borrow from the user, and give back: the layout, and the texts typed in the tabs."""

from explorer.model.lessons.layout import Layout
from explorer.model.lessons.slides import Slide, opening
from explorer.model.options import Options
from explorer.model.state import State
from explorer.model.views.catalogue import OPTIONS, VIEWS

_TYPED = [kind for kind in OPTIONS if kind.typed]


def resting(slide: Slide, state: State, asking: bool = True) -> State:
    """Give a slide's state, with the user's own work kept in the tabs and tools that it hides."""
    shown = [view for view in VIEWS.values() if view.tab_name in (slide.state.centre, slide.tool)]
    hidden = (kind for kind in _TYPED if not any(kind in view.options for view in shown))
    return (opening(slide) if asking else slide.state).with_records(*map(state.options, hidden))


class Loans:
    def __init__(self) -> None:
        self.look: State | None = None
        """The user's own way of looking, on a blank state, while slides are showing theirs."""
        self._texts: list[tuple[Options, Options]] = []
        """The user's typed work, each with what the slide put in its place."""

    @property
    def layout(self) -> Layout | None:
        return Layout.of(self.look) if self.look else None

    def borrow(self, mine: State, slides: State) -> None:
        self.look = self.look or _looking_as(mine, State())
        self._texts = [(mine.options(kind), slides.options(kind)) for kind in _TYPED]

    def return_texts(self, state: State) -> State:
        """Restore each text of the user's that a slide replaced, unless it was edited since."""
        mine = [old for old, new in self._texts if state.options(type(new)).typing == new.typing]
        self._texts = []
        return state.with_records(*mine)

    def return_all(self, state: State) -> State:
        look, self.look = self.look, None
        return self.return_texts(_looking_as(look, state) if look else state)


def _looking_as(look: State, state: State) -> State:
    for kind in OPTIONS:
        lent = {name: getattr(look.options(kind), name) for name in kind.lent}
        state = state.with_options(kind, **lent)
    return Layout.of(look).applied_to(state)
