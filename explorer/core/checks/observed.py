"""What the definitions give: every order on some points, counted and sent through a map."""

from collections import Counter
from functools import cached_property
from itertools import permutations
from math import factorial

from explorer.core.checks import brute_force
from explorer.core.checks.brute_force import Circle, Key
from explorer.core.checks.maps import Map
from explorer.core.orders import CyclicOrder
from explorer.core.permutations import Permutation, descent_pattern
from explorer.core.progress import Progress
from explorer.core.words import Word


class Observed:
    """Every order on n points, counted by the definitions and sent through the map."""

    def __init__(
        self, points: int, function: Map, smaller: "Observed | None", progress: Progress
    ) -> None:
        self.points = points
        self.smaller = smaller
        self.sizes: Counter[Key] = Counter()
        self.q_cells: dict[Key, list[Circle]] = {}
        self.all_plus: list[CyclicOrder] = []
        self.images: dict[Circle, Permutation] = {}
        total = factorial(points - 1)
        for done, circle in enumerate(brute_force.circles(points)):
            if done % 256 == 0:
                progress(done / total)
            keys = brute_force.memberships(circle)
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
