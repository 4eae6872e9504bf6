"""The cube of the last three arcs, with all earlier points held still, cut into its orders.

Call those arcs x, y and z. A moving point meets a held one where x, x + y or x + y + z takes
certain values, and the first meets the third where y + z = 1. So whole planes make every cut.

For 4 points the section is the whole cube. For 3 or 2, the spare coordinates do nothing.
"""

from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from explorer.core.orders import CyclicOrder
from explorer.core.polytope.positions import Positions, arcs_of, order_of, positions_of, word_of
from explorer.core.polytope.solids import CUBE, Solid, Vector, dot
from explorer.core.words import Word


class Planes(NamedTuple):
    """Parallel planes, with their levels rising."""

    normal: Vector
    levels: tuple[float, ...]


class Piece(NamedTuple):
    solid: Solid
    ending: Word
    """The letters that the free arcs decide: the last three, or as many as there are."""
    slabs: tuple[int, ...]
    """For each family of planes that was cut along, how many of them lie below the piece."""


@dataclass(frozen=True)
class Section:
    held: Positions
    free: int
    """How many arcs are free: 3, unless there are fewer."""

    @property
    def count(self) -> int:
        """The number of orders, since each free point may go in any gap."""
        m = len(self.held)
        return (m, m * (m + 1), m * (m + 1) * (m + 2))[self.free - 1]

    @cached_property
    def word_planes(self) -> tuple[Planes, ...]:
        """Those at which a letter changes."""
        first = [Planes((1, 0, 0), (1 - arc,)) for arc in arcs_of(self.held[-2:])]
        return (*first, *[Planes((1, 1, 0), (1,)), Planes((0, 1, 1), (1,))][: self.free - 1])

    @cached_property
    def order_planes(self) -> tuple[Planes, ...]:
        """Those at which a free point passes a held one."""
        ahead = sorted((position - self.held[-1]) % 1 for position in self.held)
        return tuple(
            Planes(normal, tuple(turns + arc for turns in range(sum(normal)) for arc in ahead))
            for normal in [(1, 0, 0), (1, 1, 0), (1, 1, 1)][: self.free]
        )

    @cached_property
    def words(self) -> list[Piece]:
        """One piece for each ending of the word."""
        return self._cut([Piece(CUBE, "", ())], self.word_planes)

    @cached_property
    def orders(self) -> list[Piece]:
        """One piece for each order."""
        return self._cut(self.words, self.order_planes)

    def positions_at(self, place: Vector) -> Positions:
        return self.held + positions_of(place[: self.free], self.held[-1])[1:]

    def order_at(self, place: Vector) -> CyclicOrder:
        return order_of(self.positions_at(place))

    def ending_at(self, place: Vector) -> Word:
        return word_of((*arcs_of(self.held[-2:]), *place[: self.free]))

    def piece_at(self, place: Vector) -> Piece:
        """Cut out the one order's piece that holds a place, however many others there are."""
        solid, slabs = CUBE, []
        for normal, levels in (*self.word_planes, *self.order_planes):
            slab = bisect(levels, dot(normal, place))
            slabs.append(slab)
            if slab > 0:
                solid = solid.cut(normal, levels[slab - 1])[1] or solid
            if slab < len(levels):
                solid = solid.cut(normal, levels[slab])[0] or solid
        return Piece(solid, self.ending_at(place), tuple(slabs))

    def from_the_back(self, pieces: Sequence[Piece], towards_eye: Vector) -> list[Piece]:
        """Sort pieces so that none hides a later one: at each plane, the far side comes first."""
        families = (*self.word_planes, *self.order_planes)
        ways = [1 if dot(normal, towards_eye) > 0 else -1 for normal, _ in families]
        return sorted(pieces, key=lambda p: [w * s for w, s in zip(ways, p.slabs, strict=False)])

    def _cut(self, pieces: list[Piece], families: Sequence[Planes]) -> list[Piece]:
        parts = [(piece.solid, piece.slabs) for piece in pieces]
        for planes in families:
            parts = [
                (part, (*slabs, slab))
                for solid, slabs in parts
                for slab, part in _slices(solid, planes).items()
            ]
        return [Piece(solid, self.ending_at(solid.centre), slabs) for solid, slabs in parts]


def _slices(solid: Solid, planes: Planes) -> dict[int, Solid]:
    found = {}
    lowest = min(dot(planes.normal, corner) for corner in solid.corners)
    for slab in range(bisect(planes.levels, lowest), len(planes.levels)):
        below, above = solid.cut(planes.normal, planes.levels[slab])
        if below:
            found[slab] = below
        if not above:
            return found
        solid = above
    return found | {len(planes.levels): solid}


def section_through(positions: Positions) -> Section:
    """Give the section that these positions lie in.

    >>> sorted(piece.ending for piece in section_through((0, 0.1, 0.2, 0.3)).orders)
    ['++', '++', '+-', '-+', '--', '--']
    """
    free = min(len(positions) - 1, 3)
    return _section(positions[:-free], free)


def place_of(positions: Positions) -> Vector:
    """Give the coordinates of these positions in their section."""
    return place_of_arcs(arcs_of(positions[-4:]))


def place_of_arcs(arcs: Sequence[float]) -> Vector:
    """Take the last three arcs as coordinates. A spare one is ½."""
    x, y, z = (*arcs[-3:], 0.5, 0.5)[:3]
    return x, y, z


# A section keeps its pieces, so it is cut only when a held point moves.
_section = lru_cache(maxsize=8)(Section)
