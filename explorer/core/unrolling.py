"""Why F gives the pattern i(w): the circle, cut at its last point, lines up with the dots.

With j points there are j gaps, and j slices between the j − 1 dots. Stand the cut circle upright,
downwards if j is even. Gap β is then level with slice β, and point j − 1 with the last dot. The
letter says on which side of point j − 1 the new point falls, so it also says on which side of the
last dot the new dot falls.
"""

from dataclasses import dataclass
from functools import cached_property

from explorer.core.bijection import Step, steps
from explorer.core.orders import CyclicOrder
from explorer.core.permutations import Permutation, stacked


@dataclass(frozen=True)
class Strip:
    """An order cut at its last point. Without the `parity` rule, it always stands upwards.

    >>> strip = Strip(CyclicOrder((1, 3, 4, 2)))
    >>> strip.points, strip.downwards, strip.height_of(3), strip.sigma
    ((2, 1, 3), True, 1, (3, 2, 1))
    """

    order: CyclicOrder
    parity: bool = True

    @property
    def cut(self) -> int:
        return len(self.order)

    @cached_property
    def points(self) -> tuple[int, ...]:
        """The other points, in the positive direction from the cut."""
        place = self.order.position(self.cut)
        return self.order.points[place + 1 :] + self.order.points[:place]

    @property
    def downwards(self) -> bool:
        return self.parity and Step(self.cut + 1, 0).from_top

    @cached_property
    def sigma(self) -> Permutation:
        """The dots so far."""
        return stacked(step.alpha if self.parity else 1 + step.beta for step in steps(self.order))

    def height_of(self, point: int) -> int:
        """Give a point's height on the strip, from 1, as a dot's is given."""
        passed = self.points.index(point) + 1
        return self.cut - passed if self.downwards else passed

    def after(self, gap: int) -> int:
        """Give the point that comes just before a gap. Gaps are numbered from 0, as β is."""
        return self.points[gap - 1] if gap else self.cut

    def alpha(self, gap: int) -> int:
        """Give the height of the dot that lands level with a gap."""
        return self.cut - gap if self.downwards else 1 + gap

    def letter(self, gap: int) -> str:
        return "+" if gap <= self.points.index(self.cut - 1) else "-"

    def slope(self, gap: int) -> str:
        """Give + if the dot that lands level with a gap makes a rise, and − for a descent."""
        return "+" if self.alpha(gap) > self.sigma[-1] else "-"
