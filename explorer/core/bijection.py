"""The bijection F from cyclic orders on n points to permutations of n − 1 (Section 4.3)."""

from dataclasses import dataclass

from explorer.core.growth import contents, grow
from explorer.core.orders import CyclicOrder
from explorer.core.permutations import Permutation, require_each_once, stacked


@dataclass(frozen=True)
class Step:
    """`point` arrives with `beta` points on the arc from its predecessor; its dot gets `alpha`."""

    point: int
    beta: int

    @property
    def slices(self) -> int:
        """The paper's j: the points present before this one, and the slices of the diagram."""
        return self.point - 1

    @property
    def from_top(self) -> bool:
        """The parity rule: an even number of slices is numbered downwards (Figure 6)."""
        return self.slices % 2 == 0

    @property
    def alpha(self) -> int:
        return self.slices - self.beta if self.from_top else 1 + self.beta


def steps(order: CyclicOrder) -> list[Step]:
    """Record how the points 3…n arrive."""
    return [Step(point, beta) for point, beta in enumerate(contents(order), 3)]


def to_permutation(order: CyclicOrder) -> Permutation:
    """Apply F. It maps P_w onto the descent class of i(w).

    >>> to_permutation(CyclicOrder((1, 5, 3, 4, 2)))
    (4, 3, 1, 2)
    """
    return stacked([step.alpha for step in steps(order)])


def to_order(sigma: Permutation) -> CyclicOrder:
    """Apply F⁻¹.

    >>> to_order((4, 3, 1, 2))
    CyclicOrder((1, 5, 3, 4, 2))
    """
    require_each_once(sigma)
    betas = []
    for j in range(2, len(sigma) + 1):
        alpha = sum(value <= sigma[j - 1] for value in sigma[:j])
        betas.append(j - alpha if Step(j + 1, 0).from_top else alpha - 1)
    return grow(betas)
