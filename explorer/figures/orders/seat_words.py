"""The words beneath the seats, which tell why the cell is that sum."""

from explorer.core.classes import COORDINATES, arcs
from explorer.core.notation.writing import bracketed, class_label, counted, signs
from explorer.core.seats import Seat, allowed_arc
from explorer.figures.drawing.prose import Paragraph
from explorer.figures.drawing.shapes import Run
from explorer.figures.drawing.theme import Theme
from explorer.model.focus import Focus
from explorer.model.frame import Frame


def tell_seats(theme: Theme, frame: Frame, focus: Focus, away: bool) -> list[Paragraph]:
    """`away` says that point n has left."""
    place, n = focus.place, focus.place.points
    if focus.active:
        return [_one_seat(theme, frame, focus.active, n)]
    if away and focus.slid is not None:
        named = zip(COORDINATES, arcs(place.array, n), strict=False)
        first, second = (name for name, ends in named if n in ends)
        words = (
            f"Point {n} leaves, and the arcs {first} and {second} merge. "
            f"An old cell must also know where {n - 2} sits."
        )
        return [[Run(words, theme.ink)]]
    letter = frame.state.word[n - 3]
    start, end = allowed_arc(n, letter)
    colour = theme.sign(letter)
    if focus.seats:
        summands = counted(len(focus.seats), "summand").replace(" ", "\u00a0")
        rest = f". Each free seat there is one old cell: {summands}."
    else:
        rest = ", which has no free seat. So the cell is 0."
    return [
        [
            Run("The letter ", theme.ink),
            Run(signs(letter), colour, True),
            Run(f" puts {n - 2} on ", theme.ink),
            Run(f"the arc from {start} to {end}", colour, True),
            Run(rest, theme.ink),
        ]
    ]


def _one_seat(theme: Theme, frame: Frame, seat: Seat, n: int) -> list[Run]:
    old, value = seat.summand, frame.tables.value(seat.summand)
    cell = f"{class_label(old.array)} cell {bracketed(old.cell)}".replace(" ", "\u00a0")
    return [
        Run(f"With {n - 2} here and {n} gone, the arcs are those of the old ", theme.ink),
        Run(cell, theme.terms[seat.term], True),
        Run("." if value is None else f", which has {counted(value, 'order')}.", theme.ink),
    ]
