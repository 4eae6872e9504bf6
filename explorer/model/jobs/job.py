"""Background work whose result is tied to the question that it answers."""

import threading
import time
from collections.abc import Callable, Hashable
from math import inf
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from explorer.core.errors import InputError
from explorer.core.progress import CancelledError
from explorer.model.jobs.priority import priority

_SECONDS_BETWEEN_REPORTS = 0.08


class Worker:
    """The side of a job that its thread sees: a `Progress` that can also publish early results."""

    def __init__(self, post: Callable[["Worker", str, object], None]) -> None:
        self._post = post
        self._last: dict[str, float] = {}
        self.cancelled = False

    def __call__(self, fraction: float) -> None:
        self._report("fraction", fraction)

    def publish(self, partial: object) -> None:
        self._report("partial", partial)

    def _report(self, kind: str, value: object) -> None:
        priority.give_way()
        if self.cancelled:
            raise CancelledError
        if time.perf_counter() - self._last.get(kind, -inf) > _SECONDS_BETWEEN_REPORTS:
            self._last[kind] = time.perf_counter()
            self._post(self, kind, value)


class Job(QObject):
    """Runs one piece of work at a time. Whatever arrives from superseded work is dropped."""

    changed = Signal()
    progressed = Signal()
    _arrived = Signal(object, str, object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.key: Hashable = None
        self.result: Any = None
        self.error = ""
        self.fraction = 0.0
        self.stopped = False
        self._worker: Worker | None = None
        self._threads: list[threading.Thread] = []
        self._arrived.connect(self._receive, Qt.ConnectionType.QueuedConnection)

    @property
    def running(self) -> bool:
        return self._worker is not None

    def run(self, key: Hashable, work: Callable[[Worker], object]) -> None:
        """Start `work`, unless the work for this key is already done or under way."""
        if key == self.key:
            return
        self.forget()
        self.key, self._worker = key, Worker(self._arrived.emit)
        thread = threading.Thread(target=self._serve, args=(self._worker, work), daemon=True)
        self._threads = [*(t for t in self._threads if t.is_alive()), thread]
        thread.start()

    def forget(self) -> None:
        """Stop the work, and drop its question and its answer."""
        if self._worker:
            self._worker.cancelled = True
        self.key, self.result, self.error, self.fraction, self._worker = None, None, "", 0.0, None
        self.stopped = False

    def stop(self) -> None:
        """Stop the work, but keep its question, so that asking again does not start it."""
        key = self.key
        self.forget()
        self.key, self.stopped = key, True

    def close(self) -> None:
        """Stop, and wait until the threads have ended their processes and removed their files."""
        self.forget()
        for thread in self._threads:
            thread.join(timeout=5)

    def _serve(self, worker: Worker, work: Callable[[Worker], object]) -> None:
        priority.let_frame_end()
        try:
            outcome = ("result", work(worker))
        except CancelledError:
            return
        except InputError as error:
            outcome = ("error", str(error))
        except Exception as error:
            outcome = ("fault", error)
        if not worker.cancelled:
            self._arrived.emit(worker, *outcome)

    def _receive(self, worker: Worker, kind: str, value: Any) -> None:
        if worker is self._worker:
            with priority:
                self._take(kind, value)

    def _take(self, kind: str, value: Any) -> None:
        if kind == "fraction":
            self.fraction = value
            self.progressed.emit()
            return
        if kind != "partial":
            self._worker = None
        if kind in ("partial", "result"):
            self.result = value
        else:
            self.error = value if kind == "error" else "An unexpected error stopped this work."
        self.changed.emit()
        if kind == "fault":
            raise value


def stop_all(owner: QObject) -> None:
    """Stop every job under an object, all at once, and wait for them."""
    jobs = owner.findChildren(Job)
    for job in jobs:
        job.forget()
    for job in jobs:
        job.close()
