"""Figures without some of their layers."""

import pytest

from explorer import sample
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Arc, Disc, Text
from explorer.figures.timeline import draw_timeline
from explorer.model.layers import LAYERS, SIMPLE
from explorer.model.targets import Dot, Point
from tests.audit import image_of
from tests.scenes import centre, layout_faults, scene_of, shapes, state_of, words


def test_a_bare_circle_is_the_papers_figure_1():
    scene = scene_of("circle", state_of("1342", hidden=frozenset(LAYERS) - {"circle"}))
    assert words(scene) == "1 2 3 4"
    assert {disc.fill for disc in shapes(scene, Disc)} == {None, scene.theme.panel}
    assert len(shapes(scene, Arc)) == 1  # the arrow of the positive direction


@pytest.mark.parametrize(("size", "beside"), [((900, 500), True), ((420, 900), False)])
def test_the_dots_stand_beside_the_circle_or_beneath_it_as_the_box_allows(size, beside):
    scene = scene_of("bijection", state_of("15342"), size)
    points = [centre(scene, Point(k)) for k in range(1, 6)]
    dots = [centre(scene, Dot(k)) for k in range(1, 5)]
    assert (max(x for x, _ in points) < min(x for x, _ in dots)) == beside
    assert (max(y for _, y in points) < min(y for _, y in dots)) != beside


@pytest.mark.parametrize(
    "hidden",
    [SIMPLE, *({name} for name in LAYERS), set(LAYERS)],
    ids=lambda names: " ".join(sorted(names))[:24],
)
def test_any_layer_can_go_without_a_label_being_harmed(hidden):
    for moment in (7, 6.5, 2):
        state = state_of("1462735", moment, hidden=frozenset(hidden))
        for view in ("bijection", "poset", "boustrophedon", "triangles"):
            assert layout_faults(scene_of(view, state)) == []


def test_the_card_speaks_only_of_what_is_shown():
    said = words(scene_of("bijection", state_of("15342", hidden=frozenset({"arc", "slices"}))))
    assert "turns positively" in said
    assert not any(term in said for term in ("β", "slice", "α"))


def test_a_narrow_circle_keeps_the_sign_of_its_triple():
    assert "(3, 4, 5): +" in words(scene_of("circle", state_of("15342"), (170, 300)))


def test_a_timeline_with_no_room_still_names_its_ends():
    scene = Scene(60, 50)
    draw_timeline(scene, scene.box, (2, 9), 5, str)
    assert words(scene) == "2 9"


def test_a_permutation_of_thirty_is_written_in_readable_type():
    z = sample("+^30", seed=1)
    scene = scene_of("dots", state_of(z), (260, 400))
    assert " ".join(map(str, image_of(z.points))) in words(scene)
    assert min(text.size for text in shapes(scene, Text)) >= 11
