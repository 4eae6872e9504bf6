"""Running a function in a process of its own, so that it can hang or crash and be stopped."""

import os
import pickle
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, Any, TypeVar

from explorer.core.errors import InputError
from explorer.core.progress import Progress, silent

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess

Result = TypeVar("Result")

Publish = Callable[[Any], None]
"""Takes the result as it stands so far."""

_BEAT = 0.05
_SAFE_PATH, _BY_US = "PYTHONSAFEPATH", "explorer"
_starting = threading.Lock()


def _drop(_early: object) -> None:
    pass


class Reporter:
    """The `Progress` of isolated work, which can also say what it is waiting for."""

    def __init__(self, progress: Progress = silent) -> None:
        self._progress = progress
        self.early: object = None
        self.fraction = 0.0
        self.risk: tuple[int, str, float] | None = None
        self._risks = 0

    def __call__(self, fraction: float) -> None:
        self.fraction = fraction
        self._progress(fraction)

    def publish(self, early: object) -> None:
        """Offer the result as it stands so far. Only the latest offer is passed on."""
        self.early = early

    def expect(self, what: str, seconds: float) -> None:
        """Say that `what`, the subject of a sentence, must be over within `seconds`."""
        self._risks += 1
        self.risk = (self._risks, what, seconds)

    def safe(self) -> None:
        self.risk = None


def run_isolated(
    work: Callable[..., Result],
    *arguments: object,
    progress: Progress = silent,
    publish: Publish = _drop,
) -> Result:
    """Return `work(*arguments, reporter)`. The process is gone by the time this call ends."""
    import multiprocessing

    task = pickle.dumps((work, arguments))
    context = multiprocessing.get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    inbox, outbox = context.Pipe(duplex=False)
    # The task is no argument here: `start` waits for ever if a child dies with much left unread.
    process = context.Process(target=_serve, args=(sender, inbox), daemon=True)
    with sender, inbox:
        _start(process)
    try:
        threading.Thread(target=_hand_over, args=(task, outbox), daemon=True).start()
        result: Result = _follow(process, receiver, progress, publish)
        return result
    finally:
        process.kill()
        process.join()
        receiver.close()


def _start(process: "BaseProcess") -> None:
    """Start a Python that does not look in the current folder, where a signal.py would stop it."""
    with _starting:
        before = os.environ.get(_SAFE_PATH)
        os.environ[_SAFE_PATH] = before or _BY_US
        try:
            process.start()
        except OSError as error:
            raise InputError(f"Cannot start a process: {error.strerror or error}.") from None
        finally:
            if before is None:
                del os.environ[_SAFE_PATH]
            else:
                os.environ[_SAFE_PATH] = before


def _hand_over(task: bytes, outbox: "Connection") -> None:
    with suppress(OSError), outbox:  # If the child has died, `_follow` says so.
        outbox.send_bytes(task)


def _listen(process: "BaseProcess", receiver: "Connection") -> tuple[str, Any]:
    """Give the next message, or "quiet" if there is none yet, or "dead" if none can come."""
    # Windows may keep the pipe of a child that died early open, so the process is asked too.
    alive = process.is_alive()
    try:
        if receiver.poll(_BEAT):
            message: tuple[str, Any] = receiver.recv()
            return message
    except (EOFError, OSError):  # There, `poll` itself raises BrokenPipeError.
        alive = False
    return "quiet" if alive else "dead", None


def _follow(
    process: "BaseProcess", receiver: "Connection", progress: Progress, publish: Publish
) -> Any:
    fraction, risk, since = 0.0, None, time.perf_counter()
    while True:
        progress(fraction)
        kind, payload = _listen(process, receiver)
        if kind == "result":
            return payload
        if kind == "error":
            raise payload
        if kind == "dead":
            what = risk[1] if risk else "The work"
            raise InputError(f"{what} ended its process without an answer.")
        if kind == "early":
            publish(payload)
            continue
        if kind == "beat":
            fraction, latest = payload
            if latest != risk:
                risk, since = latest, time.perf_counter()
        if risk and time.perf_counter() - since > risk[2]:
            raise InputError(f"{risk[1]} did not finish in {risk[2]:g} seconds, so it was stopped.")


def _serve(sender: "Connection", inbox: "Connection") -> None:
    if os.environ.get(_SAFE_PATH) == _BY_US:
        del os.environ[_SAFE_PATH]  # A script that a user's map starts needs its own folder.
    # Ctrl-C is for the parent, which then ends this process; and so is standard output.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.stderr is not None:
        os.dup2(2, 1)
        sys.stdout = sys.stderr
    reporter = Reporter()
    sending = threading.Lock()

    def send(kind: str, payload: object) -> None:
        with sending:
            sender.send((kind, payload))

    def beat() -> None:
        sent = None
        try:
            while True:
                if (early := reporter.early) is not sent:
                    send("early", early)
                    sent = early
                send("beat", (reporter.fraction, reporter.risk))
                time.sleep(_BEAT)
        except OSError:
            os._exit(1)  # The parent was killed, and nobody else would stop this work.

    threading.Thread(target=beat, daemon=True).start()
    try:
        work, arguments = pickle.loads(inbox.recv_bytes())
        send("result", work(*arguments, reporter))
    except InputError as error:
        send("error", error)
    except Exception:
        send("error", RuntimeError(traceback.format_exc()))
