"""The public API. Programs rely on these names, so none may go."""

from xml.etree import ElementTree

import numpy as np
import pytest
from sympy.combinatorics import Permutation

import explorer
from tests import typed

RELEASED = """CyclicOrder InputError LimitError Phi Simplex __version__ arrays classes count counts
entringer euler extensions involution order orders permutation sample to_order to_permutation
to_sympy word"""


def test_the_released_names_stay():
    assert set(RELEASED.split()) <= set(explorer.__all__) <= set(dir(explorer))


def test_every_form_that_people_type():
    assert [explorer.word(text) for text, _ in typed.WORDS] == [word for _, word in typed.WORDS]
    assert {explorer.order(text).points for text in typed.ORDERS_1342} == {(1, 3, 4, 2)}
    assert all(explorer.permutation(text) == sigma for text, sigma in typed.PERMUTATIONS)
    for kind, text, phrases in typed.REFUSED:
        with pytest.raises(explorer.InputError) as refusal:
            getattr(explorer, kind)(text)
        assert all(phrase in str(refusal.value) for phrase in phrases)


def test_python_values_are_read_too():
    assert explorer.word(np.array([1, -1])) == explorer.word(["+", "-"]) == "+-"
    assert explorer.to_permutation(np.array([1, 5, 3, 4, 2])) == (4, 3, 1, 2)
    assert explorer.permutation((1, 3, 2)) == (1, 3, 2)
    for bad in ({1, 2, 3}, 1342, [1.5, 2]):
        with pytest.raises(explorer.InputError, match="Cannot read"):
            explorer.order(bad)


def test_sympy_both_ways():
    z = explorer.order("1 3 4 2")
    assert explorer.to_sympy(z) == Permutation(0, 2, 3, 1)
    assert explorer.order(Permutation(0, 2, 3, 1)) == z
    assert explorer.to_sympy((4, 3, 1, 2)) == Permutation([3, 2, 0, 1])
    assert explorer.to_order(Permutation([3, 2, 0, 1])).points == (1, 5, 3, 4, 2)
    with pytest.raises(explorer.InputError, match="not one cycle"):
        explorer.order(Permutation(0, 1)(2, 3))


def labels(thing):
    root = ElementTree.fromstring(thing._repr_svg_())
    return [element.text for element in root.iter() if element.tag.endswith("text")]


def test_orders_and_arrays_are_pictures_in_jupyter():
    assert labels(explorer.order("1342")) == ["1", "3", "4", "2"]
    for level, name, total in (("P", "P", 16), ("Q", "Q+", 11), ("R", "R1", 5)):
        shown = labels(explorer.arrays("++++", level)[name])
        assert sum(int(label) for label in shown if label.isdigit()) == total


def test_nothing_is_silently_coerced():
    small, large = (explorer.arrays(word)["Q+"] for word in ("+", "+++"))
    with pytest.raises(explorer.InputError, match="different shapes"):
        large + small
    found = explorer.orders("+++")
    for attempt in (lambda: found.unrank(1.5), lambda: explorer.Simplex.of({(0, 1): 1.5}, 2, 1)):
        with pytest.raises(TypeError):
            attempt()
    assert found.rank("12345") == found.rank([2, 3, 4, 5, 1]) == 1
