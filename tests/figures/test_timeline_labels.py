"""The timeline's labels keep apart, however long the word."""

from itertools import pairwise

import pytest

from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Text
from explorer.figures.timeline import draw_timeline
from tests import scenes


@pytest.mark.parametrize("width", [500, 760, 1000, 1500])
def test_labels_keep_apart(width):
    for last in range(3, 203):
        scene = Scene(width, 50)
        draw_timeline(scene, scene.box, (2, last), last, lambda m: f"{m} points")
        boxes = [text.box for text in scenes.shapes(scene, Text)]
        assert all(b.x - a.right >= 6 for a, b in pairwise(boxes)), last
