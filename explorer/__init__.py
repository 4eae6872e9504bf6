"""Cyclic Order Explorer: cyclic orders, Euler numbers and multidimensional boustrophedons.

The names in `__all__` are the public API, described in docs/api.md. The modules are internal.
"""

from explorer.api import (
    arrays,
    classes,
    count,
    counts,
    extensions,
    involution,
    order,
    orders,
    permutation,
    sample,
    to_order,
    to_permutation,
    to_sympy,
    word,
)
from explorer.core import display
from explorer.core.counting import entringer, euler
from explorer.core.errors import InputError, LimitError
from explorer.core.orders import CyclicOrder
from explorer.core.phi import Phi
from explorer.core.simplex import Simplex
from explorer.version import __version__

__all__ = [
    "CyclicOrder",
    "InputError",
    "LimitError",
    "Phi",
    "Simplex",
    "__version__",
    "arrays",
    "classes",
    "count",
    "counts",
    "entringer",
    "euler",
    "extensions",
    "involution",
    "order",
    "orders",
    "permutation",
    "sample",
    "to_order",
    "to_permutation",
    "to_sympy",
    "word",
]


def _svg(thing: object) -> str | None:
    from explorer.figures.specimens import specimen
    from explorer.render.svg import to_svg

    scene = specimen(thing)
    return to_svg(scene) if scene else None


display.Pictured.painter = _svg
