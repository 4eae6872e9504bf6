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
