"""Pictures of a lone order or array, for notebooks."""

from explorer.core import limits
from explorer.core.orders import CyclicOrder
from explorer.core.simplex import Simplex
from explorer.figures.arrays.operator import lay_flat
from explorer.figures.arrays.plot import Plot
from explorer.figures.drawing.scene import Scene
from explorer.figures.orders.gallery import draw_thumbnail


def picture_of(thing: object) -> Scene | None:
    """Draw an order beside its dot diagram, or an array; but nothing too large to be seen."""
    if isinstance(thing, CyclicOrder) and limits.WINDOW.allows(len(thing) - 2):
        side = min(140 + 6 * len(thing), 340)
        scene = Scene(1.85 * side, side)
        draw_thumbnail(scene, scene.box.inset(6), thing)
        return scene
    if isinstance(thing, Simplex) and thing.variables <= 4 and len(thing) <= 40_000:
        side = min(56 * (thing.degree + 1) + 20, 640)
        size = {2: (side, 70), 3: (side, 0.9 * side), 4: (min(2 * side, 720), 1.1 * side)}
        scene = Scene(*size[thing.variables])
        layout = lay_flat(scene, scene.box.inset(6), thing, thing.degree + 1)
        Plot("", thing, layout, thing.largest, scene.box).draw(scene)
        return scene
    return None
