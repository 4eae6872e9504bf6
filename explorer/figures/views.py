"""Every view that can be exported, by name. The window draws the same functions."""

from collections.abc import Callable
from dataclasses import dataclass

from explorer.figures.arrays.boustrophedon import draw_boustrophedon
from explorer.figures.arrays.feeding import draw_feeding
from explorer.figures.arrays.operator import draw_operator
from explorer.figures.arrays.seidel import draw_seidel, seidel_moments
from explorer.figures.arrays.tetrahedra import draw_tetrahedra
from explorer.figures.arrays.triangles import draw_triangles
from explorer.figures.checks.matching import draw_matching
from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.theme import LIGHT, Theme
from explorer.figures.orders.bijection import draw_bijection
from explorer.figures.orders.circle import draw_circle
from explorer.figures.orders.dots import draw_dots
from explorer.figures.orders.gallery import draw_gallery
from explorer.figures.orders.partial import draw_partial
from explorer.figures.orders.poset import draw_poset
from explorer.model.frame import Frame
from explorer.model.state import State

Figure = Callable[[Scene, Box, Frame], None]
Moments = Callable[[State], tuple[int, int]]


def _from(first: int) -> Moments:
    return lambda state: (min(first, len(state.order)), len(state.order))


@dataclass(frozen=True)
class View:
    title: str
    draw: Figure
    size: tuple[int, int]
    tab: str | None = None
    """The tab that must be open for this view's results to be computed."""
    moments: Moments | None = None
    """The first and last moment of its animation, if it has one."""
    own_clock: bool = False
    """Whether those moments are its own, and not numbers of points."""

    def scene(
        self, frame: Frame, size: tuple[float, float] | None = None, theme: Theme = LIGHT
    ) -> Scene:
        width, height = size or self.size
        scene = Scene(width, height, theme)
        self.draw(scene, scene.box.inset(8), frame)
        return scene


VIEWS = {
    "circle": View("Circle", draw_circle, (440, 500), moments=_from(2)),
    "dots": View("Dot diagram", draw_dots, (440, 440), moments=_from(2)),
    "bijection": View("Bijection", draw_bijection, (760, 640), moments=_from(2)),
    "gallery": View("Gallery", draw_gallery, (800, 600), "gallery"),
    "poset": View("Poset", draw_poset, (700, 560), moments=_from(2)),
    "matching": View("Matching", draw_matching, (640, 560), "check"),
    "partial": View("Partial order", draw_partial, (600, 620), "partial"),
    "boustrophedon": View(
        "Boustrophedon", draw_boustrophedon, (640, 660), "boustrophedon", _from(2)
    ),
    "triangles": View("Triangles", draw_triangles, (640, 720), "triangles", _from(3)),
    "tetrahedra": View("Tetrahedra", draw_tetrahedra, (720, 800), "tetrahedra", _from(4)),
    "operator": View("Operator lab", draw_operator, (720, 560), None, lambda _: (0, 1), True),
    "seidel": View("Seidel triangles", draw_seidel, (680, 640), None, seidel_moments, True),
    "feeding": View("Which class feeds which", draw_feeding, (780, 620)),
}


def view_of_tab(tab: str) -> str:
    return next((name for name, view in VIEWS.items() if view.tab == tab), tab)
