"""The Lessons and Examples menus."""

from functools import partial
from itertools import starmap

from explorer.model.storage import document
from explorer.model.storage.progress import Progress
from explorer.ui.actions import Action, Menu
from explorer.ui.context import Context
from explorer.ui.lessons.slide_editor import SlidesPane


def lessons_menu(context: Context, slides: SlidesPane, progress: Progress) -> Menu:
    def shipped(number: int, title: str) -> Action:
        return Action(
            f"&{number}. {title}",
            lambda: context.player.start(document.shipped_lesson(title)),
            ticked=partial(progress.is_done, title),
        )

    return Menu(
        "&Lessons",
        [
            *starmap(shipped, enumerate(document.shipped_titles(), 1)),
            None,
            Action("&Add this view as a slide", slides.add_view, "Ctrl+M"),
            Action("Add a slide of &text", slides.add_text),
            Action("&Show or hide your slides", slides.toggle, "Ctrl+Shift+M"),
            Action("&Play your slides", slides.start, "F6"),
            Action("&Leave the lesson", context.player.end, "Ctrl+W"),
        ],
    )


def examples_menu(context: Context) -> Menu:
    def figures() -> list[Action]:
        lesson = document.paper_figures()
        return [
            Action(slide.caption.partition("\n")[0], partial(context.player.start, lesson, index))
            for index, slide in enumerate(lesson.slides)
        ]

    return Menu("E&xamples", figures)
