"""Every symbol on screen can be asked what it means."""

import re

import pytest
from PySide6.QtWidgets import QLabel, QTabBar

from explorer.figures import glossary
from explorer.figures.drawing.shapes import Text
from explorer.model.storage.state_json import state_from_json
from explorer.model.views.catalogue import CENTRE_TABS, RIGHT_TABS
from explorer.ui.widgets.canvas import Canvas
from tests import scenes

# Greek, mathematical signs, and a Latin letter that stands alone but for the words a, A and I.
SYMBOL = re.compile(r"[Α-Ωα-ωℓ≺∂]|(?<![^\W\d_’])(?<![’'])[b-zB-HJ-Z](?![a-zA-Z])")
SCREENS = [
    *({"centre": name} for name in CENTRE_TABS if name != "partial"),
    *({"right": name, "length": 6} for name in RIGHT_TABS),
    {"unrolled": True},
    {"seats": True},
    {"inverse": True},
    {"pinned": [1, 2, 3, 4]},
    *({"centre": "arcs", "arcs_picture": name} for name in ("cube", "closing")),
    {"centre": "arcs", "flipped": True},
    *({"centre": "check", "check_mode": name, "check_points": 5} for name in ("claims", "carries")),
    {"right": "densities", "shape": True, "word": "+^9"},
]


def undefined(text):
    defined = {place for span, _ in glossary.mentions(text) for place in span}
    return [(found[0], text) for found in SYMBOL.finditer(text) if found.start() not in defined]


def test_a_symbol_that_the_glossary_lacks_would_be_noticed():
    assert [symbol for symbol, _ in undefined("Ω of β is V")] == ["Ω", "V"]


@pytest.mark.parametrize("keys", SCREENS, ids=lambda keys: " ".join(map(str, keys.values())))
def test_every_symbol_on_screen_is_in_the_glossary(app, keys):
    app.model.load(state_from_json(keys))
    app.settle()
    texts = [label.text() for label in app.window.findChildren(QLabel) if label.isVisible()]
    for canvas in app.window.findChildren(Canvas):
        for text in scenes.shapes(canvas.scene, Text) if canvas.isVisible() else ():
            runs = (glossary.plain_formula(r.text) if r.outline else r.text for r in text.runs)
            texts.append("".join(runs))
    assert [fault for text in texts for fault in undefined(text)] == []


def test_every_tab_says_what_it_is(app):
    bars = [app.enter(bar) for bar in app.window.findChildren(QTabBar) if bar.isVisible()]
    tabs = [(bar.tabText(k), bar.tabToolTip(k)) for bar in bars for k in range(bar.count())]
    assert len(tabs) == len(CENTRE_TABS) + len(RIGHT_TABS)
    assert [title for title, tip in tabs if not tip] == []
