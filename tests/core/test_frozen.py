"""The light dataclasses behave as frozen ones do."""

import pickle
from dataclasses import replace

from explorer.core.frozen import frozen_by_identity
from explorer.model.state import State
from explorer.model.targets import Dot, Point, Target


def test_equal_fields_of_one_class_make_one_value():
    assert len({Point(3), Point(3), Point(4), Dot(3), Target(), Target()}) == 4
    assert Point(3) != Dot(3)
    assert Point(3) != 3
    assert pickle.loads(pickle.dumps(State())) == State() != replace(State(), moment=5)


def test_by_identity_only_the_same_one_is_equal():
    @frozen_by_identity
    class Thing:
        size: int

    thing = Thing(2)
    assert len({thing, thing, Thing(2)}) == 2
    assert repr(thing) == "Thing(size=2)"
