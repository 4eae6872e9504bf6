"""Large arrays of earlier steps, packed into bytes.

As Python's integers, the stages of a long word are millions of small objects. When they go, the
few others that were made among them keep that memory from the system for good.
"""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from explorer.core.enumeration.stages import Stage
from explorer.core.progress import Progress
from explorer.core.simplex import Cell, Indices, Integers, Simplex, positions

_FEWEST_CELLS = 4000


class Packed(Simplex):
    """It reads as the array that it was made from, which may have no negative cell."""

    def __init__(self, array: Simplex) -> None:
        self.variables, self.degree = array.variables, array.degree
        self.total, self.largest, self.shares = array.total, array.largest, array.shares
        width = array.largest.bit_length() // 8 + 1
        joined = b"".join([value.to_bytes(width) for value in array.values.tolist()])
        self._cells = np.frombuffer(joined, f"V{width}")

    @property
    def values(self) -> Integers:  # type: ignore[override]
        return _unpacked(id(self), self)

    def __len__(self) -> int:
        return len(self._cells)

    def __getitem__(self, cell: Cell) -> int:
        return int.from_bytes(self._cells[self.position(cell)])

    def gather(self, rows: Indices) -> list[int]:
        return self.read(positions(list(rows), self.degree))

    def read(self, places: Indices | slice) -> list[int]:
        return list(map(int.from_bytes, self._cells[places].tolist()))


@lru_cache(maxsize=12)
def _unpacked(_identity: int, array: Packed) -> Integers:
    values = np.array(array.read(slice(None)), dtype=object)
    values.flags.writeable = False
    return values


def packed(stage: Stage, progress: Progress) -> Stage:
    """Pack a stage, unless it is small or packed already."""
    first = next(iter(stage.arrays.values()))
    if len(first) < _FEWEST_CELLS or isinstance(first, Packed):
        return stage
    arrays: dict[str, Simplex] = {}
    for name, array in stage.arrays.items():
        progress(1)
        arrays[name] = Packed(array)
    return replace(stage, arrays=arrays)
