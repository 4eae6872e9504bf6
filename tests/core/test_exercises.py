"""Problems: their answers against the definitions, their worth, and the hint for each mistake."""

from collections import Counter
from functools import cache
from itertools import pairwise, permutations
from random import Random

import pytest

from explorer.core.classes import Address
from explorer.core.errors import InputError, LimitError
from explorer.core.exercises.bijection import ApplyF, ApplyInverse
from explorer.core.exercises.row import FillRow
from explorer.core.exercises.summands import PickSummands
from explorer.core.exercises.supply import KINDS, SIZES, problems
from explorer.core.exercises.word import ReadWord
from explorer.core.orders import CyclicOrder
from tests.audit import image_of


def between(circle, start, end):
    return (circle.index(end) - circle.index(start) - 1) % len(circle)


def turns(circle, x, y, z):
    return between(circle, x, y) < between(circle, x, z)


def word_of(circle):
    return "".join("-+"[turns(circle, i, i + 1, i + 2)] for i in range(1, len(circle) - 1))


@cache
def circles_by_word(n):
    found = {}
    for rest in permutations(range(2, n + 1)):
        found.setdefault(word_of((1, *rest)), []).append((1, *rest))
    return found


def row_of(word):
    """Count the orders of a word by the last entry of their image."""
    ends = Counter(image_of(circle)[-1] for circle in circles_by_word(len(word) + 2)[word])
    return [str(ends[height]) for height in range(1, len(word) + 2)]


def triangle_cell(circle):
    n = len(circle)
    name, ends = ("Q+", (n - 1, n, 1)) if turns(circle, n - 1, n, 1) else ("Q-", (n, n - 1, 1))
    return name, tuple(between(circle, a, b) for a, b in pairwise((*ends, ends[0])))


def drawn(kind, points, count=30):
    return problems(kind, points, count, Random(points))


@pytest.mark.parametrize("points", SIZES)
def test_words_and_images_are_those_of_the_definitions(points):
    for problem in drawn("word", points):
        assert (len(problem.given), problem.answer) == (points, word_of(problem.given))
    for problem in drawn("bijection", points):
        assert (len(problem.given), problem.answer) == (points, image_of(problem.given))
    for problem in drawn("inverse", points):
        assert (len(problem.answer), problem.given) == (points, image_of(problem.answer))


@pytest.mark.parametrize("points", range(4, 9))
def test_a_row_counts_orders(points):
    for problem in drawn("row", points):
        word = problem.given["word"]
        assert (problem.given["row"], problem.answer) == (row_of(word[:-1]), row_of(word))


@pytest.mark.parametrize("points", range(4, 9))
def test_the_summands_are_where_a_cells_orders_go_without_their_last_point(points):
    for problem in drawn("summands", points):
        word, place = problem.given["word"], (problem.given["class"], tuple(problem.given["cell"]))
        counts, reached = Counter(), set()
        # Other words with this last letter reach the summands that hold 0 for this one.
        for other, circles in circles_by_word(points).items():
            for circle in circles if other[-1] == word[-1] else ():
                if triangle_cell(circle) == place:
                    old = triangle_cell([point for point in circle if point < points])
                    reached.add(old)
                    counts[old] += other == word
        found = {(old["class"], tuple(old["cell"])): int(old["count"]) for old in problem.answer}
        assert found == {old: counts[old] for old in reached}
        assert sum(map(bool, found.values())) >= (2 if points > 6 else 1)
        assert len(found) >= (2 if points > 4 else 1)


@pytest.mark.parametrize("kind", KINDS)
def test_no_problem_comes_twice_in_a_row_even_when_there_are_few(kind):
    for points in (4, 5):
        assert all(a != b for a, b in pairwise(drawn(kind, points, 25)))
    assert len(set(drawn(kind, 6, 12))) == 12
    assert len(set(drawn(kind, 8, 40))) == 40


