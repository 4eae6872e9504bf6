"""All that the Partial orders tab shows about one text."""

from dataclasses import dataclass

from explorer.core.extensions import Extensions
from explorer.core.notation.rows.readers import read_partial_order
from explorer.core.partial import Closure, PartialOrder, closure
from explorer.core.progress import Progress, silent


@dataclass(frozen=True, eq=False)
class Analysis:
    order: PartialOrder
    closure: Closure
    extensions: Extensions


def analyse(text: str, progress: Progress = silent) -> Analysis:
    order = read_partial_order(text)
    return Analysis(order, closure(order), Extensions(order, progress))
