"""A small talk for the tests, and ways to read the window while it runs."""

from dataclasses import replace

from explorer.core.orders import CyclicOrder
from explorer.model.lessons.slides import Lesson, Slide
from explorer.model.lessons.tasks import Answer, Task
from explorer.model.state import State
from tests import scenes

VIEW = State(CyclicOrder((1, 4, 2, 5, 3)), 5)
CHOICE = Task("choice", "2", answers=(Answer("Four", "Count 1 too."), Answer("Five")))
TALK = Lesson(
    "A talk",
    (
        Slide(replace(VIEW, panes=()), "A title\nAnd $x^2$."),
        Slide(replace(VIEW, panes=("centre", "right")), "It grows.", play_from=3),
        Slide(VIEW, "How many points?", task=CHOICE),
    ),
)


def ask(app, task, state=VIEW):
    app.window.player.start(Lesson("", (Slide(state, "Do it.", task=task),)))
    app.settle()


def said(app):
    app.settle()
    return scenes.words(app.window.workspace.lesson_bar.caption.scene)
