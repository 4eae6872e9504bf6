"""The views that test something of the user's: a map, or a partial order."""

from dataclasses import dataclass

from explorer.core import limits
from explorer.core.checks.maps import BUILT_IN
from explorer.core.extensions import Extensions
from explorer.core.notation.rows.readers import read_partial_order
from explorer.core.notation.writing import digits
from explorer.core.partial import Closure, PartialOrder, closure
from explorer.core.progress import Progress
from explorer.model.jobs.view_work import Work
from explorer.model.json_values import one_of, read_rank
from explorer.model.options import Options, saved
from explorer.model.views.view import Tab, View
from explorer.system.user_maps import match_source


@dataclass(frozen=True)
class CheckOptions(Options):
    map: str = saved("F", one_of(BUILT_IN))
    """A user's own map is never part of a state, so that no file can run code."""


@dataclass(frozen=True)
class PartialOptions(Options):
    typed = ("partial",)
    partial: str = saved("a b c\na c d\nb e d\npoints: f\n")
    extension: int = saved(1, read_rank, digits)


@dataclass(frozen=True, eq=False)
class Analysis:
    """All that the Partial orders tab shows about one text."""

    order: PartialOrder
    closure: Closure
    extensions: Extensions


def _analyse(text: str, progress: Progress) -> Analysis:
    order = read_partial_order(text)
    return Analysis(order, closure(order), Extensions(order, progress))


MATCHING = Work(
    lambda state, source: (state.word, source),
    match_source,
    "Matching…",
    needs_process=lambda word, source: (
        limits.MATCHING.allows(len(word)) and (source.path != "" or len(word) > 6)
    ),
)
ANALYSIS = Work(lambda state, _: (state.options(PartialOptions).partial,), _analyse, "Counting…")

VIEWS = [
    View(
        "matching",
        "Matching",
        "explorer.figures.checks.matching:draw_matching",
        (640, 560),
        tab=Tab("centre", "check", "Check", "explorer.ui.tabs.check:CheckTab"),
        options=(CheckOptions,),
        work=MATCHING,
        require=lambda state: limits.MATCHING.check(len(state.word)),
    ),
    View(
        "partial",
        "Partial order",
        "explorer.figures.orders.partial:draw_partial",
        (600, 620),
        tab=Tab("centre", title="Partial orders", page="explorer.ui.tabs.partial:PartialTab"),
        options=(PartialOptions,),
        work=ANALYSIS,
    ),
]
