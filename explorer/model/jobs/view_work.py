"""The slow work that a view needs, and how far that work has come."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from explorer.core.checks.claims import Verdict
from explorer.model.state import State
from explorer.system.user_maps import MapSource

Result = TypeVar("Result")

# Past this, single sums of the tetrahedra hold Python's lock for longer than a frame.
LETTERS_IN_A_THREAD = 30


@dataclass(frozen=True, eq=False)
class Work(Generic[Result]):
    question: Callable[[State, MapSource], tuple[Hashable, ...]]
    """All that the result depends on. When it changes, the work starts again."""
    answer: Callable[..., Result]
    """Called with the question and a `Reporter`, on which it may `publish` early results."""
    waiting: str = "Computing…"
    needs_process: Callable[..., bool] = lambda *_question: False
    """Whether, beside the window, a thread would hold Python's lock too long or be unsafe."""


@dataclass(frozen=True)
class Outcome(Generic[Result]):
    """A result, or in its place a sentence that says why there is none."""

    value: Result | None = None
    excuse: str = ""
    failed: bool = False


@dataclass(frozen=True)
class Findings:
    """The outcomes of all the background work that belongs to one state."""

    outcomes: Mapping[Work[Any], Outcome[Any]] = field(default_factory=dict)
    verdicts: Outcome[list[Verdict]] = field(default=Outcome())
    """The check of the claims, which runs only when the user asks."""
    map_label: str = ""

    def of(self, work: Work[Result]) -> Outcome[Result]:
        return self.outcomes.get(work, Outcome())
