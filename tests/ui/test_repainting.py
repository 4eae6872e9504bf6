"""Repainting only what differs leaves the same pixels on the screen as repainting everything."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from explorer.ui.appearance import Appearance
from explorer.ui.widgets.canvas import Canvas
from tests.modes import MODES, play, state_in
from tests.walk import Walk

SCALES = (1, 1.25, 2)


def pixels(picture):
    image = picture.toImage().convertToFormat(QImage.Format.Format_RGB32)
    return np.array(image.constBits()).view(np.uint32).reshape(image.height(), -1)


def assert_screen_is_whole(app):
    # A result that arrived from a thread between the two pictures would make them differ.
    app.settle()
    for _ in range(3):
        QApplication.sendPostedEvents()
    screen = pixels(app.window.screen().grabWindow(app.window.winId()))
    for canvas in app.window.findChildren(Canvas):
        if canvas.isVisible() and canvas.visibleRegion().boundingRect() == canvas.rect():
            box = QRect(canvas.mapTo(app.window, QPoint()), canvas.size())
            shown = screen[box.top() : box.bottom() + 1, box.left() : box.right() + 1]
            whole = pixels(canvas.grab())
            wrong = np.count_nonzero(shown != whole)
            assert not wrong, canvas.accessibleName()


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
