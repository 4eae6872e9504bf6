"""A worked example: from “equidistributed” to a second bijection.

`compare` finds that F carries last-arc to last-entry. It also finds that first-arc and first-entry
are equidistributed, although F does not carry one to the other. So some other bijection does.

Numbering the points backwards swaps the first arc with the last, and reading a permutation
backwards swaps the first entry with the last. Put F between the two:

    cyclic-explorer check --map first_arc.py:from_the_other_end
    cyclic-explorer compare --map first_arc.py:from_the_other_end
"""

from explorer import to_permutation


def from_the_other_end(order: tuple[int, ...]) -> list[int]:
    """A bijection from P(w) to the descent class of i(w) that carries first-arc to first-entry."""
    n = len(order)
    # Numbering backwards reverses the word and flips its letters. The mirror flips them back.
    backwards = [n + 1 - point for point in reversed(order)]
    sigma = list(reversed(to_permutation(backwards)))
    # The pattern is now i(w) if n is even. If n is odd it is the opposite, so turn the dots over.
    return sigma if n % 2 == 0 else [n - height for height in sigma]
