"""Words and orders that are one click away."""

from collections.abc import Callable
from random import Random

from explorer.core.enumeration.ranking import ranking
from explorer.core.growth import fit
from explorer.core.orders import CyclicOrder
from explorer.core.words import repeat

Preset = Callable[[int, Random], CyclicOrder]
"""From the number of letters now, and a source of chance, to an order."""


def _random(letters: int, random: Random) -> CyclicOrder:
    return ranking("".join(random.choices("+-", k=letters or 5))).sample(random)


def _fixed(order: CyclicOrder) -> Preset:
    return lambda _letters, _random: order


PRESETS: dict[str, Preset] = {
    "All plus": lambda letters, _: fit("+" * (letters or 5)),
    "Alternating": lambda letters, _: fit(repeat("+-", letters or 5)),
    "Random": _random,
    "Figure 1: the order (1 3 4 2)": _fixed(CyclicOrder((1, 3, 4, 2))),
    "Figures 2 and 3: ++++": _fixed(fit("++++")),
    "Figure 7: the order (1 5 3 4 2)": _fixed(CyclicOrder((1, 5, 3, 4, 2))),
    "The example of i: ++−−": _fixed(fit("++--")),
    "Table 1: ten pluses": _fixed(fit("+" * 10)),
}
