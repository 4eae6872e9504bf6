"""The long random walk: 20,000 actions, each audited, with the memory held along the way."""

import gc
import os
import sys
import traceback

from PySide6.QtCore import qInstallMessageHandler

from explorer.ui import launch
from tests.benchmarks.timing import megabytes
from tests.driver import Driver
from tests.walk import Walk

ACTIONS, READINGS = int(os.environ.get("WALK_ACTIONS", "20000")), 10


def rows():
    faults = []

    def record(_kind, error, _trace):
        faults.append(error)
        traceback.print_exception(error)

    sys.excepthook = record
    launch.start(display=False)
    qInstallMessageHandler(
        lambda _kind, _where, text: "plugin" in text or print(text, file=sys.stderr)
    )
    app = Driver()
    walk, held = Walk(app, int(os.environ.get("WALK_SEED", "0"))), []
    for done in range(1, ACTIONS + 1):
        try:
            walk.step()
        except Exception as error:
            error.add_note(f"At action {done}")
            record(None, error, None)
        if done % (ACTIONS // READINGS) == 0:
            gc.collect()
            held.append(round(megabytes()))
    app.close()
    yield f"A walk of {ACTIONS:,} actions", f"{len(faults)} faults", "", "none", not faults
    flat = max(held[READINGS // 2 :]) < 1.1 * max(held[: READINGS // 2])
    yield "Its memory after each tenth", f"{' '.join(map(str, held))} MB", "", "flat", flat
