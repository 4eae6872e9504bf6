"""Foata and Han's Seidel triangle sequences (Remark 3.4)."""

from collections.abc import Sequence

from explorer.core.phi import Phi
from explorer.core.simplex import Simplex

SEIDEL_OPERATOR = Phi(1, 1, 3)


def spread(line: Sequence[int]) -> Simplex:
    """Give Tₙ(H): constant where j is, with the n-th line of H along the bottom (Figure 4).

    >>> dict(spread([7, 9]).items())
    {(0, 0, 1): 9, (0, 1, 0): 7, (1, 0, 0): 9}
    """
    degree = len(line) - 1
    cells = Simplex.of({}, 3, degree)
    return Simplex.of({cell: line[degree - cell[1]] for cell in cells}, 3, degree)


def seidel_sequence(h: Sequence[Sequence[int]]) -> list[Simplex]:
    """Give A₁ = T₁(H), and then Aₙ = Φ(1,1,3)(Aₙ₋₁) + Tₙ(H)."""
    triangles: list[Simplex] = []
    for line in h:
        triangles.append(
            SEIDEL_OPERATOR(triangles[-1]) + spread(line) if triangles else spread(line)
        )
    return triangles
