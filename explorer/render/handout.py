"""A lesson as a PDF, a page a slide."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from explorer.core.errors import InputError
from explorer.core.notation.writing import short_word
from explorer.core.progress import Progress, portion, silent
from explorer.figures.draw_view import figure_of
from explorer.figures.drawing import prose
from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import LEFT, RIGHT
from explorer.figures.drawing.theme import THEMES
from explorer.model.jobs.finished_frame import finished_frame
from explorer.model.lessons.player import opening
from explorer.model.lessons.slides import Lesson, Slide
from explorer.model.state import State
from explorer.model.views.catalogue import TABS, VIEWS
from explorer.render.pdf import pdf_pages
from explorer.render.qt_startup import start_without_display

_PAGE = (1280, 800)


def write_handout(lesson: Lesson, theme: str, draft: Path, progress: Progress = silent) -> None:
    start_without_display()
    total = len(lesson.slides)
    with pdf_pages(draft, *_PAGE, lesson.title) as pages:
        for number, slide in enumerate(lesson.slides, 1):
            scene, state = Scene(*_PAGE, THEMES[theme]), opening(slide)
            top, rest = scene.box.inset(24, 16).cut_top(30, 6)
            figures, words = rest.cut_bottom(128, 10)
            scene.text(top.x, top.cy, lesson.title, 18, align=LEFT, bold=True, room=top.w / 2)
            place = f"w = {short_word(state.word)}      {number} / {total}"
            scene.text(top.right, top.cy, place, 15, scene.theme.muted, RIGHT)
            prose.write(scene, words, prose.caption(scene, slide.caption), 20, middle=True)
            share = portion(progress, (number - 1) / total, number / total)
            _draw_figures(scene, figures, slide, state, share)
            pages.add(scene)


def _draw_figures(scene: Scene, box: Box, slide: Slide, state: State, progress: Progress) -> None:
    """Draw the slide's tool, or else its two panes."""
    progress(0)
    scene.hidden = state.hidden
    if view := VIEWS.get(slide.tool or ""):
        with suppress(InputError):
            state = replace(state, moment=view.moments(state)[1]) if view.moments else state
        figure_of(view)(scene, box.inset(0.18 * box.w, 0), finished_frame(state, view))
        return
    quiz = slide.task.kind if slide.task else ""
    for tab, half in zip((state.centre, state.right), box.cut_left(0.54 * box.w, 20), strict=True):
        try:
            frame = finished_frame(state, TABS[tab], progress)
        except InputError as error:
            prose.notice(scene, half, str(error))
        else:
            figure_of(TABS[tab])(scene, half, replace(frame, hover=slide.highlight, quiz=quiz))
