"""A map to copy and change. Load it in the Check tab, or pass `--map my_map.py:my_map` to `check`.

A map takes an order, as the tuple of its points from 1, and returns a permutation of one fewer
numbers, in one-line notation from 1.
"""


def my_map(order: tuple[int, ...]) -> list[int]:
    """The paper's F, written out."""
    heights = [1]
    for j in range(2, len(order)):
        circle = [point for point in order if point <= j + 1]
        beta = (circle.index(j + 1) - circle.index(j) - 1) % len(circle)
        alpha = j - beta if j % 2 == 0 else 1 + beta
        heights = [height + (height >= alpha) for height in heights] + [alpha]
    return heights


def read_round(order: tuple[int, ...]) -> list[int]:
    """A tempting bijection, which forgets the pattern: read the circle from point 1."""
    return [point - 1 for point in order[1:]]
