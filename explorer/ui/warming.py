"""Loading, in a thread and once the window is up, what a first click would otherwise wait for."""

import gc
import threading
from contextlib import suppress
from importlib import import_module

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from explorer.core.errors import InputError
from explorer.figures import glossary
from explorer.figures.drawing import formulas
from explorer.figures.drawing.plotting import plain_matplotlib
from explorer.model.jobs.priority import priority
from explorer.model.views.catalogue import VIEWS

_DELAY_MS = 300


def warm_up_soon(window: QWidget) -> None:
    def begin() -> None:
        if (handle := window.windowHandle()) and handle.isExposed():
            threading.Thread(target=warm_up, daemon=True).start()
        else:
            warm_up_soon(window)

    QTimer.singleShot(_DELAY_MS, window, begin)


def warm_up() -> None:
    # What is loaded lives until the end, and passing over it is what makes a collection a pause.
    gc.freeze()
    figures = [view.figure.partition(":")[0] for view in VIEWS.values()]
    for name in (*figures, "multiprocessing.connection", "mpmath", "networkx"):
        priority.give_way()
        import_module(name)
        gc.freeze()
    glossary.topics()
    formulas.problems("x")
    gc.freeze()
    # If matplotlib cannot start, the chart says so when it is asked for.
    with suppress(InputError), plain_matplotlib():
        import_module("matplotlib.figure")
    gc.freeze()
