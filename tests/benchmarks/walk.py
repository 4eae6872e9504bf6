"""The long random walk: 50,000 actions, each audited, with the memory held along the way."""

import os
import sys
import traceback

from PySide6.QtCore import qInstallMessageHandler

from explorer.ui import launch, warming
from tests.benchmarks.timing import megabytes, peak_megabytes
from tests.driver import Driver
from tests.walk import Walk

ACTIONS, READINGS = int(os.environ.get("WALK_ACTIONS", "50000")), 10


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
    warming.warm_up()
    app = Driver()
    walk, held = Walk(app, int(os.environ.get("WALK_SEED", "0"))), []
    for done in range(1, ACTIONS + 1):
        try:
            walk.step()
        except Exception as error:
            error.add_note(f"At action {done}")
            record(None, error, None)
        if done % (ACTIONS // READINGS) == 0:
            held.append(round(megabytes()))
            print(f"{done:,} actions: {held[-1]} MB", file=sys.stderr)
    app.close()
    yield f"A walk of {ACTIONS:,} actions", f"{len(faults)} faults", "", "none", not faults
    later = held[READINGS // 2 - 1 :]
    met = peak_megabytes() < 450 and max(later) < 1.1 * min(later)
    measured = f"{' '.join(map(str, held))} MB; at its peak {peak_megabytes():.0f} MB"
    yield "Its memory after each tenth", measured, "", "under 450 MB, and level", met
