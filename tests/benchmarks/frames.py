"""Frames of the whole window at 1920×1080, over the last two steps of the timeline."""

from statistics import median

from PySide6.QtWidgets import QApplication

import explorer
from explorer.model.state import State
from explorer.model.views.catalogue import CENTRE_TABS, RIGHT_TABS
from explorer.ui import launch
from explorer.ui.widgets.canvas import Canvas
from tests.benchmarks.redrawn import Redrawer
from tests.benchmarks.timing import ms, percentile, timed
from tests.driver import Driver

FRAMES = 300
TITLES = CENTRE_TABS | RIGHT_TABS


def show(app, tab, letters):
    """Open one tab, with the other pane on its usual one."""
    tabs = {"centre" if tab in CENTRE_TABS else "right": tab}
    app.model.load(State(explorer.sample("+" * letters, seed=1), letters + 2, **tabs))
    app.settle()


def frame(app, moment):
    """Time a tick of the clock, with the panes built again whether or not they move."""

    def tick():
        app.model.clock.seek(moment)
        for page in (app.window.workspace.centre.page, app.window.workspace.right.page):
            for canvas in [page, *page.findChildren(Canvas)]:
                getattr(canvas, "refresh", canvas.update)()
        QApplication.processEvents()

    return timed(tick)[0]


def play(app):
    n = len(app.state.order)
    return [frame(app, n - 2 + 2 * k / FRAMES) for k in range(1, FRAMES + 1)]


def in_matplotlib(app):
    n, canvases = (
        len(app.state.order),
        [c for c in app.window.workspace.splitter.findChildren(Canvas) if c.isVisible()],
    )
    drawers = [Redrawer(canvas.scene, app.window.appearance.scale) for canvas in canvases]
    seconds = []
    for k in range(1, 11):
        app.model.clock.seek(n - 2 + k / 5)
        app.settle()
        seconds.append(
            sum(
                timed(lambda d=d, c=c: d.draw(c.scene))[0]
                for d, c in zip(drawers, canvases, strict=True)
            )
        )
    return median(seconds)


def rows():
    launch.start()
    launch.warm_up()
    app = Driver(size=(1920, 1080))
    for tab, title in TITLES.items():
        show(app, tab, 7)
        labelled, baseline = play(app), in_matplotlib(app)
        show(app, tab, 8 if tab == "check" else 12)
        slow = max(percentile(times, 0.95) for times in (labelled, play(app)))
        speedup = baseline / median(labelled)
        measured = f"95% under {ms(slow)}; {speedup:.0f}× faster"
        yield (
            f"Frame, {title}",
            measured,
            f"{ms(baseline)} in matplotlib",
            "16 ms; 10×",
            slow < 0.016 and speedup >= 10,
        )
    for tab in ("bijection", "gallery", "poset", "boustrophedon", "triangles", "tetrahedra"):
        letters = 60 if tab == "tetrahedra" else 200
        show(app, tab, letters)
        slow = percentile(play(app), 0.95)
        yield (
            f"Frame, {TITLES[tab]}, {letters} letters",
            f"95% under {ms(slow)}",
            "",
            "33 ms",
            slow < 0.033,
        )
    app.close()
