"""A click in a pane takes the keyboard away from the word's box."""

import pytest


@pytest.mark.parametrize("clicked", ["tab", "button"])
def test_space_is_not_typed_into_the_word_after_a_click_elsewhere(app, clicked):
    field = app.left.word.field
    app.type(field, "++++", enter=False)
    app.settle()
    if clicked == "tab":
        app.tab("gallery")
    else:
        app.press(app.window.workspace.centre.page.more)
    assert not field.hasFocus()
    app.key("Space")
    assert (field.text(), app.state.word) == ("++++", "++++")


def test_a_pane_that_a_slide_hides_gives_the_keyboard_to_the_window(app):
    app.tab("triangles")
    app.menu("1. Cyclic orders and words")
    app.settle()
    assert app.window.hasFocus()
