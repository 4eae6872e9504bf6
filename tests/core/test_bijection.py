from itertools import permutations

from hypothesis import given

from explorer.core.bijection import steps, to_order, to_permutation
from explorer.core.orders import CyclicOrder, all_orders
from explorer.core.permutations import (
    append_last,
    descent_class,
    descent_pattern,
    split_last,
)
from explorer.core.words import all_words, involution
from tests import strategies


def test_the_papers_worked_examples():
    assert to_permutation(CyclicOrder((1, 5, 3, 4, 2))) == (4, 3, 1, 2)
    assert to_permutation(CyclicOrder((1, 2, 3))) == (1, 2)
    assert to_permutation(CyclicOrder((3, 2, 1))) == (2, 1)
    assert to_permutation(CyclicOrder((1, 2))) == (1,)


def test_figure_7_adds_a_dot_to_321_in_slice_2():
    order = CyclicOrder((1, 5, 3, 4, 2))
    step = steps(order)[-1]
    assert (step.slices, step.beta, step.from_top, step.alpha) == (4, 2, True, 2)
    assert order.arc(4, 5) == (2, 1)
    assert to_permutation(order.delete_last()) == (3, 2, 1)


def test_f_reaches_every_permutation_of_six_once():
    assert sorted(map(to_permutation, all_orders(7))) == list(permutations(range(1, 7)))


@given(strategies.orders(most=200))
def test_f_round_trips_and_gives_the_pattern_i_of_w(order):
    sigma = to_permutation(order)
    assert to_order(sigma) == order
    assert descent_pattern(sigma) == involution(order.word)


@given(strategies.permutations(2, 200))
def test_f_inverse_and_d_round_trip(sigma):
    assert to_permutation(to_order(sigma)) == sigma
    assert append_last(*split_last(sigma)) == sigma


def test_a_descent_class_is_the_permutations_with_its_pattern():
    for word in all_words(4):
        wanted = [s for s in permutations(range(1, 6)) if descent_pattern(s) == word]
        assert list(descent_class(word)) == wanted
