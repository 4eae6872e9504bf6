"""Running a function in a process of its own, so that it can hang or crash and be stopped."""

import multiprocessing
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import Any, TypeVar

from explorer.core.errors import InputError
from explorer.core.progress import Progress, silent

Result = TypeVar("Result")

Publish = Callable[[Any], None]
"""Takes an early part of the result."""

_BEAT = 0.05


def _drop(_part: object) -> None:
    pass


class Reporter:
    """The `Progress` of isolated work, which can also say what it is waiting for."""

    def __init__(self, publish: Publish = _drop) -> None:
        self.publish = publish
        self.fraction = 0.0
        self.risk: tuple[int, str, float] | None = None
        self._risks = 0

    def __call__(self, fraction: float) -> None:
        self.fraction = fraction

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
    context = multiprocessing.get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=_serve, args=(sender, work, arguments), daemon=True)
    process.start()
    sender.close()
    try:
        result: Result = _follow(receiver, progress, publish)
        return result
    finally:
        process.kill()
        process.join()
        receiver.close()


def _follow(receiver: Connection, progress: Progress, publish: Publish) -> Any:
    fraction, risk, since = 0.0, None, time.monotonic()
    while True:
        progress(fraction)
        if receiver.poll(_BEAT):
            try:
                kind, payload = receiver.recv()
            except EOFError:
                what = risk[1] if risk else "The work"
                raise InputError(f"{what} ended its process without an answer.") from None
            if kind == "result":
                return payload
            if kind == "error":
                raise payload
            if kind == "part":
                publish(payload)
                continue
            fraction, latest = payload
            if latest != risk:
                risk, since = latest, time.monotonic()
        if risk and time.monotonic() - since > risk[2]:
            raise InputError(f"{risk[1]} did not finish in {risk[2]:g} seconds, so it was stopped.")


def _serve(sender: Connection, work: Callable[..., object], arguments: tuple[object, ...]) -> None:
    # Ctrl-C is for the parent, which then ends this process; and so is standard output.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.stderr is not None:
        os.dup2(2, 1)
        sys.stdout = sys.stderr
    reporter, sending = Reporter(lambda part: send("part", part)), threading.Lock()

    def send(kind: str, payload: object) -> None:
        with sending:
            sender.send((kind, payload))

    def beat() -> None:
        try:
            while True:
                send("beat", (reporter.fraction, reporter.risk))
                time.sleep(_BEAT)
        except OSError:
            os._exit(1)  # The parent was killed, and nobody else would stop this work.

    threading.Thread(target=beat, daemon=True).start()
    try:
        send("result", work(*arguments, reporter))
    except InputError as error:
        send("error", error)
    except Exception:
        send("error", RuntimeError(traceback.format_exc()))
