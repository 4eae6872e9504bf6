"""Captions: text stays text, and stays in its box."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from explorer.figures.drawing import prose
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Text
from tests.scenes import layout_faults, shapes, words


def written(text, size=(600, 120)):
    scene = Scene(*size)
    prose.write(scene, scene.box, prose.caption(scene, text))
    return scene


@pytest.mark.parametrize(
    "text",
    [
        '<img src="x"> & 5% a_b \\input{x}',
        r"$\nosuchthing{x}$",
        "$x^$",
        "costs $5 or $6",
        "$" + "{" * 50 + "$",
    ],
)
def test_what_is_no_formula_shows_as_it_was_typed(text):
    scene = written(text)
    assert words(scene) == text
    assert not any(run.outline for line in shapes(scene, Text) for run in line.runs)


def test_formulas_are_typeset_and_an_escaped_dollar_is_not():
    (line,) = shapes(written(r"so $a \le \tfrac{1}{2}$, for \$3"), Text)
    assert [bool(run.outline) for run in line.runs] == [False, True, False]
    assert line.runs[2].text == ", for $3"


@given(st.text("abW $\\{}^_\né−", max_size=300))
def test_any_caption_stays_in_its_box(text):
    assert not layout_faults(written(text, (220, 60)))


def test_a_box_too_narrow_for_any_letter_ends_in_an_ellipsis():
    for height in range(10, 80, 7):
        scene = Scene(2, height)
        prose.write(scene, scene.box, prose.caption(scene, "a  b,  c  d  e  f  g"))
        assert scene.shapes[-1].words.endswith("…")


@pytest.mark.parametrize("width", range(130, 400, 15))
def test_a_short_order_or_permutation_stays_on_one_line(width):
    text = "The order (1 4 6 2 7 3 5) goes to 1 6 4 2 3 5, and under F to 2 6 4 1 3 5."
    lines = "\n".join(line.words for line in shapes(written(text, (width, 200)), Text))
    assert all(each in lines for each in ("(1 4 6 2 7 3 5)", "1 6 4 2 3 5,", "2 6 4 1 3 5."))
    assert lines.replace("\n", " ") == text
