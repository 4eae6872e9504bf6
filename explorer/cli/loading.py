"""Loading the program's modules without the waits that they would otherwise cause."""

import gc
import os
from collections.abc import Iterator
from contextlib import contextmanager

_THREADS = "OPENBLAS_NUM_THREADS"


@contextmanager
def loading() -> Iterator[None]:
    """What loads lives to the end, so nothing is collected; and numpy needs no threads of its own.

    A user's own code runs in another process, which sees the setting as the user left it.
    """
    ours, collecting = _THREADS not in os.environ, gc.isenabled()
    os.environ.setdefault(_THREADS, "1")
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        if collecting:
            gc.enable()
        if ours:
            del os.environ[_THREADS]
