"""What is out of sight holds no arrays of a word that is gone."""

import gc
import weakref

import pytest

from explorer.model.views.catalogue import CENTRE_TABS


@pytest.mark.parametrize("tab", [tab for tab in CENTRE_TABS if tab != "bijection"])
def test_a_closed_tab_lets_go_of_the_tables(app, tab):
    app.tab(tab)
    tables = weakref.ref(app.model.background.tables)
    app.tab("bijection")
    app.word("-+-")
    gc.collect()
    assert tables() is None


def test_young_garbage_goes_once_the_screen_rests(app):
    class Loop:
        pass

    app.settle()
    gc.disable()
    try:
        loops = [Loop() for _ in range(5000)]
        for loop in loops:
            loop.itself = loop
        first = weakref.ref(loops[0])
        del loops
        app.window.update()
        assert first() is not None
        app.wait(lambda: first() is None, seconds=10)
    finally:
        gc.enable()
