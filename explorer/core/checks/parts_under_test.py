"""What the paper claims, as parts that a test can replace with wrong ones."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from explorer.core import words
from explorer.core.bijection import to_permutation
from explorer.core.checks.maps import Map
from explorer.core.enumeration import counting
from explorer.core.enumeration.recurrences import LEVELS, Level
from explorer.core.phi import Phi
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
class Claimed:
    """Everything that the claims assert. Replace a part, and the claims about it should fail."""

    map: Map = to_permutation
    involution: Callable[[Word], Word] = words.involution
    euler: Callable[[int], int] = counting.euler
    entringer: Callable[[int], list[int]] = counting.entringer
    coefficients: Callable[[str, str, Cell], Sum] = theorem_3_1
    index_set: Callable[[Phi, Cell], list[Cell]] = Phi.summands
    levels: Mapping[str, Level] = field(default_factory=lambda: LEVELS)
