"""The sizes of paper."""

from typing import NamedTuple


class Paper(NamedTuple):
    """An upright sheet, in points."""

    title: str
    width: float
    height: float


PAPERS = {"a4": Paper("A4", 595.28, 841.89), "letter": Paper("US Letter", 612, 792)}
