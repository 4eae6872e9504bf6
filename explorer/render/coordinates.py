"""Coordinates as the text formats write them."""


def short(value: float) -> str:
    """Keep two decimals, and no needless zeros.

    >>> short(3.0), short(-0.001), short(2.505001)
    ('3', '0', '2.51')
    """
    return f"{round(value, 2) + 0.0:.2f}".rstrip("0").rstrip(".")
