"""The symmetries of cyclic orders: the mirror, numbering backwards, and shifting the labels."""

from explorer.core.orders import CyclicOrder


def mirrored(order: CyclicOrder) -> CyclicOrder:
    """Go round the other way. Every triple turns the other way, so every letter flips.

    >>> mirrored(CyclicOrder((1, 3, 4, 2)))
    CyclicOrder((1, 2, 4, 3))
    """
    return CyclicOrder(order.points[::-1])


def numbered_backwards(order: CyclicOrder) -> CyclicOrder:
    """Call point p by the name n + 1 − p. The word is read backwards, with every letter flipped."""
    return CyclicOrder(len(order) + 1 - point for point in order)


def shifted(order: CyclicOrder, by: int = 1) -> CyclicOrder:
    """Add to every label, going round from n to 1. One shift moves the word one place right."""
    return CyclicOrder((point - 1 + by) % len(order) + 1 for point in order)
