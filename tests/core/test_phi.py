from collections import Counter
from itertools import product
from random import Random

import pytest

from explorer.core.errors import InputError
from explorer.core.phi import Phi
from explorer.core.simplex import Simplex


def cells(variables, degree):
    return [c for c in product(range(degree + 1), repeat=variables) if sum(c) == degree]


def by_monomials(a, b, c, entries):
    """Equation (3.9) of the paper, as printed."""
    image = Counter()
    for cell, value in entries.items():
        for k in range(cell[c - 1] + 1):
            exponents = list(cell)
            exponents[b - 1], exponents[c - 1] = cell[c - 1] - k, k
            exponents[a - 1] += cell[b - 1] + 1
            image[tuple(exponents)] += value
    return image


@pytest.mark.parametrize("variables", [2, 3, 4, 5])
@pytest.mark.parametrize("degree", [0, 1, 4])
def test_every_operator_follows_the_definition_on_monomials(variables, degree):
    random = Random(variables)
    entries = {cell: random.randint(-(10**30), 10**30) for cell in cells(variables, degree)}
    array = Simplex.of(entries, variables, degree)
    for a, b, c in product(range(1, variables + 1), repeat=3):
        if b != c:
            wanted = by_monomials(a, b, c, entries)
            image = Phi(a, b, c)(array)
            assert list(image) == cells(variables, degree + 1)
            for cell, value in image.items():
                assert value == image[cell] == wanted[cell]
                assert value == sum(entries[s] for s in Phi(a, b, c).summands(cell))


def test_undefined_operators_are_refused():
    with pytest.raises(InputError, match="b ≠ c"):
        Phi(1, 2, 2)
    with pytest.raises(InputError, match="2 variables"):
        Phi(3, 1, 2)(Simplex.of({}, 2, 1))
