"""The name that is typed in a file dialog, and the question before a file is replaced."""

from pathlib import Path

import pytest
from PySide6.QtWidgets import QFileDialog, QWidget

from explorer.ui.widgets import dialogs


@pytest.fixture
def save_under(qtbot, tmp_path, monkeypatch):
    """Type each name in turn in a dialog that gives it back as typed, and then cancel."""

    def pick(suggested, *names):
        typed = [str(tmp_path / name) for name in names]
        monkeypatch.setattr(QFileDialog, "exec", lambda _: bool(typed))
        monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _: [typed.pop(0)])
        parent = QWidget()
        return dialogs.pick_new_file(parent, "Save", Path(suggested), "Files")

    return pick


@pytest.mark.parametrize(
    ("suggested", "typed", "written"),
    [
        ("work.json", "notes", "notes.json"),
        ("work.json", "notes.", "notes.json"),
        ("work.json", "NOTES.JSON", "NOTES.JSON"),
        ("work.json", "lecture 3.1", "lecture 3.1.json"),
        ("work.json", "handout.pdf", "handout.pdf.json"),
        ("circle.svg", "figure 2.b", "figure 2.b.svg"),
        ("lesson.pdf", "talk.json", "talk.json.pdf"),
    ],
)
def test_a_name_ends_as_its_kind_of_file_does(save_under, tmp_path, suggested, typed, written):
    assert save_under(suggested, typed) == tmp_path / written


@pytest.mark.parametrize("ending", [".json", ".svg"])
def test_the_question_is_about_the_file_that_would_be_replaced(
    save_under, tmp_path, answers, ending
):
    old = tmp_path / f"notes{ending}"
    old.touch()
    answers.next = ["Cancel", "Cancel", "Replace the file"]
    assert save_under(f"a{ending}", "notes") is None
    assert save_under(f"a{ending}", "notes", "new") == tmp_path / f"new{ending}"
    assert save_under(f"a{ending}", "notes") == old
    assert all(question.startswith(old.name) for question in answers.asked)


def test_a_handout_is_offered_beside_its_talk_even_after_a_restart(
    editing, start, talk, monkeypatch
):
    offered = []
    monkeypatch.setattr(QFileDialog, "exec", lambda dialog: offered.extend(dialog.selectedFiles()))
    editing.window.exporter.export_lesson()
    editing.window.close()
    start().window.exporter.export_lesson()
    assert [Path(name) for name in offered] == [talk.with_suffix(".pdf")] * 2
