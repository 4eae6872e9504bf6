"""The things in a figure that can be pointed at, and the moves that dragging them makes."""

from dataclasses import dataclass

from explorer.core.classes import Address


@dataclass(frozen=True)
class Point:
    point: int


@dataclass(frozen=True)
class Dot:
    """The dot that arrives with the point `position` + 1."""

    position: int


@dataclass(frozen=True)
class Letter:
    """The letter, counted from 1, that orients the points `place`, `place` + 1 and `place` + 2."""

    place: int


@dataclass(frozen=True)
class Gap:
    after: int


@dataclass(frozen=True)
class Slice:
    number: int


@dataclass(frozen=True)
class ArrayCell:
    place: Address


@dataclass(frozen=True)
class Solid:
    """A whole tetrahedron."""

    array: str


@dataclass(frozen=True)
class ClassRow:
    name: str


@dataclass(frozen=True)
class Count:
    """The count of a class, where it is too long to be shown in full."""

    name: str


@dataclass(frozen=True)
class Thumbnail:
    rank: int


@dataclass(frozen=True)
class Edge:
    """The edge of the matching that leaves the order in this row."""

    row: int


@dataclass(frozen=True)
class Claim:
    name: str


@dataclass(frozen=True)
class Chain:
    """One constraint of a partial order."""

    points: tuple[int, ...]


Target = (
    Point | Dot | Letter | Gap | Slice | ArrayCell | Solid | ClassRow | Count | Thumbnail | Edge
    | Claim | Chain
)  # fmt: skip


@dataclass(frozen=True)
class PointMove:
    """A point held at some fraction of a positive turn from the top of the circle."""

    point: int
    turn: float


@dataclass(frozen=True)
class DotMove:
    """A dot that has reached `height`, with every dot's fraction of the way up the diagram."""

    position: int
    height: int
    levels: tuple[float, ...] = ()


Move = PointMove | DotMove
