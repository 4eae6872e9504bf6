"""Points anywhere on the circle: what their arcs say, and how they are fitted to an order."""

from itertools import pairwise
from random import Random

import pytest

import explorer
from explorer.core.bijection import to_permutation
from explorer.core.classes import classes_of
from explorer.core.orders import all_orders
from explorer.core.polytope.positions import (
    agree,
    arcs_of,
    closing_arcs,
    fit_positions,
    flipped,
    order_of,
    positions_of,
    word_of,
)
from explorer.core.words import involution


def points_of_the_cube(n, count=300):
    random = Random(n)
    return [[random.random() for _ in range(n - 1)] for _ in range(count)]


@pytest.mark.parametrize("n", [3, 4, 5, 8, 30])
def test_a_letter_is_plus_when_two_neighbours_fit_in_one(n):
    for arcs in points_of_the_cube(n):
        positions = positions_of(arcs)
        assert arcs_of(positions) == pytest.approx(arcs)
        assert order_of(positions).word == word_of(arcs)
        assert [x + y < 1 for x, y in pairwise(arcs)] == [x == "+" for x in word_of(arcs)]


@pytest.mark.parametrize("n", [4, 5, 8, 30])
def test_the_closing_arc_decides_the_classes(n):
    seen = set()
    for arcs in points_of_the_cube(n):
        a, b, u = arcs[0], arcs[-1], -sum(arcs) % 1
        assert closing_arcs(positions_of(arcs)) == pytest.approx((b, u, a))
        signs = "-+"[b + u < 1] + "-+"[a + u < 1]
        finest = {"++": 1 if a + b + u < 1 else 2, "+-": 3, "-+": 4, "--": 5 + (a + b + u > 2)}
        expected = ["P", f"Q{signs[0]}", f"R{signs}", f"R{finest[signs]}"]
        assert classes_of(order_of(positions_of(arcs))) == expected
        seen.add(finest[signs])
    assert len(seen) == 6


@pytest.mark.parametrize("n", [3, 4, 9])
def test_the_flipped_heights_have_the_pattern_i_of_w(n):
    for arcs in points_of_the_cube(n):
        pattern = "".join("+" if x < y else "-" for x, y in pairwise(flipped(arcs)))
        assert pattern == involution(order_of(positions_of(arcs)).word)


def test_the_flip_is_not_f():
    first, second = (0.1, 0.2, 0.3), (0.3, 0.2, 0.1)
    assert order_of(positions_of(first)) == order_of(positions_of(second))
    ranks = [tuple(1 + sorted(h).index(x) for x in h) for h in map(flipped, (first, second))]
    assert ranks == [(1, 3, 2), (2, 3, 1)]
    assert to_permutation(order_of(positions_of(first))) in ranks


def test_any_wishes_are_fitted_to_any_order():
    random = Random(1)
    for order in all_orders(6):
        wishes = [random.choice([0, 0.5, random.random()]) for _ in range(random.randrange(9))]
        fitted = fit_positions(order, wishes)
        assert agree(order, fitted)
        assert fit_positions(order, fitted) == fitted


def test_a_new_point_takes_the_middle_of_its_gap():
    fitted = fit_positions(explorer.order("1 2 4 3"), (0, 0.1, 0.7))
    assert fitted == pytest.approx((0, 0.1, 0.7, 0.4))
