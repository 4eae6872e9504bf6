"""The views of the arrays that count the orders."""

from dataclasses import dataclass, replace
from math import pi
from typing import Any, Self

from explorer.core import limits
from explorer.core.enumeration.recurrences import P, Q, R
from explorer.model.camera import Turn
from explorer.model.json_values import Fields, list_of, number, one_of
from explorer.model.options import Options, saved
from explorer.model.views.view import Tab, View, from_points


def read_turn(value: Any) -> Turn:
    return Turn(*list_of(number(-7, 7), number(-pi / 2, pi / 2))(value))


@dataclass(frozen=True)
class TetrahedraOptions(Options):
    turn: Turn = saved(Turn(), read_turn, lambda turn: [turn.yaw, turn.pitch])
    enlarged: str | None = saved(None, one_of(R.arrays))
    peeled: bool = saved(False)

    @classmethod
    def from_json(cls, data: Fields) -> Self:
        given = super().from_json(data)
        return replace(given, peeled=given.peeled and given.enlarged is not None)


_TAB = Tab("right", page="explorer.ui.tabs.arrays:ArraysTab")

VIEWS = [
    View(
        "boustrophedon",
        "Boustrophedon",
        "explorer.figures.arrays.boustrophedon:draw_boustrophedon",
        (640, 660),
        tab=_TAB,
        moments=from_points(2),
        level=P,
    ),
    View(
        "triangles",
        "Triangles",
        "explorer.figures.arrays.triangles:draw_triangles",
        (640, 720),
        tab=_TAB,
        moments=from_points(3),
        level=Q,
    ),
    View(
        "tetrahedra",
        "Tetrahedra",
        "explorer.figures.arrays.tetrahedra:draw_tetrahedra",
        (720, 800),
        tab=_TAB,
        options=(TetrahedraOptions,),
        moments=from_points(4),
        level=R,
        require=lambda state: limits.TETRAHEDRA.check(state.step - 2),
    ),
]
