"""What the statistics of a permutation count. Positions are numbered from 1."""

from bisect import bisect_left
from itertools import accumulate, combinations, pairwise

from explorer.core.permutations import Permutation

Pair = tuple[int, int]


def descents(sigma: Permutation) -> list[int]:
    return [i for i, (a, b) in enumerate(pairwise(sigma), 1) if a > b]


def inversions(sigma: Permutation) -> list[Pair]:
    return [(i, j) for (i, a), (j, b) in combinations(enumerate(sigma, 1), 2) if a > b]


def twisted_inversions(sigma: Permutation) -> list[Pair]:
    """List the pairs i < j with σ(i) > σ(j) if j is even, and σ(i) < σ(j) if j is odd.

    >>> twisted_inversions((2, 1, 3))
    [(1, 2), (1, 3), (2, 3)]
    """
    pairs = combinations(enumerate(sigma, 1), 2)
    return [(i, j) for (i, a), (j, b) in pairs if (a > b) == (j % 2 == 0)]


def recoils(sigma: Permutation) -> list[Pair]:
    """List the positions of k + 1 and k, wherever k + 1 comes first."""
    inverse = sorted(range(1, len(sigma) + 1), key=lambda i: sigma[i - 1])
    return [(higher, lower) for lower, higher in pairwise(inverse) if higher < lower]


def excedances(sigma: Permutation) -> list[int]:
    return [i for i, value in enumerate(sigma, 1) if value > i]


def fixed_points(sigma: Permutation) -> list[int]:
    return [i for i, value in enumerate(sigma, 1) if value == i]


def cycles(sigma: Permutation) -> list[list[int]]:
    """
    >>> cycles((3, 2, 4, 1))
    [[1, 3, 4], [2]]
    """
    found: list[list[int]] = []
    seen: set[int] = set()
    for start in range(1, len(sigma) + 1):
        if start not in seen:
            cycle = [start]
            while sigma[cycle[-1] - 1] != start:
                cycle.append(sigma[cycle[-1] - 1])
            seen.update(cycle)
            found.append(cycle)
    return found


def peaks(sigma: Permutation) -> list[int]:
    return [i for i in range(2, len(sigma)) if sigma[i - 2] < sigma[i - 1] > sigma[i]]


def left_to_right_maxima(sigma: Permutation) -> list[int]:
    return [i for i, highest in enumerate(accumulate(sigma, max), 1) if sigma[i - 1] == highest]


def longest_increasing(sigma: Permutation) -> list[int]:
    """Find one longest increasing subsequence, by patience sorting.

    >>> longest_increasing((4, 1, 3, 2, 5))
    [2, 4, 5]
    """
    lowest_ends: list[int] = []
    runs: list[list[int]] = [[]]
    for i, value in enumerate(sigma, 1):
        length = bisect_left(lowest_ends, value)
        lowest_ends[length : length + 1] = [value]
        runs[length + 1 : length + 2] = [[*runs[length], i]]
    return runs[-1]
