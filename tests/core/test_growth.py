from hypothesis import given

from explorer.core.growth import contents, fit, grow, with_beginning
from explorer.core.words import shared_length
from tests import strategies


@given(strategies.orders())
def test_contents_are_those_of_each_moment_and_rebuild_the_order(order):
    betas = [order.restrict(m).content(m - 1, m) for m in range(3, len(order) + 1)]
    assert contents(order) == betas
    assert grow(betas) == order


@given(strategies.orders(), strategies.words())
def test_fitting_a_word_keeps_the_unchanged_beginning(order, tail):
    word = order.word[: len(order) // 2] + tail
    fitted = fit(word, like=order)
    kept = shared_length(word, order.word) + 2
    assert fitted.word == word
    assert fitted.restrict(kept) == order.restrict(kept)


@given(strategies.orders(), strategies.orders(most=20))
def test_a_new_beginning_keeps_the_later_letters(order, beginning):
    joined = with_beginning(order, beginning)
    assert joined.restrict(len(beginning)) == beginning
    assert joined.word == beginning.word + order.word[len(beginning.word) :]
