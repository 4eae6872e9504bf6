"""The Lessons and Examples menus."""

from functools import partial

from explorer.model.storage import document
from explorer.ui.actions import Action, Menu
from explorer.ui.context import Context
from explorer.ui.lessons.slide_editor import SlidesPane


def lessons_menu(context: Context, slides: SlidesPane) -> Menu:
    lessons = [document.load(path).lesson for path in document.shipped_lessons()]
    return Menu(
        "&Lessons",
        [
            *(
                Action(f"&{number}. {lesson.title}", partial(context.player.start, lesson))
                for number, lesson in enumerate(lessons, 1)
            ),
            None,
            Action("&Add this view as a slide", slides.add_view, "Ctrl+M"),
            Action(
                "&Show or hide your slides",
                lambda: slides.setHidden(slides.isVisible()),
                "Ctrl+Shift+M",
            ),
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
