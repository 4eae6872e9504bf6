"""From the declaration of a view to its picture."""

from collections.abc import Callable
from pkgutil import resolve_name

from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.theme import LIGHT, Theme
from explorer.model.frame import Frame
from explorer.model.views.view import View

Figure = Callable[[Scene, Box, Frame], None]


def figure_of(view: View) -> Figure:
    figure: Figure = resolve_name(view.figure)
    return figure


def draw(scene: Scene, box: Box, view: View, frame: Frame) -> None:
    scene.hidden = frame.state.hidden
    figure_of(view)(scene, box, frame)


def scene_of(
    view: View, frame: Frame, size: tuple[float, float] | None = None, theme: Theme = LIGHT
) -> Scene:
    """Draw a view alone, as for an export."""
    width, height = size or view.size
    scene = Scene(width, height, theme)
    draw(scene, scene.box.inset(8), view, frame)
    return scene
