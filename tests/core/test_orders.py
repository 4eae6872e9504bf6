from itertools import permutations

import pytest
from hypothesis import given

from explorer.core.classes import classes_of
from explorer.core.errors import InputError
from explorer.core.orders import CyclicOrder, all_orders, zeta, zeta_inverse
from tests import strategies

FIGURE_1 = CyclicOrder((1, 3, 4, 2))


def test_figure_1_has_twelve_triples_and_lies_in_the_classes_of_its_caption():
    # The caption's (2, 1, 4) is (4, 2, 1) again; the triple that it leaves out is (2, 1, 3).
    assert {(1, 3, 4), (3, 4, 2), (4, 2, 1), (2, 1, 4), (2, 1, 3)} <= FIGURE_1.triples()
    assert len(FIGURE_1.triples()) == 12
    assert FIGURE_1.word == "-+"
    assert {"P", "Q+", "R+-"} <= set(classes_of(FIGURE_1))
    assert FIGURE_1.content(3, 4) == 0


def test_every_order_on_five_points_obeys_the_three_axioms_and_is_total():
    for order in all_orders(5):
        z = order.triples()
        for x, y, u in permutations(range(1, 6), 3):
            assert ((x, y, u) in z) == ((y, u, x) in z) != ((u, y, x) in z)
            assert order.has_triple(x, y, u) == ((x, y, u) in z)
        for x, y, t, u in permutations(range(1, 6), 4):
            chained = (x, y, t) in z and (x, t, u) in z
            assert order.has_chain(x, y, t, u) == chained
            assert (x, y, u) in z or not chained


def test_content_counts_the_triples_through_an_arc():
    for order in all_orders(5):
        for i, j in permutations(range(1, 6), 2):
            inside = {x for x in order if (i, x, j) in order.triples()}
            assert order.content(i, j) == len(inside)
            assert set(order.arc(i, j)) == inside


@given(strategies.orders())
def test_zeta_undoes_its_inverse(order):
    assert zeta(zeta_inverse(order)) == order


def test_zeta_refuses_a_permutation_with_two_cycles():
    with pytest.raises(InputError, match="not one cycle"):
        zeta((2, 1, 4, 3))


@given(strategies.orders(most=12))
def test_a_gap_foretells_its_letter_and_deleting_undoes_inserting(order):
    for point in order:
        grown = order.insert_after(point)
        assert grown.word == order.word + order.gap_letter(point)
        assert grown.delete_last() == order
