"""Where the circle, the dots and the poset put things, and what they say."""

from math import atan2, tau

import pytest
from hypothesis import given

from explorer.figures.drawing.shapes import Arc, Path, Segments, Text
from explorer.figures.drawing.theme import LIGHT
from explorer.model.targets import Dot, Gap, Point
from explorer.model.views.orders import BijectionOptions
from tests.scenes import centre, scene_of, shapes, state_of, words
from tests.strategies import orders


@given(orders(3, 20))
def test_points_stand_anticlockwise_in_the_order(z):
    scene = scene_of("circle", state_of(z))
    places = {point: centre(scene, Point(point)) for point in z}
    x, y = (sum(values) / len(z) for values in zip(*places.values(), strict=True))
    angles = {p: (atan2(y - v, u - x) - tau / 4 + 1e-6) % tau for p, (u, v) in places.items()}
    assert tuple(sorted(z, key=angles.get)) == z.points


def test_figure_7():
    scene = scene_of("bijection", state_of("15342"))
    heights = [centre(scene, Dot(k))[1] for k in range(1, 5)]
    assert sorted(range(1, 5), key=lambda k: heights[k - 1]) == [1, 2, 4, 3]
    assert "The arc from 4 to 5 holds β = 2 points." in words(scene)
    assert "slice 2, at α = 4 − 2 = 2" in words(scene)
    (gold,) = [arc for arc in shapes(scene, Arc) if arc.stroke == LIGHT.gold]
    assert (gold.start, gold.sweep) == pytest.approx((3 / 5, 3 / 5))


@pytest.mark.parametrize(("z", "downwards"), [("15342", "0123"), ("156342", "43210")])
def test_figure_6_numbers_the_slices_by_parity(z, downwards):
    texts = shapes(scene_of("dots", state_of(z)), Text)
    rightmost = max(text.x for text in texts)
    column = sorted((text.y, text.words) for text in texts if text.x == rightmost)
    assert "".join(number for _, number in column) == downwards


@pytest.mark.parametrize(
    ("inverse", "expected"),
    [
        (False, ["point", "arc", "triple", "slices", "dot"]),
        (True, ["dot", "slices", "arc", "point", "triple"]),
    ],
)
def test_the_events_of_a_step_come_in_turn(inverse, expected):
    seen = {}
    for k in range(1, 101):
        scene = scene_of("bijection", state_of("123", 2 + k / 100, BijectionOptions(inverse)))
        present = {
            "point": scene.spot_of(Point(3)),
            "arc": [arc for arc in shapes(scene, Arc) if arc.stroke == LIGHT.gold],
            "triple": [path for path in shapes(scene, Path) if path.stroke == LIGHT.plus],
            "slices": [s for s in shapes(scene, Segments) if s.stroke.startswith(LIGHT.line)],
            "dot": scene.spot_of(Dot(2)),
        }
        seen |= {event: k for event, there in present.items() if there and event not in seen}
    assert list(seen) == expected
    assert len(set(seen.values())) == 5


def test_nothing_jumps_while_an_order_grows():
    last = {}
    for k in range(501):
        scene = scene_of("bijection", state_of("1462735", 2 + k / 100))
        places = {
            spot.target: complex(spot.box.cx, spot.box.cy)
            for spot in scene.spots
            if not isinstance(spot.target, Gap)
        }
        assert all(abs(places[target] - at) < 32 for target, at in last.items())
        last = places


def test_the_poset_puts_each_element_above_those_that_it_covers():
    scene = scene_of("poset", state_of("15342"))  # i(w) = −−+, and F gives 4312
    diagram, row = scene.spots[:4], scene.spots[4:]
    y = [spot.box.cy for spot in diagram]
    assert y[0] < y[1] < y[2] > y[3]
    assert [s.target.position for s in sorted(row, key=lambda s: s.box.x)] == [3, 4, 2, 1]


@pytest.mark.parametrize("view", ["bijection", "triangles", "boustrophedon"])
def test_the_arrow_keys_can_reach_every_spot(view):
    scene = scene_of(view, state_of("1462735"))
    total = len(scene.spots) + sum(len(field.places[0]) for field in scene.fields)
    waiting, reached = [scene.spot_towards((0, 0), (0, 0))], set()
    while waiting:
        spot = waiting.pop()
        if spot and spot.target not in reached:
            reached.add(spot.target)
            at = (spot.box.cx, spot.box.cy)
            waiting += [scene.spot_towards(at, d) for d in ((1, 0), (-1, 0), (0, 1), (0, -1))]
    assert len(reached) == total
