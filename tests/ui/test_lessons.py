"""Shipped lessons, the user's own slides, and presenter mode."""

import pytest

import explorer
from explorer.core.orders import all_orders
from explorer.model.storage import document
from explorer.model.targets import ArrayCell, Gap, Slice
from explorer.model.views.catalogue import TAB_LEVELS
from explorer.model.views.checks import PartialOptions
from explorer.model.views.tools import SeidelOptions
from tests import scenes
from tests.driver import CONTROL

LESSONS = document.shipped_lessons()


def attempts(app, slide):
    """Give a wrong way and a right way to do a slide's task, from the definitions."""
    z, kind, goal = slide.state.order, slide.task.kind, slide.task.goal
    n = len(z)
    if kind == "insert":
        gaps = {z.insert_after(p).word[-1] == goal: Gap(p) for p in z}
        return [lambda right=right: app.click(app.centre, gaps[right]) for right in (False, True)]
    if kind == "slice":
        beta = z.content(n - 1, n)
        return [lambda k=k: app.click(app.centre, Slice(k)) for k in (n - 2 - beta, beta)]
    if kind == "cell":
        place = app.model.frame.address(TAB_LEVELS[slide.state.right])
        corner = place._replace(cell=(sum(place.cell), *[0] * (len(place.cell) - 1)))
        return [lambda p=p: app.click(app.right, ArrayCell(p)) for p in (corner, place)]
    facts = {
        "word": lambda y: [y.word],
        "class": explorer.classes,
        "permutation": lambda y: [" ".join(map(str, explorer.to_permutation(y)))],
    }
    orders = {goal in facts[kind](y): y for y in all_orders(n) if y != z}
    return [lambda right=right: app.order(str(orders[right])) for right in (False, True)]


def test_six_lessons_ship():
    assert len(LESSONS) == 6


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_a_lesson_plays_to_its_end(app, path):
    lesson = document.load(path).lesson
    player, bar = app.window.player, app.window.workspace.lesson_bar
    app.menu(f"{LESSONS.index(path) + 1}. {lesson.title}")
    assert any(slide.task for slide in lesson.slides)
    for slide in lesson.slides:
        app.settle()
        assert player.slide == slide
        assert app.state.order == slide.state.order
        assert "$" not in scenes.words(bar.caption.scene), "a formula was not typeset"
        assert not scenes.words(bar.caption.scene).endswith("…")
        if slide.task:
            wrong, right = attempts(app, slide)
            assert bar.next.text() == "Skip"
            wrong()
            assert player.waiting
            assert "✗" in scenes.words(bar.caption.scene)
            right()
            assert "✓ Right" in scenes.words(bar.caption.scene)
        if slide.tool:
            assert app.window.toolbox.windows[slide.tool].isVisible()
        app.press(bar.next)
    assert not bar.isVisible()


def test_a_wrong_slice_is_explained_by_parity(app):
    lesson = document.load(LESSONS[1]).lesson
    index = next(k for k, s in enumerate(lesson.slides) if s.task and s.task.kind == "slice")
    app.window.player.start(lesson, index)
    app.settle()
    assert "β" not in scenes.words(app.centre.scene)
    attempts(app, lesson.slides[index])[0]()
    assert (
        "6 slices, an even number, so count from the top" in app.window.player.judgement.explanation
    )


def test_the_examples_menu_opens_each_figure_of_the_paper(app):
    examples = app.listed("Examples")
    assert {title.split(":")[0].rstrip("ab") for title in examples} == {
        *(f"Figure {k}" for k in range(1, 9)),
        "Table 1",
    }
    examples["Figure 5: the dot diagram of 2431"].trigger()
    assert app.left.order.permutation.text() == "2 4 3 1"


def test_slides_are_added_captioned_reordered_and_deleted(app):
    pane = app.window.workspace.slides
    for word in ("+", "+-", "+-+"):
        app.word(word)
        app.key("M", CONTROL)
        app.type(pane.caption, f"<b>{word}</b>", enter=False)
    app.press(pane.up)
    assert [s.state.word for s in app.model.deck.slides] == ["+", "+-+", "+-"]
    app.press(pane.delete)
    assert [s.caption for s in app.model.deck.slides] == ["<b>+</b>", "<b>+-</b>"]
    app.menu("Undo")
    assert pane.slides.count() == 3
    app.press(pane.play)
    app.key("PageDown")
    assert app.state.word == "+-+"
    assert scenes.words(app.window.workspace.lesson_bar.caption.scene) == "<b>+-+</b>"


def test_presenter_mode_hides_controls_and_shows_any_pane_alone(app):
    window = app.window
    app.key("F5")
    app.settle()
    assert window.isFullScreen()
    hidden = (
        window.menuBar(),
        window.workspace.transport,
        window.workspace.centre.bar,
        app.left.word.field,
    )
    assert not any(widget.isVisible() for widget in hidden)
    for key, shown in [("1", [1, 0, 0]), ("3", [0, 0, 1]), ("0", [1, 1, 1]), ("2", [0, 1, 0])]:
        app.key(key)
        # Beside both other panes, the word is a strip along the top.
        word = window.workspace.banner if key == "0" else window.workspace.left
        panes = (word, window.workspace.centre, window.workspace.right)
        assert [pane.isVisible() for pane in panes] == shown
    window.resize(1366, 768)
    app.settle()
    assert window.appearance.scale > 1.2
    app.key("PageUp")
    assert app.state.moment == 6
    before = window.appearance.scale
    app.key("Plus", CONTROL)
    assert window.appearance.scale > before
    app.key("Escape")
    assert all(widget.isVisible() for widget in hidden)


def test_a_lesson_leaves_the_users_own_work_alone_and_is_one_step_of_undo(app):
    app.window.model.edit(app.state.with_records(PartialOptions("x y z"), SeidelOptions("7")))
    before = app.state
    app.menu("5. Tetrahedra")
    for _ in range(7):
        app.window.player.turn(1)
    assert "Megiddo" in app.state.options(PartialOptions).partial
    app.menu("Leave the lesson")
    assert (app.state.options(PartialOptions).partial, app.state.options(SeidelOptions).seidel) == (
        "x y z",
        "7",
    )
    app.menu("Undo")
    assert app.state.order == before.order


def test_undo_brings_back_a_slide_from_inside_the_caption_box(app):
    pane = app.window.workspace.slides
    for text in ("one", "two"):
        app.key("M", CONTROL)
        app.type(pane.caption, text, enter=False)
    app.press(pane.delete)
    app.key("Z", CONTROL)
    assert [slide.caption for slide in app.model.deck.slides] == ["one", "two"]


def test_delete_in_the_list_takes_the_slide_and_not_a_point(app):
    app.key("M", CONTROL)
    app.window.workspace.slides.slides.setFocus()
    app.key("Delete")
    assert (app.model.deck.slides, len(app.state.order)) == ((), 7)
