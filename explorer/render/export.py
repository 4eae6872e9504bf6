"""Writing a view to a file, in the format that the file's ending names."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QImage

from explorer.core.enumeration import densities
from explorer.core.progress import Progress, portion, silent
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.theme import THEMES
from explorer.figures.views import VIEWS
from explorer.model import edits
from explorer.model.frame import Frame
from explorer.model.jobs.finished_frame import finished_frame
from explorer.render import chart
from explorer.render.application import start_without_display
from explorer.render.bitmaps import FRAMES_A_SECOND, Film, write_gif, write_mp4, write_png
from explorer.render.painting import picture
from explorer.render.pdf import pdf_pages
from explorer.render.request import FILMS, TITLES, Request
from explorer.render.svg import to_svg
from explorer.render.tikz import to_tikz

_SECONDS_A_STEP, _MOST_FRAMES, _MOST_ORDERS = 3, 480, 24


def export(request: Request, draft: Path, name: str, progress: Progress = silent) -> None:
    """Write to `draft` what is to be the file called `name`."""
    ending = draft.suffix.lower()
    if ending not in (".svg", ".tex"):
        start_without_display()
    # A size that was asked for is in pixels. Otherwise pictures are sharp on a fine screen.
    scale = 1.0 if request.size or ending == ".gif" else 2.0
    if request.size and request.view in VIEWS and ending in (".png", *FILMS):
        # In a large picture the type grows with the figure.
        (width, height), usual = request.size, VIEWS[request.view].size
        scale = max(min(width / usual[0], height / usual[1]), 1)
        request = replace(request, size=(width / scale, height / scale))
    if request.view == "densities":
        _export_chart(request, draft, scale, progress)
        return
    frame = frame_of(request, progress)
    if ending in FILMS:
        _write_film(draft, *_film(request, frame, scale), progress)
        return
    scene = scene_of(request, frame)
    if ending == ".png":
        write_png(draft, picture(scene, scale))
    elif ending == ".pdf":
        with pdf_pages(draft, scene.box.w, scene.box.h, TITLES[request.view]) as pages:
            pages.add(scene)
    else:
        text = to_svg(scene) if ending == ".svg" else to_tikz(scene, request.command(name))
        draft.write_bytes(text.encode(errors="replace"))


def frame_of(request: Request, progress: Progress = silent) -> Frame:
    state = replace(request.state, moment=request.moments[1])
    frame = finished_frame(state, () if request.matching else (VIEWS[request.view].tab,), progress)
    return (
        replace(frame, findings=replace(frame.findings, matching=request.matching))
        if request.matching
        else frame
    )


def scene_of(request: Request, frame: Frame) -> Scene:
    return VIEWS[request.view].scene(frame, request.size, THEMES[request.theme])


def _film(request: Request, frame: Frame, scale: float) -> tuple[Film, int]:
    first, last = request.moments
    browser = frame.tables.browser(frame.state.scope) if request.view == "gallery" else None
    if browser and browser.total:
        start = frame.tables.rank(frame.state.scope, frame.state.order) or 1
        ranks = [
            (start - 1 + k) % browser.total + 1 for k in range(min(browser.total, _MOST_ORDERS))
        ]
        shown = [edits.set_beginning(frame.state, browser.unrank(rank)) for rank in ranks]
        states = [state for state in shown for _ in range(FRAMES_A_SECOND // 2)]
    else:
        steps = min(round(max(last - first, 0) * _SECONDS_A_STEP * FRAMES_A_SECOND), _MOST_FRAMES)
        moments = [first + (last - first) * k / steps for k in range(steps)] + [last]
        states = [replace(frame.state, moment=moment) for moment in moments]
    return lambda k: picture(scene_of(request, replace(frame, state=states[k])), scale), len(states)


def _write_film(draft: Path, film: Film, frames: int, progress: Progress) -> None:
    (write_gif if draft.suffix.lower() == ".gif" else write_mp4)(draft, film, frames, progress)


def _export_chart(request: Request, draft: Path, scale: float, progress: Progress) -> None:
    pattern, length, ending = request.state.pattern, request.state.length, draft.suffix.lower()
    size, theme = request.size or chart.SIZE, THEMES[request.theme]
    rows = list(densities.rows(pattern, length, portion(progress, 0, 0.5)))
    if ending in FILMS:
        frames = min(length, 60)

        def film(k: int) -> QImage:
            known = rows[: (k + 1) * length // frames]
            return chart.chart_image(chart.chart(pattern, length, known, size, theme), scale)

        _write_film(draft, film, frames, portion(progress, 0.5, 1))
    else:
        figure = chart.chart(pattern, length, rows, size, theme)
        draft.write_bytes(chart.chart_file(figure, ending[1:], scale))
