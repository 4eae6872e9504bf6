"""Keeps the background work in step with the state, computing only what is on show."""

from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal

from explorer.core import limits
from explorer.core.checks.matching import Matching
from explorer.core.enumeration import densities
from explorer.core.words import Word
from explorer.model.analysis import analyse
from explorer.model.frame import Findings
from explorer.model.jobs.freeing import GradualFreer
from explorer.model.jobs.job import Job, Worker
from explorer.model.jobs.stage_cache import StageCache
from explorer.model.jobs.tables import Needs, Tables, fill
from explorer.model.state import State
from explorer.system.processes import Reporter, run_isolated
from explorer.system.user_maps import MapSource, check_source, match_source

# So much is done at once, which covers 12 letters and spares short words any "computing…".
_CELLS_AT_ONCE = 12_000
_CELLS_A_STAGE = 150
# Past this, single sums of the tetrahedra hold Python's lock for longer than a frame.
_LETTERS_IN_A_THREAD = 30


class Background(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.tables = Tables("")
        self.user_map: MapSource | None = None
        self._needs: Needs | None = None
        self._source = MapSource()
        self._cache = StageCache()
        self._freer = GradualFreer(self)
        self._jobs = [Job(self) for _ in range(5)]
        self._arrays, self._matching, self.check, self.densities, self._analysis = self._jobs
        self._arrays.changed.connect(self._take_tables)
        for job in self._jobs:
            job.changed.connect(self.changed)

    @property
    def findings(self) -> Findings:
        return Findings(
            _outcome(self._matching, "Matching…"),
            _outcome(self.check, "Checking…"),
            _outcome(self._analysis, "Counting…"),
            self._source.label,
        )

    def follow(self, state: State) -> None:
        """Start what this state needs, and drop every result that belongs to another."""
        if (needs := Needs.of(state)) != self._needs:
            self._tabulate(needs)
        if state.map_name != "F":
            self.user_map = None
        if (source := self.user_map or MapSource(state.map_name)) != self._source:
            self._source = source
            self.check.forget()
        _pursue(self._matching, state.centre == "check", _match, state.word, source)
        _pursue(self.densities, state.right == "densities", _rows, state.pattern, state.length)
        _pursue(self._analysis, state.centre == "partial", analyse, state.partial)

    def run_check(self, points: int) -> None:
        self.check.forget()
        source = self._source
        self.check.run(points, lambda w: run_isolated(check_source, points, source, progress=w))
        self.changed.emit()

    def cancel_check(self) -> None:
        self.check.forget()
        self.changed.emit()

    def use_map(self, source: MapSource | None) -> None:
        """Take a user's map, or none. It runs afresh even if its own file is unchanged."""
        self.user_map = source
        self._matching.forget()

    def _tabulate(self, needs: Needs) -> None:
        self._needs = needs
        self._arrays.forget()
        old, self.tables = self.tables, self.tables.cut_to(needs)
        for level, held in old.stages.items():
            kept = len(self.tables.stages.get(level, ()))
            self._freer.discard(held[max(kept, _LETTERS_IN_A_THREAD) :])
        # A long word will need the thread in any case, and its first frame is slow enough.
        budget = _CELLS_AT_ONCE // (1 if len(needs.word) <= _LETTERS_IN_A_THREAD else 4)
        for later, cells in fill(self.tables, needs, self._cache):
            self.tables = later
            budget -= cells + _CELLS_A_STAGE
            if budget < 0:
                self._arrays.run(needs, partial(_fill, self.tables, needs, self._cache))
                return

    def _take_tables(self) -> None:
        self.tables = self._arrays.result or self.tables


def _outcome(job: Job, waiting: str) -> Any:
    return job.error or job.result or (waiting if job.running else "")


def _pursue(job: Job, visible: bool, work: Any, *question: object) -> None:
    if visible:
        job.run(question, partial(work, *question))
    elif job.running or job.key != question:
        job.forget()


def _fill(tables: Tables, needs: Needs, cache: StageCache, worker: Worker) -> Tables:
    for later, _ in fill(tables, needs, cache, worker):
        for held in later.stages.values():
            for array in held[-1].arrays.values() if held else ():
                # Cached on the array: found here, they cost the frames nothing.
                _ = array.shares, array.total
        worker.publish(later)
        tables = later
    return tables


def _match(word: Word, source: MapSource, worker: Worker) -> Matching:
    limits.MATCHING.check(len(word))
    if source.path or len(word) > 6:
        return run_isolated(match_source, word, source, progress=worker)
    return match_source(word, source, Reporter())


def _rows(pattern: Word, length: int, worker: Worker) -> tuple[densities.Row, ...]:
    table: list[densities.Row] = []

    def take(row: densities.Row) -> None:
        table.append(row)
        worker.publish(tuple(table))

    if length > _LETTERS_IN_A_THREAD:
        run_isolated(_publish_rows, pattern, length, progress=worker, publish=take)
    else:
        for row in densities.rows(pattern, length, worker):
            take(row)
    return tuple(table)


def _publish_rows(pattern: Word, length: int, reporter: Reporter) -> None:
    for row in densities.rows(pattern, length):
        reporter.publish(row)
