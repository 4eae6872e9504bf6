"""The commands that open the window: on a display, or for a picture."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from explorer.cli import state_options
from explorer.cli.console import note
from explorer.core.errors import InputError
from explorer.model import edits
from explorer.model.state import CENTRE_TABS, RIGHT_TABS
from explorer.model.storage.settings import data_folder
from explorer.render.bitmaps import write_png
from explorer.system.files import replacing
from explorer.ui import launch
from explorer.ui.window import SMALLEST, USUAL, Window

_PICTURE = "cyclic-explorer.png"


def run_window(options: Namespace) -> int:
    # A bad file or order is refused in the terminal, before any window opens.
    state_options.chosen_document(options)
    order = state_options.chosen_order(options)
    seen = launch.start()
    window = Window(data_folder() if seen else None)
    if seen:
        launch.present(window)
    if options.file:
        path = Path(options.file)
        window.context.attempt(lambda: window.files.open_document(path), loudly=True)
    if order:
        window.model.load(edits.open_pair(window.model.state, order))
    if seen:
        return launch.run(window)
    note("There is no display to open the window on, so here is a picture of it.")
    try:
        _photograph(window, Path(_PICTURE).absolute(), USUAL)
    except InputError:
        data_folder().mkdir(parents=True, exist_ok=True)
        _photograph(window, data_folder() / _PICTURE, USUAL)
    return 0


def run_screenshot(options: Namespace) -> None:
    out, found = Path(options.out), state_options.chosen_document(options)
    if out.suffix.lower() != ".png":
        raise InputError(
            f"A screenshot is a PNG, so its name must end in .png, and not be {out.name}."
        )
    state, index = (
        state_options.chosen_state(options, found),
        state_options.chosen_slide(options, found),
    )
    size, step = (
        state_options.chosen_size(options, SMALLEST) or USUAL,
        state_options.chosen_step(options),
    )
    names = {title.lower(): name for name, title in (CENTRE_TABS | RIGHT_TABS).items()}
    for tab in options.tab:
        spelled = tab.lower().replace("-", " ").replace("_", " ")
        state = edits.open_tab(state, names.get(spelled, spelled))
    if step is not None and not 2 <= step <= len(state.order):
        raise InputError(f"The step must be from 2 to {len(state.order)}, so not {step:g}.")
    launch.start(display=False)
    window = Window(None)
    window.appearance.choose(options.theme)
    window.model.clock.animated = False
    if index is not None:
        window.player.start(found.lesson, index)
        state = replace(state, moment=min(window.model.state.moment, len(state.order)))
    window.model.load(state if step is None else replace(state, moment=step))
    _photograph(window, out, size)


def _photograph(window: Window, out: Path, size: tuple[int, int]) -> None:
    with replacing(out) as draft:
        try:
            write_png(draft, launch.photograph(window, size))
        finally:
            window.close()
    print(f"Wrote {out}")
