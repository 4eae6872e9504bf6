"""The view of each class's share of P, as a pattern is repeated."""

from dataclasses import dataclass
from typing import Any

from explorer.core import limits
from explorer.core.enumeration import densities
from explorer.core.notation.words import read_word
from explorer.core.words import Word
from explorer.model.jobs.view_work import LETTERS_IN_A_THREAD, Work
from explorer.model.json_values import number, of_kind
from explorer.model.options import Options, saved
from explorer.model.state import State
from explorer.model.views.view import Tab, View
from explorer.system.processes import Reporter


def _read_pattern(value: Any) -> Word:
    pattern = read_word(of_kind(str)(value))
    densities.require_pattern(pattern)
    return pattern


@dataclass(frozen=True)
class DensitiesOptions(Options):
    pattern: Word = saved("+", _read_pattern)
    length: int = saved(50, number(1, limits.WORD.most, whole=True))
    table: bool = saved(False)
    """Whether the tab shows its table, and not its chart."""


def _question(state: State, _source: object) -> tuple[Word, int]:
    options = state.options(DensitiesOptions)
    return options.pattern, options.length


def _count(pattern: Word, length: int, reporter: Reporter) -> tuple[densities.Row, ...]:
    rows: tuple[densities.Row, ...] = ()
    for row in densities.rows(pattern, length, reporter):
        rows += (row,)
        reporter.publish(rows)
    return rows


ROWS = Work(_question, _count, needs_process=lambda _, length: length > LETTERS_IN_A_THREAD)

VIEWS = [
    View(
        "densities",
        "Densities",
        "explorer.figures.densities.chart:draw_densities",
        (640, 680),
        tab=Tab("right", page="explorer.ui.tabs.densities:DensitiesTab"),
        options=(DensitiesOptions,),
        film="explorer.figures.densities.chart:lengthen",
        work=ROWS,
    ),
]
