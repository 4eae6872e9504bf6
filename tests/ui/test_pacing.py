"""A large change is shared out over turns of the event loop, and still appears all at once."""

import sys
from itertools import count, groupby
from random import Random

import pytest
from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication
from shiboken6 import delete

from explorer.model import edits
from explorer.ui.widgets import pacing
from tests.modes import state_in
from tests.pixels import assert_screen_is_whole, on_screen, part_under


@pytest.fixture
def slow_machine(monkeypatch):
    """Every step takes a second, so each is given a turn of its own."""
    monkeypatch.setattr(pacing, "thread_time", count(10**6).__next__)
    yield
    monkeypatch.undo()
    pacing.steps.begin_turn()


def turn(steps=pacing.steps):
    """Give the event loop one turn, and say whether any step is left."""
    QApplication.processEvents()
    return steps.busy


def test_steps_wait_only_once_the_turn_is_long_and_then_keep_their_order(qapp, monkeypatch):
    spent, done = [0], []
    monkeypatch.setattr(pacing, "thread_time", lambda: sum(spent))
    steps = pacing.Steps()
    for name, seconds in zip("abcd", (0.001, 1, 0.001, 0.001), strict=True):
        steps.do(
            qapp, lambda name=name, seconds=seconds: (done.append(name), spent.append(seconds))
        )
    assert done == ["a", "b"]
    assert not turn(steps)
    assert done == ["a", "b", "c", "d"]


def test_a_fault_or_a_deleted_owner_holds_up_no_later_step(qapp, slow_machine, monkeypatch):
    steps, gone, done, faults = pacing.Steps(), QObject(), [], []
    monkeypatch.setattr(sys, "excepthook", lambda kind, *_: faults.append(kind))
    steps.do(gone, lambda: done.append("in vain"))
    steps.do(qapp, lambda: 1 / 0)
    steps.do(qapp, lambda: done.append("last"))
    delete(gone)
    while turn(steps):
        pass
    assert (done, faults) == (["last"], [ZeroDivisionError])


@pytest.mark.parametrize("mode", ["Tetrahedra", "Boustrophedon", "Arcs"])
def test_the_screen_goes_from_the_old_picture_to_the_new_in_one_move(app, slow_machine, mode):
    # Formulas that are not set yet would come in a picture of their own.
    start = app.state
    for state in (state_in(mode, 5), start):
        app.model.load(state)
        assert_screen_is_whole(app)
    pictures = [on_screen(app).tobytes()]
    app.model.load(state_in(mode, 5))
    for _ in range(20):
        turn()
        pictures.append(on_screen(app).tobytes())
    old, new = (len(list(alike)) for _, alike in groupby(pictures))
    assert old > 3 and new > 1
    assert_screen_is_whole(app)


def test_edits_in_every_turn_neither_starve_a_pane_nor_mix_two_of_its_pictures(app, slow_machine):
    states = [edits.flip_letter(state_in("Triangles", 6), place) for place in range(1, 7)]
    whole, seen = set(), set()
    for state in states:
        app.model.load(state)
        assert_screen_is_whole(app)
        whole.add(part_under(app.centre, on_screen(app)).tobytes())
    for state in Random(0).choices(states, k=80):
        app.model.load(state)
        turn()
        seen.add(part_under(app.centre, on_screen(app)).tobytes())
    assert len(seen) > 3 and seen <= whole
    assert_screen_is_whole(app)
