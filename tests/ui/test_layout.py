"""In the real window, no label overlaps another, is clipped, or is too small."""

from itertools import zip_longest

import pytest
from PySide6.QtWidgets import QAbstractButton, QTabBar

import explorer
from explorer.model.state import State
from explorer.model.views.catalogue import CENTRE_TABS, RIGHT_TABS
from explorer.model.views.densities import DensitiesOptions
from explorer.ui import launch
from explorer.ui.widgets.canvas import Canvas
from tests.scenes import layout_faults


@pytest.mark.parametrize("size", [(1366, 768), (1920, 1080)], ids=str)
@pytest.mark.parametrize("word", ["", "-", "++--+", "+^5-+^6", "+^30"])
def test_every_tab_is_laid_out_cleanly(app, size, word):
    app.window.resize(*size)
    z, faults = explorer.sample(word, seed=1), []
    for centre, right in zip_longest(CENTRE_TABS, RIGHT_TABS, fillvalue="triangles"):
        for back in (0, 0.1, 0.5, 0.88):
            app.model.load(
                State(z, max(len(z) - back, 2), centre=centre, right=right).with_options(
                    DensitiesOptions, length=4
                )
            )
            app.settle()
            for canvas in app.window.findChildren(Canvas):
                if canvas.isVisible():
                    faults += [
                        (canvas.accessibleName(), back, f) for f in layout_faults(canvas.scene)
                    ]
        for kind in (QAbstractButton, QTabBar):
            squeezed = [
                w
                for w in app.window.findChildren(kind)
                if w.isVisible() and w.width() < w.sizeHint().width()
            ]
            faults += [widget.accessibleName() for widget in squeezed]
    assert not faults
    assert (app.window.width(), app.window.height()) == size
    assert not app.left.editors.verticalScrollBar().isVisible()


def test_both_themes_reach_the_figures_and_the_widgets(app):
    for title, dark in (("Dark", True), ("Light", False)):
        app.menu(title)
        image = app.window.grab().toImage()
        for x, y in ((700, 6), (300, 100), (150, 48)):
            assert (image.pixelColor(x, y).lightness() < 100) == dark


def test_the_left_pane_never_dithers_over_its_scroll_bar(app):
    """If the bar's width changed the height needed, Qt would show and hide it until it crashed."""
    app.word("+^30")
    heights = set()
    for height in range(650, 770, 4):
        app.window.resize(1366, height)
        app.settle()
        heights.add(
            (
                app.left.editors.verticalScrollBar().isVisible(),
                app.left.word.height() + app.left.order.height(),
            )
        )
    assert {bar for bar, _ in heights} == {True, False}
    assert len({needed for _, needed in heights}) == 1


def test_going_back_to_normal_text_gives_the_first_picture_again(app):
    before = launch.photograph(app.window, (1366, 768))
    for item in ("Larger text", "Normal text"):
        app.menu(item)
        after = launch.photograph(app.window, (1366, 768))
        assert (after == before) == (item == "Normal text")
