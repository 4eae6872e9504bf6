"""Keeps the background work in step with the state, computing only what is on show."""

from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal

from explorer.model.jobs.job import Job, Worker
from explorer.model.jobs.memory import GradualFreer
from explorer.model.jobs.stage_cache import StageCache
from explorer.model.jobs.tables import Needs, Tables, fill
from explorer.model.jobs.view_work import LETTERS_IN_A_THREAD, Findings, Outcome, Work
from explorer.model.state import State
from explorer.model.views.catalogue import TABS
from explorer.model.views.checks import CheckOptions
from explorer.system.processes import run_isolated
from explorer.system.user_maps import MapSource, check_source

# So much is done at once, which covers 12 letters and spares short words any "computing…".
_CELLS_AT_ONCE = 12_000
_CELLS_A_STAGE = 150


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
        self._arrays = Job(self)
        self.check = Job(self)
        self._jobs = {view.work: Job(self) for view in TABS.values() if view.work}
        self._arrays.changed.connect(self._take_tables)
        for job in (self._arrays, self.check, *self._jobs.values()):
            job.changed.connect(self.changed)

    @property
    def findings(self) -> Findings:
        outcomes = {work: _outcome(job, work.waiting) for work, job in self._jobs.items()}
        return Findings(outcomes, _outcome(self.check, "Checking…"), self._source.label)

    def follow(self, state: State) -> None:
        """Start what this state needs, and drop every result that belongs to another."""
        if (needs := Needs.of(state)) != self._needs:
            self._tabulate(needs)
        built_in = state.options(CheckOptions).map
        if built_in != "F":
            self.user_map = None
        if (source := self.user_map or MapSource(built_in)) != self._source:
            self._source = source
            self.check.forget()
        on_show = (TABS[state.centre].work, TABS[state.right].work)
        for work, job in self._jobs.items():
            question = work.question(state, source)
            if work in on_show:
                job.run(question, partial(_answer, work, question))
            elif job.running or job.key != question:
                job.forget()

    def run_check(self, points: int) -> None:
        self.check.forget()
        source = self._source
        self.check.run(
            points, lambda w: run_isolated(check_source, points, None, source, progress=w).verdicts
        )
        self.changed.emit()

    def cancel_check(self) -> None:
        self.check.forget()
        self.changed.emit()

    def use_map(self, source: MapSource | None) -> None:
        """Take a user's map, or none. It runs afresh even if its own file is unchanged."""
        self.user_map = source
        for job in self._jobs.values():
            if isinstance(job.key, tuple) and self._source in job.key:
                job.forget()

    def _tabulate(self, needs: Needs) -> None:
        self._needs = needs
        self._arrays.forget()
        old, self.tables = self.tables, self.tables.cut_to(needs)
        for level, held in old.stages.items():
            kept = len(self.tables.stages.get(level, ()))
            self._freer.discard(held[max(kept, LETTERS_IN_A_THREAD) :])
        # A long word will need the thread in any case, and its first frame is slow enough.
        budget = _CELLS_AT_ONCE // (1 if len(needs.word) <= LETTERS_IN_A_THREAD else 4)
        for later, cells in fill(self.tables, needs, self._cache):
            self.tables = later
            budget -= cells + _CELLS_A_STAGE
            if budget < 0:
                self._arrays.run(needs, partial(_fill, self.tables, needs, self._cache))
                return

    def _take_tables(self) -> None:
        self.tables = self._arrays.result or self.tables


def _outcome(job: Job, waiting: str) -> Outcome[Any]:
    if job.error:
        return Outcome(None, job.error, failed=True)
    return Outcome(job.result, waiting if job.running else "")


def _answer(work: Work[Any], question: tuple[object, ...], worker: Worker) -> object:
    if work.needs_process(*question):
        return run_isolated(work.answer, *question, progress=worker, publish=worker.publish)
    return work.answer(*question, worker)


def _fill(tables: Tables, needs: Needs, cache: StageCache, worker: Worker) -> Tables:
    for later, _ in fill(tables, needs, cache, worker):
        for held in later.stages.values():
            for array in held[-1].arrays.values() if held else ():
                # Cached on the array: found here, they cost the frames nothing.
                _ = array.shares, array.total
        worker.publish(later)
        tables = later
    return tables
