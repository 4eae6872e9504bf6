"""Gaps are slices: the picture against the definitions."""

from itertools import permutations

import pytest

from explorer.core.orders import CyclicOrder
from explorer.core.unrolling import Strip
from explorer.figures.drawing.shapes import Disc, Text
from explorer.model.views.orders import BijectionOptions, StripGap
from tests.audit import image_of
from tests.scenes import layout_faults, scene_of, shapes, state_of, words


def circles(n):
    return ((1, *rest) for rest in permutations(range(2, n + 1)))


def letter_of(circle, a, b, c):
    x, y, z = map(circle.index, (a, b, c))
    return "+" if x < y < z or y < z < x or z < x < y else "-"


@pytest.mark.parametrize("j", range(2, 7))
def test_every_gap_of_every_order_gives_its_letter_and_its_dot(j):
    for circle in circles(j):
        strip = Strip(CyclicOrder(circle))
        assert strip.height_of(j - 1) == image_of(circle)[-1]
        for gap in range(j):
            place = circle.index(strip.after(gap)) + 1
            grown = (*circle[:place], j + 1, *circle[place:])
            *_, last, new = image_of(grown)
            assert strip.alpha(gap) == new
            assert strip.letter(gap) == letter_of(grown, j - 1, j, j + 1)
            assert strip.slope(gap) == ("+" if new > last else "-")


@pytest.mark.parametrize("n", range(3, 8))
def test_the_picture_of_every_order_has_its_points_level_with_their_dots(n):
    for circle in circles(n):
        scene = scene_of("unrolled", state_of(circle, hidden=frozenset({"circle", "cards"})))
        height = {t.words: t.y for t in shapes(scene, Text)}
        column = next(t.x for t in shapes(scene, Text) if t.words == str(n))
        dots = dict(sorted((d.x, d.y) for d in shapes(scene, Disc) if d.x > column + 30))
        ys = list(dots.values())
        assert [1 + sum(other > y for other in ys) for y in ys] == image_of(circle)
        assert ys[-2:] == pytest.approx([height[str(n - 2)], height[str(n)]])


def test_pointing_at_a_gap_shows_its_letter_and_its_slope_together():
    # From (1 3 4 2), a 5 after 4 gives (3, 4, 5) the sign +, and F gives 3 2 1 4.
    said = words(scene_of("unrolled", state_of("15342"), hover=StripGap(4)))
    assert "letter +. Its dot falls above the last: a rise" in said
    said = words(scene_of("unrolled", state_of("15342"), hover=StripGap(3)))
    assert "letter −. Its dot falls below the last: a descent" in said


def test_a_click_on_a_gap_moves_the_newest_point():
    assert StripGap(4).click(state_of("15342")).order.points == (1, 3, 4, 5, 2)


def test_without_the_parity_rule_the_pattern_breaks():
    said = words(scene_of("unrolled", state_of("1462735", 6, BijectionOptions(parity=False))))
    assert "not level" in said
    assert "the pattern breaks" in said
    assert "the dots spell i(w)" in words(scene_of("unrolled", state_of("1462735")))


@pytest.mark.parametrize("size", [None, (580, 590), (1340, 560)], ids=str)
@pytest.mark.parametrize("order", ["123", "1462735", list(range(1, 14))], ids=len)
def test_its_labels_are_clear(order, size):
    assert layout_faults(scene_of("unrolled", state_of(order), size)) == []
