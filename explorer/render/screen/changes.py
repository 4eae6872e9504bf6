"""What differs from one scene to the next, so that a canvas repaints nothing else."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from itertools import groupby, zip_longest
from operator import attrgetter

from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.shapes import Beads, Group, Path, Segments, Shape
from explorer.figures.drawing.theme import channels
from explorer.render.screen.tiles import Grid, Tiles

_MOST_LINES, _WIDE = 16, 2

_Groups = tuple[tuple[float, Box | None], ...]
"""The opacity and the clip of each group round a shape, from the innermost out."""


@dataclass(eq=False, slots=True)
class _Piece:
    """A shape that stays the same is the same piece from one scene to the next."""

    shape: Shape
    groups: _Groups
    tiles: Tiles


class Shown:
    """The shapes that a canvas shows, each with the tiles that it lies on."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._pieces: list[_Piece] = []
        self._named: dict[Hashable, _Piece] = {}

    def change_to(self, shapes: Iterable[Shape]) -> Tiles:
        """Take the next scene's shapes, and give the tiles in which any pixel may differ."""
        before, known = self._pieces, self._named
        self._pieces, self._named = [], {}
        self._take(shapes, (), known)
        after, tiles = self._pieces, 0
        if after == before:
            return tiles
        changed = set(before).symmetric_difference(after)
        # A shape that has only passed in front of another has changed the picture too.
        kept = [[piece for piece in pieces if piece not in changed] for pieces in (before, after)]
        if kept[0] != kept[1]:
            pairs = (pair for pair in zip_longest(*kept) if pair[0] is not pair[1])
            changed.update(piece for pair in pairs for piece in pair if piece)
        for piece in changed:
            tiles |= piece.tiles
        return tiles

    def on(self, tiles: Tiles) -> list[Shape]:
        """Give the shapes that lie on any of these tiles, from back to front."""
        shapes: list[Shape] = []
        touched = [piece for piece in self._pieces if piece.tiles & tiles]
        for groups, pieces in groupby(touched, attrgetter("groups")):
            inner = [piece.shape for piece in pieces]
            for opacity, clip in groups:
                inner = [Group(inner, opacity, clip)]
            shapes += inner
        return shapes

    def _take(
        self, shapes: Iterable[Shape], groups: _Groups, known: dict[Hashable, _Piece]
    ) -> None:
        for shape in shapes:
            if type(shape) is Group:
                plain = shape.opacity == 1 and not shape.clip
                self._take(shape.shapes, groups if plain else (shape[1:3], *groups), known)
                continue
            if type(shape) is Segments and _comes_apart(shape):
                self._take([Segments([line], *shape[1:]) for line in shape.ends], groups, known)
                continue
            name = _name(shape), groups
            piece = known.get(name)
            if piece is None or not (piece.shape is shape or piece.shape == shape):
                piece = _Piece(shape, groups, self._grid.under(shape))
            self._named[name] = piece
            self._pieces.append(piece)


def _comes_apart(segments: Segments) -> bool:
    """Wide lines are slow to paint, so a few are taken singly, unless their overlaps would show."""
    few = 1 < len(segments.ends) <= _MOST_LINES
    return few and segments.width >= _WIDE and channels(segments.stroke)[3] == 255


def _name(shape: Shape) -> Hashable:
    """Name a shape of many parts by a few of them. Two with one name are only repainted more."""
    if type(shape) is Path:
        return *shape.points[:2], *shape.points[-1:], shape[1:]
    if type(shape) is Segments:
        return *shape.ends[:1], *shape.ends[-1:], shape[1:]
    if type(shape) is Beads:
        return *shape.xs[:1], *shape.ys[:1], *shape.looks[:1], len(shape.looks)
    return shape
