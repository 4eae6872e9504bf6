"""Pixels that are kept from one frame to the next."""

import numpy as np
import pytest

from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Disc
from explorer.render import painting


@pytest.mark.parametrize("scale", [1, 1.25, 2])
def test_a_still_disc_is_copied_and_does_not_shift(qapp, monkeypatch, scale):
    made, sheet = [], painting._sheet
    monkeypatch.setattr(painting, "_sheet", lambda *given: made.append(given) or sheet(*given))
    scene = Scene(80, 80)
    scene.add(Disc(40.3, 39.6, 21.7, "#ffcc00", "#000000", 5))
    images = [painting.picture(scene, scale) for _ in range(4)]
    drawn, *copied = (np.frombuffer(image.constBits(), np.uint8).astype(int) for image in images)
    assert len(made) == 1
    assert drawn.min() == 0
    assert max(np.abs(pixels - drawn).max() for pixels in copied) < 16
