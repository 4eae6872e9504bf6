"""The reference points stand out on the circle, and the one that leaves keeps its name."""

from math import dist

import pytest

from explorer.core.classes import Address
from explorer.figures.drawing.shapes import Disc, Text
from explorer.model.frame import Morph
from explorer.model.targets import ArrayCell, Point, PointMove
from explorer.model.views.arrays import SeatsOptions
from tests.scenes import centre, label_at, layout_faults, scene_of, shapes, state_of, words

ORDER = "1462735"


@pytest.mark.parametrize(
    ("tab", "references"),
    [("boustrophedon", {6, 7}), ("triangles", {1, 6, 7}), ("tetrahedra", {1, 2, 6, 7})],
)
def test_the_reference_points_have_the_heavier_rims(tab, references):
    scene = scene_of("circle", state_of(ORDER, right=tab))
    widths = {disc[:2]: disc.width for disc in shapes(scene, Disc)}
    rims = {p: widths[nearest(widths, centre(scene, Point(p)))] for p in range(1, 8)}
    assert {p for p, rim in rims.items() if rim > min(rims.values())} == references


def test_after_an_edit_the_arcs_wait_in_their_places_until_the_points_come():
    state, old = state_of(ORDER, right="triangles"), ((1, 2, 3, 4, 5, 6, 7), (1, 2, 3, 4, 5, 6))

    def names(**changes):
        scene = scene_of("circle", state, **changes)
        assert "In Q" in words(scene)
        return {text[:3] for text in shapes(scene, Text) if text.words in ("i", "j", "k")}

    assert not names(morph=Morph(*old, 0.5))
    assert len(names()) == 3 and names(morph=Morph(*old, 0.9)) == names()
    # Under the hand they stay, or they would blink at each point that it passes.
    assert len(names(morph=Morph(*old, 0.5), held=PointMove(4, 0.3))) == 3


def nearest(places, at):
    return min(places, key=lambda place: dist(place, at))


@pytest.mark.parametrize("side", range(380, 480, 10))
def test_the_names_of_the_arcs_fit_as_they_grow(side):
    state = state_of(ORDER, right="tetrahedra")
    assert not layout_faults(scene_of("circle", state, (side - 70, side + 100)))


def test_the_seat_that_n_has_left_keeps_its_number():
    state = state_of(ORDER, None, SeatsOptions(seats=True))
    scene = scene_of("circle", state, hover=ArrayCell(Address("Q-", (1, 1, 1))))
    assert label_at(scene, Point(7)) == "7"


def test_the_seats_show_only_once_the_points_have_come():
    def seats(moment):
        scene = scene_of("circle", state_of(ORDER, moment, SeatsOptions(seats=True)))
        return [spot for spot in scene.spots if isinstance(spot.target, ArrayCell)]

    assert not seats(6.1) and seats(6.2)
