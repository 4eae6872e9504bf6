"""The editors say how they read their text."""


def test_the_partial_orders_tab_tells_of_a_skipped_header(app):
    editor = app.tab("partial").editor
    editor.take("x,y,z\n1,2,3\n2,3,4")
    assert editor.reading.isVisible()
    assert editor.reading.text().splitlines() == [
        "Read 2 chains on 4 points: 1, 2, 3, 4.",
        "Line 1, “x,y,z”, was skipped as a header.",
    ]
    app.type(editor, "a b", enter=False)
    app.wait(editor.message.isVisible)
    assert not editor.reading.isVisible()
