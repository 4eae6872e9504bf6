"""Repainting only what differs leaves the same pixels on the screen as repainting everything."""

import pytest

from explorer.figures.drawing.shapes import Sheet
from explorer.model.targets import Letter
from explorer.model.views.catalogue import TAB_LEVELS
from explorer.render import raster
from explorer.ui.appearance import Appearance
from tests.modes import MODES, play, state_in
from tests.pixels import assert_screen_is_whole, on_screen, part_under, pixels
from tests.walk import Walk

SCALES = (1, 1.25, 2)


# Each tab is tried at every scale, and each of its other modes at one.
CASES = [
    (mode, scale)
    for k, mode in enumerate(MODES)
    for scale in (SCALES if len(MODES[mode]) == 1 else [SCALES[k % 3]])
]


@pytest.mark.parametrize(("mode", "scale"), CASES)
def test_playing_hovering_and_editing_leave_no_trace(app, monkeypatch, mode, scale):
    monkeypatch.setattr(Appearance, "scale", scale)
    app.window.appearance.apply()
    app.model.load(state_in(mode, 5))
    for tick in play(app, 1, 9):
        tick()
        assert_screen_is_whole(app)
    walk = Walk(app, 0)
    for move in (walk.hover, walk.hover, walk.click, walk.drag, walk.scroll, walk.hover):
        move()
        assert_screen_is_whole(app)


@pytest.mark.parametrize("mode", [mode for mode in MODES if MODES[mode][0] in TAB_LEVELS])
@pytest.mark.parametrize("clicked", [2, 4])
def test_a_flip_that_was_drawn_ahead_shows_only_if_it_is_made(app, qtbot, mode, clicked):
    app.model.load(state_in(mode, 5))
    app.settle()
    with qtbot.waitSignal(app.model.foreseen):
        app.hover(app.left.word.chips, Letter(2))
    assert_screen_is_whole(app)
    app.click(app.left.word.chips, Letter(clicked))
    assert_screen_is_whole(app)
    shown = part_under(app.right, on_screen(app))
    app.window.appearance.changed.emit()
    assert (shown == pixels(app.right.grab())).all()


def test_after_a_rest_on_its_letter_a_flip_prints_no_array(app, qtbot):
    app.model.load(state_in("Tetrahedra", 7))
    app.settle()
    with qtbot.waitSignal(app.model.foreseen):
        app.hover(app.left.word.chips, Letter(2))
    assert_screen_is_whole(app)
    ready = set(raster._prints)
    app.click(app.left.word.chips, Letter(2))
    prints = {sheet.print for sheet in app.right.scene.shapes if isinstance(sheet, Sheet)}
    assert len(prints) > 5 and prints <= ready
