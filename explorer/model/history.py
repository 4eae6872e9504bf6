"""Undo and redo, over immutable snapshots."""

from collections import deque
from collections.abc import Hashable
from typing import Generic, TypeVar

Snapshot = TypeVar("Snapshot")

_DEPTH = 500


class History(Generic[Snapshot]):
    """Edits in a row that name the same gesture are one step."""

    def __init__(self) -> None:
        self.past: deque[Snapshot] = deque(maxlen=_DEPTH)
        self.future: list[Snapshot] = []
        self.position = 0
        """The steps done, less those undone."""
        self.revisits = 0
        """How often Undo or Redo has been used."""
        self._gesture: Hashable = None

    def record(self, before: Snapshot, gesture: Hashable = None) -> None:
        if gesture is None or gesture != self._gesture:
            self.past.append(before)
            self.position += 1
        self._gesture = gesture
        self.future.clear()

    def is_within(self, gesture: Hashable) -> bool:
        return gesture is not None and gesture == self._gesture

    def end_gesture(self) -> None:
        self._gesture = None

    def undo(self, present: Snapshot) -> Snapshot:
        self.end_gesture()
        self.position -= 1
        self.revisits += 1
        self.future.append(present)
        return self.past.pop()

    def redo(self, present: Snapshot) -> Snapshot:
        self.end_gesture()
        self.position += 1
        self.revisits += 1
        self.past.append(present)
        return self.future.pop()
