"""The one immutable state. Every pane shows it, and a saved file holds it."""

from dataclasses import dataclass, field
from math import ceil

from explorer.core.checks.matching import Counterexample
from explorer.core.classes import Address, address, classes_of
from explorer.core.enumeration.recurrences import Level, P, Q, R, level_of
from explorer.core.notation.writing import bracketed, class_label
from explorer.core.orders import CyclicOrder
from explorer.core.phi import Phi
from explorer.core.simplex import Cell, Simplex
from explorer.core.words import Word
from explorer.model.camera import Camera, Turn

CENTRE_TABS = {
    "bijection": "Bijection",
    "gallery": "Gallery",
    "poset": "Poset",
    "check": "Check",
    "partial": "Partial orders",
}
RIGHT_TABS = {
    "boustrophedon": "Boustrophedon",
    "triangles": "Triangles",
    "tetrahedra": "Tetrahedra",
    "densities": "Densities",
}
TAB_LEVELS: dict[str, Level] = {"boustrophedon": P, "triangles": Q, "tetrahedra": R}
MOST_LAB_DEGREE = 6


@dataclass(frozen=True)
class Scope:
    """What is being browsed: a class of the whole word, or one cell at some moment."""

    name: str = "P"
    cell: Cell | None = None

    @property
    def place(self) -> Address | None:
        return None if self.cell is None else Address(self.name, self.cell)

    @property
    def label(self) -> str:
        name = class_label(self.name)
        return name if self.cell is None else f"Cell {bracketed(self.cell)} of {name}"

    def part(self, order: CyclicOrder) -> CyclicOrder:
        """Give the beginning of an order that this scope speaks of."""
        return order.restrict(self.place.points) if self.place else order

    def holds(self, order: CyclicOrder) -> bool:
        if self.place:
            return address(self.part(order), level_of(self.name)) == self.place
        return self.name in classes_of(order)


@dataclass(frozen=True)
class State:
    order: CyclicOrder = field(default=CyclicOrder((1, 4, 6, 2, 7, 3, 5)))
    moment: float = 7.0
    """From 2 to n. Between m − 1 and m, point m is on its way."""
    scope: Scope = field(default=Scope())
    inverse: bool = False
    """Whether the Bijection tab plays F⁻¹, from dots to circle."""
    selection: tuple[int, ...] = ()
    path: bool = False
    centre: str = "bijection"
    right: str = "triangles"
    first: int | None = None
    """The first item in view in the centre tab's list, or None to follow the current order."""
    camera: Camera = field(default=Camera())
    turn: Turn = field(default=Turn())
    enlarged: str | None = None
    peeled: bool = False
    map_name: str = "F"
    counterexample: Counterexample | None = None
    """Shown in the Bijection tab until the order changes. It is not saved."""
    pattern: Word = "+"
    length: int = 50
    table: bool = False
    """Whether the Densities tab shows its table, and not its chart."""
    partial: str = "a b c\na c d\nb e d\npoints: f\n"
    extension: int = 1
    seidel: str = "1\n0 1\n1 0 1\n0 1 0 1\n1 0 1 0 1\n"
    phi: Phi = field(default=Phi(1, 1, 3))
    operand: Simplex = field(default=Simplex.of({(0, 0, 2): 1, (1, 1, 0): 2, (1, 0, 1): 3}, 3, 2))

    @property
    def word(self) -> Word:
        return self.order.word

    @property
    def step(self) -> int:
        """The point that is arriving, or has just arrived."""
        return ceil(self.moment)

    @property
    def phase(self) -> float:
        """How far the step has come: above 0, and 1 when it is complete."""
        return self.moment - self.step + 1
