"""Total cyclic orders on 1…n: triples, chains, contents, ζ and ∂ (Sections 1, 3.2 and 4.2)."""

import operator
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations, permutations

from explorer.core.errors import InputError
from explorer.core.notebook_display import Pictured
from explorer.core.permutations import Permutation, require_each_once
from explorer.core.words import Word

Triple = tuple[int, int, int]
_TOO_FEW = "An order needs at least the points 1 and 2."


class CyclicOrder(Pictured):
    """The points 1…n on a circle, listed in the positive direction. A value: it never changes.

    >>> CyclicOrder((4, 2, 1, 3))
    CyclicOrder((1, 3, 4, 2))
    """

    def __init__(self, points: Iterable[int]) -> None:
        listed = tuple(map(operator.index, points))
        if len(listed) < 2:
            raise InputError(_TOO_FEW)
        require_each_once(listed)
        start = listed.index(1)
        self.points: tuple[int, ...] = listed[start:] + listed[:start]

    def __len__(self) -> int:
        return len(self.points)

    def __iter__(self) -> Iterator[int]:
        return iter(self.points)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CyclicOrder) and self.points == other.points

    def __hash__(self) -> int:
        return hash(self.points)

    def __repr__(self) -> str:
        return f"CyclicOrder({self.points})"

    def __str__(self) -> str:
        return f"({' '.join(map(str, self.points))})"

    @cached_property
    def _positions(self) -> dict[int, int]:
        return {point: k for k, point in enumerate(self.points)}

    def position(self, point: int) -> int:
        """Count the steps from point 1 to `point`, in the positive direction."""
        try:
            return self._positions[point]
        except KeyError:
            raise InputError(f"This order has the points 1…{len(self)}, and no {point}.") from None

    def content(self, start: int, end: int) -> int:
        """Count the points strictly inside the arc from `start` to `end`: the paper's c_Z.

        >>> CyclicOrder((1, 3, 4, 2)).content(3, 4)
        0
        """
        return (self.position(end) - self.position(start) - 1) % len(self.points)

    def multi_content(self, *points: int) -> tuple[int, ...]:
        """Give the content of the arc from each point to the next, and from the last to the first.

        >>> CyclicOrder((1, 5, 3, 4, 2)).multi_content(1, 3, 2)
        (1, 1, 0)
        """
        return tuple(map(self.content, points, points[1:] + points[:1]))

    def arc(self, start: int, end: int) -> tuple[int, ...]:
        """List the points that `content` counts, in the order met."""
        first = self.position(start) + 1
        return (self.points * 2)[first : first + self.content(start, end)]

    def has_triple(self, x: int, y: int, z: int) -> bool:
        """Say whether (x, y, z) ∈ Z: turning positively from x, one meets y before z."""
        return x != z and self.content(x, y) < self.content(x, z)

    def has_chain(self, *points: int) -> bool:
        """Say whether the points form a Z-chain: they are met in this order within one turn."""
        return all(
            self.has_triple(points[0], *points[k - 1 : k + 1]) for k in range(2, len(points))
        )

    def triples(self) -> set[Triple]:
        """Give the order as the paper defines it, a ternary relation."""
        return {
            triple
            for x, y, z in combinations(self.points, 3)
            for triple in ((x, y, z), (y, z, x), (z, x, y))
        }

    @cached_property
    def word(self) -> Word:
        """The cyclic descent pattern: letter i is + when (i, i+1, i+2) ∈ Z.

        >>> CyclicOrder((1, 3, 4, 2)).word
        '-+'
        """
        turns = (self.has_triple(i, i + 1, i + 2) for i in range(1, len(self) - 1))
        return "".join("+" if positive else "-" for positive in turns)

    def restrict(self, points: int) -> "CyclicOrder":
        """Keep 1…`points`: the order as it stood at that moment of its growth."""
        if points >= len(self):
            return self
        if points < 2:
            raise InputError(_TOO_FEW)
        # These need no checking, which would take most of the time of ranking a long order.
        order = CyclicOrder.__new__(CyclicOrder)
        order.points = tuple([point for point in self.points if point <= points])
        return order

    def delete_last(self) -> "CyclicOrder":
        """Apply ∂, which deletes the largest point.

        >>> CyclicOrder((1, 5, 3, 4, 2)).delete_last()
        CyclicOrder((1, 3, 4, 2))
        """
        return self.restrict(len(self) - 1)

    def insert_after(self, point: int) -> "CyclicOrder":
        """Add the point n + 1 in the gap that follows `point`."""
        cut = self.position(point) + 1
        return CyclicOrder((*self.points[:cut], len(self) + 1, *self.points[cut:]))

    def gap_letter(self, point: int) -> str:
        """Give the letter that w gains if n + 1 goes in the gap after `point`."""
        n = len(self)
        return "+" if point == n or self.has_triple(n, point, n - 1) else "-"


def zeta(pi: Sequence[int]) -> CyclicOrder:
    """Apply ζ to a cyclic permutation in one-line notation: π(i) follows i on the circle.

    >>> zeta((3, 1, 4, 2))
    CyclicOrder((1, 3, 4, 2))
    """
    require_each_once(pi)
    points = [1]
    while pi and pi[points[-1] - 1] != 1:
        points.append(pi[points[-1] - 1])
    if len(points) < len(pi):
        raise InputError(
            f"This permutation is not one cycle: the cycle of 1 has {len(points)} "
            f"of its {len(pi)} points."
        )
    return CyclicOrder(points)


def zeta_inverse(order: CyclicOrder) -> Permutation:
    """Give the cyclic permutation of an order, in one-line notation."""
    n = len(order)
    return tuple(order.points[(order.position(point) + 1) % n] for point in range(1, n + 1))


def all_orders(points: int) -> Iterator[CyclicOrder]:
    """Generate the (n − 1)! cyclic orders on n points, in lexicographic order."""
    return (CyclicOrder((1, *rest)) for rest in permutations(range(2, points + 1)))
