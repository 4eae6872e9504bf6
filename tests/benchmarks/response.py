"""How soon the window starts and answers, and what it does when left alone."""

import os
import subprocess
import sys
import time
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from statistics import median

from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication

from explorer.core.notation.rows.readers import write_partial_order
from explorer.core.partial import of_class
from explorer.model.storage import document
from explorer.model.targets import Letter
from explorer.model.views.checks import PartialOptions
from explorer.model.views.densities import DensitiesOptions
from explorer.ui import launch
from explorer.ui.widgets import dialogs
from tests.benchmarks.timing import ms, timed
from tests.driver import Driver

# Each ends its process once its first paint has been sent to the screen.
EMPTY = """
import os
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QWidget
class Empty(QWidget):
    def paintEvent(self, event):
        QTimer.singleShot(0, lambda: os._exit(0))
app = QApplication([])
window = Empty()
window.resize(1366, 768)
window.show()
app.exec()
"""
OURS = """
import os
from PySide6.QtCore import QTimer
from explorer.cli.main import main
from explorer.ui.canvas import Canvas
paint = Canvas.paintEvent
Canvas.paintEvent = lambda *a: paint(*a) or QTimer.singleShot(0, lambda: os._exit(0))
main([])
"""


class Paints(QObject):
    count = 0

    def eventFilter(self, _watched, event):
        self.count += event.type() == QEvent.Type.Paint
        return False


def spin(seconds):
    loop = QEventLoop()
    QTimer.singleShot(int(1000 * seconds), loop.quit)
    loop.exec()


def longest_pause(app, begin):
    beats, timer = [time.perf_counter()], QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: beats.append(time.perf_counter()))
    timer.start()
    begin()
    spin(0.3)
    while not launch.settled(app.window):
        spin(0.1)
    spin(0.3)
    timer.stop()
    return max(b - a for a, b in pairwise(beats))


def computations(app, folder):
    window, context = app.window, app.window.context

    def word(text):
        # With the space it is pasted, as one edit.
        return lambda: app.type(app.left.word.field, text + "\u00a0", enter=False)

    def export(name, begin):
        dialogs.pick_new_file = lambda *_: folder / name
        begin()

    return {
        "opening Densities": lambda: app.menu("Densities"),
        "densities to 100 letters": lambda: context.edit_options(DensitiesOptions, length=100),
        "opening Tetrahedra": lambda: app.menu("Tetrahedra"),
        "60 letters": word("+^60"),
        "a GIF": lambda: export(
            "a.gif", lambda: window.exporter.export_view("tetrahedra", ".gif", "light")
        ),
        "120 letters": word("+^120"),
        "opening Gallery": lambda: (app.menu("Triangles"), app.menu("Gallery")),
        "200 letters": word("+^200"),
        "opening Poset": lambda: app.menu("Poset"),
        "8 letters": word("+^8"),
        "the matching": lambda: app.menu("Check"),
        "the check to 9 points": lambda: app.model.background.run_check(9),
        "extensions on 20 points": lambda: app.model.edit(
            replace(app.state, centre="partial").with_records(
                PartialOptions(write_partial_order(of_class("+" * 18, "R++")))
            )
        ),
        "opening a lesson": lambda: window.player.start(
            document.load(document.shipped_lessons()[1]).lesson
        ),
        "a lesson as PDF": lambda: export("a.pdf", window.exporter.export_lesson),
    }


def rows():
    # As on a user's machine, modules are compiled once and not at every start.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    empty, ours = (
        median(
            timed(lambda s=s: subprocess.run([sys.executable, "-c", s], check=True))[0]
            for _ in range(7)
        )
        for s in (EMPTY, OURS)
    )
    measured = f"{ms(ours)}, {ours / empty:.1f}×"
    yield (
        "Start to first paint",
        measured,
        f"{ms(empty)} for an empty window",
        "at most 5×",
        ours <= 5 * empty,
    )

    launch.start()
    folder = Path(os.environ["CYCLIC_EXPLORER_HOME"])
    app = Driver(folder, size=(1920, 1080), animated=True)
    launch.warm_up()
    flips = []
    for tab in ("boustrophedon", "tetrahedra", "triangles"):
        app.tab(tab)
        app.word("+^12")
        spin(1)
        for place in range(1, 13):
            flips.append(timed(lambda k=place: app.click(app.left.word.chips, Letter(k)))[0])
            assert app.right.scene.fields, "the arrays were not there at once"
            spin(0.3)
    measured = f"{ms(median(flips))}; {ms(max(flips))} at worst"
    yield "Flip a letter of 12, to repainted panes", measured, "", "under 50 ms", max(flips) < 0.05

    pauses = {name: longest_pause(app, begin) for name, begin in computations(app, folder).items()}
    if os.environ.get("VERBOSE"):
        print({name: ms(pause) for name, pause in pauses.items()}, file=sys.stderr)
    worst = max(pauses, key=pauses.get)
    measured = f"{ms(pauses[worst])}, in {worst}"
    yield (
        f"Longest pause in {len(pauses)} kinds of work",
        measured,
        "",
        "under 100 ms",
        pauses[worst] < 0.1,
    )

    app.window.player.end()
    app.focus()
    spin(8)
    before = time.process_time()
    spin(5)
    used = time.process_time() - before
    # Apart, because the filter costs time: PySide has to wrap each object that it is shown.
    paints = Paints()
    QApplication.instance().installEventFilter(paints)
    spin(5)
    QApplication.instance().removeEventFilter(paints)
    yield (
        "Idle for 5 s",
        f"{paints.count} repaints, {ms(used)} of CPU",
        "",
        "none",
        paints.count == 0 and used < 0.01,
    )
    app.close()
