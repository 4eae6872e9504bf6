"""Letting the window go first.

Big-integer work holds Python's lock for milliseconds at a time, and painting one frame gives the
lock up hundreds of times. So a worker waits, between two sums, while the window is at work.
"""

import time

# Measured by perf_counter: on Windows before Python 3.13, monotonic ticks only every 15.6 ms.
_QUIET, _LONGEST_WAIT = 0.002, 0.06


class _Priority:
    """The window's thread enters this while it handles an event."""

    def __init__(self) -> None:
        self._depth = 0
        self._entered = self._left = 0.0

    def __enter__(self) -> None:
        if not self._depth:
            self._entered = time.perf_counter()
        self._depth += 1

    def __exit__(self, *_error: object) -> None:
        self._depth -= 1
        self._left = time.perf_counter()

    def give_way(self) -> None:
        # A modal dialog keeps the window inside one event for as long as it is open.
        deadline = time.perf_counter() + _LONGEST_WAIT
        while (now := time.perf_counter()) < deadline and (
            self._depth or now < self._left + _QUIET
        ):
            time.sleep(_QUIET)

    def let_frame_end(self) -> None:
        """Give way before long work, unless the window is in so long an event that it may be
        waiting for this very work."""
        if not self._depth or time.perf_counter() < self._entered + _LONGEST_WAIT:
            self.give_way()


priority = _Priority()
