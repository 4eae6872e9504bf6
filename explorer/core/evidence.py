"""The two sides of the exhaustive check: what the definitions give, and what is claimed."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import permutations
from math import factorial

from explorer.core import census, counting, words
from explorer.core.bijection import to_permutation
from explorer.core.census import Circle, Key
from explorer.core.maps import Map
from explorer.core.orders import CyclicOrder
from explorer.core.permutations import Permutation, descent_pattern
from explorer.core.phi import Phi
from explorer.core.progress import Progress
from explorer.core.recurrences import LEVELS, Level
from explorer.core.simplex import Cell
from explorer.core.words import Word

Sum = list[tuple[str, Cell]]


def theorem_3_1(letter: str, array: str, cell: Cell) -> Sum:
    """List the summands of one coefficient, as equations (3.4) to (3.7) print them."""
    i, j, k = cell
    sums: dict[tuple[str, str], Sum] = {
        ("+", "Q+"): [
            *(("Q-", (i + j - 1 - t, t, k)) for t in range(j)),
            *(("Q+", (k - 1 - t, i + j, t)) for t in range(k)),
        ],
        ("+", "Q-"): [("Q+", (t, j, i + k - 1 - t)) for t in range(i)],
        ("-", "Q+"): [("Q-", (t, i + j - 1 - t, k)) for t in range(i)],
        ("-", "Q-"): [
            *(("Q+", (i + k - 1 - t, j, t)) for t in range(k)),
            *(("Q-", (j - 1 - t, t, i + k)) for t in range(j)),
        ],
    }
    return sums[letter, array]


@dataclass(frozen=True)
class Subject:
    """Everything that the claims assert. Replace a part, and the claims about it should fail."""

    map: Map = to_permutation
    involution: Callable[[Word], Word] = words.involution
    euler: Callable[[int], int] = counting.euler
    entringer: Callable[[int], list[int]] = counting.entringer
    coefficients: Callable[[str, str, Cell], Sum] = theorem_3_1
    index_set: Callable[[Phi, Cell], list[Cell]] = Phi.summands
    levels: Mapping[str, Level] = field(default_factory=lambda: LEVELS)


class Evidence:
    """Every order on n points, counted by the definitions and sent through the map."""

    def __init__(
        self, points: int, function: Map, smaller: "Evidence | None", progress: Progress
    ) -> None:
        self.points = points
        self.smaller = smaller
        self.sizes: Counter[Key] = Counter()
        self.q_cells: dict[Key, list[Circle]] = {}
        self.all_plus: list[CyclicOrder] = []
        self.images: dict[Circle, Permutation] = {}
        total = factorial(points - 1)
        for done, circle in enumerate(census.circles(points)):
            if done % 256 == 0:
                progress(done / total)
            keys = census.memberships(circle)
            self.sizes.update(keys)
            for key in keys:
                if key[1][0] == "Q" and key[2]:
                    self.q_cells.setdefault(key, []).append(circle)
            order = CyclicOrder(circle)
            self.images[circle] = function(order)
            if "-" not in keys[0][0]:
                self.all_plus.append(order)

    @cached_property
    def descents(self) -> Counter[tuple[Word, int]]:
        """How many permutations of n − 1 have each descent pattern and last value."""
        return Counter((descent_pattern(s), s[-1]) for s in permutations(range(1, self.points)))
