"""The list of slides follows the slide shown, and the caption box holds nothing unsaved."""

from PySide6.QtWidgets import QApplication

from explorer.core import limits
from explorer.model.storage import document


def words(app):
    return [slide.state.word for slide in app.model.deck.slides]


def test_retake_replaces_the_slide_that_was_turned_to(editing):
    pane = editing.window.workspace.slides
    editing.key("PageDown")
    assert (pane.slides.currentRow(), pane.caption.toPlainText()) == (1, "two")
    editing.word("--")
    pane.retake.click()
    assert words(editing) == ["+", "--"]


def test_the_list_follows_undo_and_a_moved_slide(editing):
    pane, player = editing.window.workspace.slides, editing.window.player
    editing.caption("edited")
    player.turn(1)
    editing.menu("Undo")
    assert (editing.state.word, player.index, pane.slides.currentRow()) == ("+", 0, 0)
    editing.press(pane.down)
    assert (player.slide.caption, player.index, pane.slides.currentRow()) == ("edited", 1, 1)


def test_after_a_restart_the_slide_in_view_is_selected(editing, start):
    editing.key("PageDown")
    editing.window.close()
    assert start().window.workspace.slides.caption.toPlainText() == "two"


def test_no_slide_is_selected_during_another_lesson(editing):
    pane = editing.window.workspace.slides
    editing.window.player.start(document.paper_figures())
    assert not pane.retake.isEnabled()
    pane.add_view()
    assert (editing.captions, pane.slides.currentRow()) == (["one", "two", ""], 2)


def test_a_paste_that_is_too_long_is_refused_at_once(editing):
    pane = editing.window.workspace.slides
    editing.caption("kept")
    QApplication.clipboard().setText("x" * limits.CAPTION.most)
    pane.caption.paste()
    assert "not added" in pane.message.text()
    pane.caption.insertPlainText("!")
    assert pane.caption.toPlainText() == editing.captions[0] == "kept!"
