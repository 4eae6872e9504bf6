"""Stages kept for reuse, within a budget of memory."""

from collections import OrderedDict
from threading import Lock

from explorer.core.enumeration.recurrences import Level
from explorer.core.enumeration.stages import Stage
from explorer.core.words import Word


class StageCache:
    """Holds the stages used most recently. Threads may share it."""

    def __init__(self, budget: int = 16 * 2**20) -> None:
        self._budget = budget
        self._held: OrderedDict[tuple[Level, Word], tuple[Stage, int]] = OrderedDict()
        self._lock = Lock()
        self.used = 0

    def get(self, level: Level, word: Word) -> Stage | None:
        with self._lock:
            if (level, word) not in self._held:
                return None
            self._held.move_to_end((level, word))
            return self._held[level, word][0]

    def nearest(self, level: Level, word: Word) -> Stage | None:
        """Find the stage of the longest beginning of `word` that is held."""
        found = (self.get(level, word[:length]) for length in range(len(word), -1, -1))
        return next(filter(None, found), None)

    def keep(self, stage: Stage) -> None:
        if (stage.level, stage.word) in self._held:
            return
        # Small stages cost more in bookkeeping than in digits.
        cost = sum(array.memory() + 2000 for array in stage.arrays.values())
        with self._lock:
            if (stage.level, stage.word) in self._held or cost > self._budget:
                return
            self._held[stage.level, stage.word] = (stage, cost)
            self.used += cost
            while self.used > self._budget:
                self.used -= self._held.popitem(last=False)[1][1]