def test_no_problem_is_trivial():
    assert all(set(problem.answer) == {"+", "-"} for problem in drawn("word", 5))
    assert all(problem.given != sorted(problem.given) for problem in drawn("bijection", 5))
    assert all(len(set(problem.answer)) > 3 for problem in drawn("row", 7))


def test_a_mix_has_every_kind_and_does_not_undo_its_own_problem():
    mixed = drawn("mix", 5, 10)
    assert [problem.kind for problem in mixed] == [*KINDS] * 2
    assert mixed[1].given != mixed[2].answer


def test_bad_sizes_are_refused():
    with pytest.raises(InputError, match="at least 4 points"):
        drawn("word", 3)
    with pytest.raises(LimitError, match="12 points"):
        drawn("word", 13)
    with pytest.raises(InputError, match="no kind of exercise"):
        drawn("proof", 6)


# Its word is ++−−+, and its β are 0, 1, 2, 2, 1.
ORDER = CyclicOrder((1, 4, 6, 2, 7, 3, 5))
CELL = PickSummands("++--+", Address("Q+", (1, 2, 1)))
RIGHT = [Address("Q-", (1, 1, 1)), Address("Q-", (2, 0, 1)), Address("Q+", (0, 3, 0))]
# The row before is 0 1 2 2, and the next is 5 5 4 2 0.
ROW = FillRow("++++")
MISTAKES = [
    (ReadWord(ORDER), "--++-", "clockwise?"),
    (ReadWord(ORDER), "+--++", "parity rule"),
    (ReadWord(ORDER), "+-+-+", "rises and descents"),
    (ReadWord(ORDER), "++-++", "One letter is wrong: that of (3, 4, 5) or that of (4, 5, 6)"),
    (ApplyF(ORDER), (1,), "forget the parity rule"),
    (ApplyF(CyclicOrder((1, 2, 3, 4, 5))), (0, 2), "other arc"),
    (ApplyF(CyclicOrder((1, 2, 3, 5, 4))), (0, 1), "faint points"),
    (ApplyF(ORDER), (0, 1, 2, 2, 0), "from 1"),
    (ApplyF(ORDER), (0, 1, 2, 2, 2), "point 6 or 7 itself"),
    (ApplyInverse(ORDER), (1,), "forget the parity rule"),
    (ApplyInverse(CyclicOrder((1, 2, 3, 4, 5))), (0, 2), "clockwise?"),
    (ApplyInverse(ORDER), (0, 1, 2, 2, 2), "from 1"),
    (ApplyInverse(ORDER), (0, 1, 2, 2, 0), "count 6 itself"),
    (ROW, (0, 0, 1, 3, 5), "parity rule? Your sums are sound, but the row runs the wrong way"),
    (ROW, (0, 2, 4, 5, 5), "wrong end"),
    (ROW, (0, 1, 3, 4, 2), "Pascal"),
    (ROW, (0, 1, 3, 4, 4), "the end at which you start"),
    (ROW, (7, 7, 6, 4, 2), "starts at 0"),
    (ROW, (0, 1, 1, 1, 1), "the end at which you start"),
    (ROW, (6, 6, 4, 2, 0), "astray at i = 1"),
    (CELL, RIGHT[:2], "past point 1"),
    (CELL, RIGHT[1:], "even one that holds 0"),
    (CELL, [*RIGHT, Address("Q+", (3, 0, 0))], "muddle"),
    (CELL, [Address("Q-", (0, 0, 3))], "No seat"),
    (CELL, [Address("Q+", (1, 1, 1))], "right triangle"),
    (CELL, [Address("Q-", (0, 1, 2))], "muddle"),
    (CELL, [Address("Q-", (0, 2, 1))], "wrong arc"),
]


@pytest.mark.parametrize(("problem", "tried", "words"), MISTAKES)
def test_each_mistake_gets_its_own_hint(problem, tried, words):
    hint = problem.hint(tuple(tried))
    assert words in hint
    assert problem.result not in hint
