"""Points anywhere on a circle of length 1, and the arcs from each to the next."""

from bisect import bisect
from collections.abc import Sequence
from itertools import accumulate, pairwise
from random import Random

from explorer.core.orders import CyclicOrder
from explorer.core.words import Word

Positions = tuple[float, ...]
"""Where the points 1, 2, … sit, each as a fraction of a positive turn."""

NEAREST = 1e-9
"""Points nearer than this count as one, since rounding could then decide their order."""


def order_of(positions: Sequence[float]) -> CyclicOrder:
    """Read the order off the circle.

    >>> order_of((0, 0.75, 0.25, 0.5))
    CyclicOrder((1, 3, 4, 2))
    """
    return CyclicOrder(sorted(range(1, len(positions) + 1), key=lambda p: positions[p - 1]))


def arcs_of(positions: Sequence[float]) -> tuple[float, ...]:
    """Measure x₁ … xₙ₋₁, the arcs from each point to the next.

    >>> arcs_of((0, 0.75, 0.25, 0.5))
    (0.75, 0.5, 0.25)
    """
    return tuple((end - start) % 1 for start, end in pairwise(positions))


def positions_of(arcs: Sequence[float], start: float = 0) -> Positions:
    """Lay arcs end to end: the inverse of `arcs_of`."""
    return tuple(total % 1 for total in accumulate(arcs, initial=start))


def closing_arcs(positions: Sequence[float]) -> tuple[float, ...]:
    """Measure b, u and a: the arcs from n − 1 to n, from n to 1, and from 1 to 2."""
    return arcs_of((*positions[-2:], *positions[:2]))


def word_of(arcs: Sequence[float]) -> Word:
    """Give + for each two neighbours that fit in one turn, and − for those that do not.

    >>> word_of((0.75, 0.5, 0.25))
    '-+'
    """
    return "".join("+" if first + second < 1 else "-" for first, second in pairwise(arcs))


def flipped(arcs: Sequence[float]) -> tuple[float, ...]:
    """Replace every second arc x by 1 − x. The heights have the descent pattern i(w).

    >>> flipped((0.5, 0.25, 0.125))
    (0.5, 0.75, 0.125)
    """
    return tuple(1 - arc if k % 2 else arc for k, arc in enumerate(arcs))


def smallest_gap(positions: Sequence[float]) -> float:
    ordered = sorted(positions)
    return min(end - start for start, end in pairwise([*ordered, ordered[0] + 1]))


def agree(order: CyclicOrder, positions: Sequence[float]) -> bool:
    """Say whether these are distinct positions of just this order's points, in this order."""
    if len(positions) != len(order):
        return False
    return smallest_gap(positions) >= NEAREST and order_of(positions) == order


def fit_positions(order: CyclicOrder, wishes: Sequence[float] = ()) -> Positions:
    """Seat an order. Each point in turn gets its wish if it can, and the rest share the gaps.

    With no wishes the points are evenly spaced, which is the centre of the order's simplex.

    >>> fit_positions(CyclicOrder((1, 3, 4, 2)), wishes=(0, 0.375, 0.5))
    (0, 0.375, 0.125, 0.25)
    """
    n, start = len(order), wishes[0] if wishes else 0.0
    # Each seated point, as its place in the order and how far it is past point 1.
    seated = [(0, 0.0), (n, 1.0)]
    granted = {1: start}
    for point, wish in enumerate(wishes[1:n], 2):
        place, past = order.position(point), (wish - start) % 1
        index = bisect(seated, (place, past))
        (before, low), (after, high) = seated[index - 1], seated[index]
        if low + NEAREST * (place - before) < past < high - NEAREST * (after - place):
            seated.insert(index, (place, past))
            granted[point] = wish
    for (before, low), (after, high) in pairwise(seated):
        for place in range(before + 1, after):
            past = low + (high - low) * (place - before) / (after - before)
            granted[order.points[place]] = (start + past) % 1
    return tuple(granted[point] for point in range(1, n + 1))


def random_positions(order: CyclicOrder, random: Random) -> Positions:
    """Draw a uniform point of an order's simplex.

    All simplices have one volume, so a uniform order of P gives a uniform point of the polytope.
    """
    seats = [0.0, *sorted(random.random() for _ in range(len(order) - 1))]
    return tuple(seats[order.position(point)] for point in range(1, len(order) + 1))
