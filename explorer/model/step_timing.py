"""When each thing happens within a step, as stretches of the phase from 0 to 1."""

from typing import NamedTuple


class Span(NamedTuple):
    start: float
    end: float

    def progress(self, phase: float) -> float:
        start, end = self
        return 0.0 if phase <= start else 1.0 if phase >= end else (phase - start) / (end - start)

    def eased(self, phase: float) -> float:
        t = self.progress(phase)
        return t * t * (3 - 2 * t)

    @property
    def opening(self) -> "Span":
        """Its first instant, for something that changes all at once."""
        return Span(self.start, self.start)

    @property
    def closing(self) -> "Span":
        return Span(self.end, self.end)


class Script(NamedTuple):
    """The five events of a step of the bijection."""

    point: Span
    arc: Span
    triple: Span
    slices: Span
    dot: Span


CLEARING = Span(0.0, 0.07)
ROOM = Span(0.48, 0.56)
"""The dots make room for one more, once the circle has come to rest."""
SLICES_SHOWN = 0.76

FORWARDS = Script(
    point=Span(0.08, 0.2),
    arc=Span(0.22, 0.38),
    triple=Span(0.42, 0.48),
    slices=Span(0.58, 0.74),
    dot=Span(0.78, 0.96),
)
BACKWARDS = Script(
    dot=Span(0.08, 0.22),
    slices=Span(0.25, 0.41),
    arc=Span(0.45, 0.6),
    point=Span(0.62, 0.8),
    triple=Span(0.84, 0.96),
)

# The arrays: the last ones move up as the older leave, new ones enter once the point has come, the
# sums sweep, and a cell is marked.
SHIFT = Span(0.0, 0.1)
LEAVE = Span(0.0, 0.04)
ENTER = Span(0.185, 0.22)
SWEEP = Span(0.22, 0.75)
MARK = Span(0.78, 0.96)

# The seats: they show once the points have come, n leaves and two arcs merge, n − 2 slides from
# seat to seat, and n comes back.
SEAT_SHOW = Span(SHIFT.end, 0.19)
SEAT_LEAVE = Span(0.2, 0.3)
SEAT_SLIDE = Span(0.35, 0.9)
SEAT_RETURN = Span(0.9, 0.98)


def script(inverse: bool) -> Script:
    return BACKWARDS if inverse else FORWARDS
