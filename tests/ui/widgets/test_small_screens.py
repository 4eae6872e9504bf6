"""The window on a projector's 1024×768, where nothing may be cut off without a sign."""

import pytest
from PySide6.QtWidgets import QCheckBox

from explorer.ui.panes.order import OrderEditor
from tests.driver import Driver


@pytest.fixture
def small(qtbot):
    driver = Driver(size=(1024, 768))
    yield driver
    driver.close()


@pytest.mark.parametrize(
    ("size", "text_size"), [((1024, 768), 1), ((1280, 720), 1), ((1366, 768), 2)]
)
def test_every_tab_is_in_view(small, size, text_size):
    small.window.resize(*size)
    small.window.appearance.set_text_size(text_size)
    small.settle()
    for bar in (small.window.workspace.centre.bar, small.window.workspace.right.bar):
        small.wait(lambda bar=bar: bar.sizeHint().width() <= bar.width(), seconds=5)
        assert bar.rect().contains(bar.tabRect(bar.count() - 1))


def test_a_long_order_shows_both_its_ends(small):
    points = [str(point) for point in range(1, 41)]
    small.order(" ".join(points))
    field = small.window.findChild(OrderEditor).order
    assert field.shown.startswith("(1 2 3")
    assert field.shown.endswith("39 40)")
    assert "…" in field.shown
    assert field.text().strip("()").split() == points


@pytest.mark.parametrize("points", [32, 35, 37])
def test_a_long_order_is_cut_between_its_numbers(small, points):
    listed = [str(point) for point in (*range(1, points + 1, 2), *range(2, points + 1, 2))]
    small.order(" ".join(listed))
    shown = small.window.findChild(OrderEditor).order.shown
    start, end = (part.split() for part in shown.strip("()").split("…"))
    assert (start, end) == (listed[: len(start)], listed[-len(end) :])


def test_a_short_message_leaves_the_menus_readable(small):
    toast, bar = small.window.toast, small.window.menuBar()
    toast.tell("Saved talk.json")
    assert toast.x() > bar.actionGeometry(bar.actions()[-1]).right()
    assert small.window.rect().contains(toast.geometry())


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_a_ticked_box_has_a_tick(small, theme):
    small.window.appearance.choose(theme)
    box = QCheckBox(small.window, checked=True)
    box.resize(box.sizeHint())
    image, middle = box.grab().toImage(), box.height() // 2
    inside = [image.pixelColor(x, middle + y) for x in range(3, 11) for y in range(-3, 4)]
    lightness = [colour.lightnessF() for colour in inside]
    assert max(lightness) - min(lightness) > 0.5
