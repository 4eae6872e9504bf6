"""Packed stages hold the same counts, and number the same orders."""

import pytest

import explorer
from explorer.core.enumeration.recurrences import Q, R
from explorer.model.jobs import packed
from explorer.model.jobs.stage_cache import StageCache
from explorer.model.jobs.tables import Needs, Tables, fill
from explorer.model.scope import Scope

WORD = "++-+++--+-++-+"


@pytest.mark.parametrize(("level", "name"), [(Q, "Q+"), (R, "R++")])
def test_packing_changes_no_count_and_no_rank(monkeypatch, level, name):
    monkeypatch.setattr(packed, "_FEWEST_CELLS", 1)
    *_, (tables, _) = fill(Tables(WORD), Needs(WORD, (level,)), StageCache(), packing=True)
    stages = tables.stages[level]
    assert isinstance(stages[-2].arrays[level.arrays[0]], packed.Packed)
    for stage in stages:
        for key, array in explorer.arrays(stage.word, level.name).items():
            held = stage.arrays[key]
            assert held == array and len(held) == len(array) and held.total == array.total
            assert [held[cell] for cell in array] == array.values.tolist()
    assert stages[-2].then(WORD[-1]).arrays == stages[-1].arrays
    browser, orders = tables.browser(Scope(name)), explorer.orders(WORD, name)
    for rank in (1, orders.total // 3, orders.total):
        assert browser.unrank(rank) == orders.unrank(rank)
        assert browser.rank(orders.unrank(rank)) == rank
