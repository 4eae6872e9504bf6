"""Writing a view to a file, in the format that the file's ending names."""

from dataclasses import replace
from pathlib import Path
from pkgutil import resolve_name

from explorer.core.progress import Progress, silent
from explorer.figures import draw_view
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.theme import THEMES
from explorer.model.frame import Frame
from explorer.model.jobs.finished_frame import finished_frame
from explorer.model.views.catalogue import VIEWS
from explorer.render.bitmaps import FRAMES_A_SECOND, write_gif, write_mp4, write_png
from explorer.render.painting import picture
from explorer.render.pdf import pdf_pages
from explorer.render.qt_startup import start_without_display
from explorer.render.request import FILMS, TITLES, Request
from explorer.render.svg import to_svg
from explorer.render.tikz import to_tikz

_SECONDS_A_STEP, _MOST_FRAMES = 3, 480


def export(request: Request, draft: Path, name: str, progress: Progress = silent) -> None:
    """Write to `draft` what is to be the file called `name`."""
    ending = draft.suffix.lower()
    if ending not in (".svg", ".tex"):
        start_without_display()
    # A size that was asked for is in pixels. Otherwise pictures are sharp on a fine screen.
    scale = 1.0 if request.size or ending == ".gif" else 2.0
    if request.size and ending in (".png", *FILMS):
        # In a large picture the type grows with the figure.
        (width, height), usual = request.size, VIEWS[request.view].size
        scale = max(min(width / usual[0], height / usual[1]), 1)
        request = replace(request, size=(width / scale, height / scale))
    frame = frame_of(request, progress)
    if ending in FILMS:
        frames = _film(request, frame)
        write = write_gif if ending == ".gif" else write_mp4
        write(draft, lambda k: picture(scene_of(request, frames[k]), scale), len(frames), progress)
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
    return finished_frame(state, VIEWS[request.view], progress, request.found)


def scene_of(request: Request, frame: Frame) -> Scene:
    return draw_view.scene_of(VIEWS[request.view], frame, request.size, THEMES[request.theme])


def _film(request: Request, frame: Frame) -> list[Frame]:
    if film := VIEWS[request.view].film:
        frames: list[Frame] = resolve_name(film)(frame)
        return frames
    first, last = request.moments
    steps = min(round(max(last - first, 0) * _SECONDS_A_STEP * FRAMES_A_SECOND), _MOST_FRAMES)
    moments = [first + (last - first) * k / steps for k in range(steps)] + [last]
    return [replace(frame, state=replace(frame.state, moment=moment)) for moment in moments]
