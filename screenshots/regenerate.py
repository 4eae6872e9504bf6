"""Take the pictures in this folder from the real window: `python3 run.py screenshots`."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QImage

import explorer
from explorer.core.progress import silent
from explorer.model.state import State
from explorer.model.storage import document
from explorer.render.bitmaps import write_gif, write_png
from explorer.ui import launch
from explorer.ui.window import USUAL, Window

HERE = Path(__file__).parent
FRAMES_A_STEP = 70


def keep(window: Window, name: str) -> None:
    write_png(HERE / name, launch.photograph(window, USUAL))


def main() -> None:
    launch.start(display=False)
    window = Window(None)
    model, start = window.model, window.model.state
    model.clock.animated = False
    window.appearance.choose("light")
    keep(window, "window.png")

    def film(k: int) -> QImage:
        model.clock.seek(5 + k / FRAMES_A_STEP)
        return launch.photograph(window, USUAL)

    write_gif(HERE / "growing.gif", film, 2 * FRAMES_A_STEP + 1, silent)

    model.load(
        replace(start, order=explorer.order("125346"), moment=6, centre="check", right="densities")
    )
    model.background.run_check(7)
    keep(window, "check.png")

    window.player.start(document.load(document.shipped_lessons()[1]).lesson, 4)
    keep(window, "lesson.png")
    window.player.end()

    window.appearance.choose("dark")
    model.load(State(explorer.sample("+" * 9, seed=4), 11, centre="gallery", right="tetrahedra"))
    keep(window, "tetrahedra.png")
    window.close()


if __name__ == "__main__":
    main()
