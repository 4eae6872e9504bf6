"""A short random walk. `python3 run.py bench walk` takes a long one."""

import pytest

from tests.walk import Walk


@pytest.mark.parametrize("seed", [1, 2])
def test_the_panes_agree_with_the_definitions_after_every_action(app, seed):
    walk = Walk(app, seed)
    words = set()
    for _ in range(200):
        walk.step()
        words.add(app.state.word)
    assert len(words) > 15
