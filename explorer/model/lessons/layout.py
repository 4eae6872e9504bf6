"""How the window is arranged, apart from what it shows: a slide's layout, or the user's own."""

from dataclasses import replace
from typing import NamedTuple, Self

from explorer.model.camera import Camera
from explorer.model.lessons.slides import Slide
from explorer.model.state import State
from explorer.model.views.orders import BijectionOptions


class Layout(NamedTuple):
    panes: tuple[str, ...]
    hidden: frozenset[str]
    centre: str
    right: str

    @classmethod
    def of(cls, state: State) -> Self:
        return cls(state.panes, state.hidden, state.centre, state.right)

    def applied_to(self, state: State) -> State:
        return replace(
            state,
            **self._asdict(),
            first=state.first if self.centre == state.centre else None,
            camera=state.camera if self.right == state.right else Camera(),
        )


def within_question(slide: Slide, state: State, last_moment: float, any_pane: bool) -> State:
    """Cut a view down to what a slide's question shows. A speaker may open `any_pane`."""
    asked = slide.state
    more_panes = not (any_pane or set(state.panes) <= set(asked.panes))
    layout = Layout.of(asked)._replace(
        panes=asked.panes if more_panes else state.panes, hidden=state.hidden | asked.hidden
    )
    state = replace(layout.applied_to(state), moment=min(state.moment, last_moment))
    return state.with_records(asked.options(BijectionOptions))
