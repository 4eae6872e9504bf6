"""Recovery files, their locks, and the settings that windows share."""

import json
import os
from threading import Event

import pytest
from PySide6.QtGui import QInputMethod, QInputMethodEvent
from PySide6.QtWidgets import QApplication

from explorer.core.errors import InputError
from explorer.model.storage import document
from explorer.model.storage.recovery import RecoveryFile
from explorer.model.storage.settings import Settings
from tests.lesson_files import captions_in, write_lesson


@pytest.mark.parametrize("lock", ["", "\0\0", "1\npython\nelsewhere\n", None])
def test_a_lock_without_a_living_owner_hides_nothing(qapp, home, lock):
    path = home / "recovery-1.lock"
    if lock is None:
        path.mkdir()
    else:
        path.write_text(lock)
    assert RecoveryFile(home, 1, Settings(home)).claim()


def test_the_lock_of_a_running_window_holds_even_when_emptied(qapp, home):
    owner, other = (RecoveryFile(home, 1, Settings(home)) for _ in range(2))
    assert owner.claim()
    assert not other.claim()
    (home / "recovery-1.lock").write_text("")
    assert not other.claim()
    owner.release()
    assert other.claim()


def test_the_work_of_a_second_window_is_offered_until_it_is_dealt_with(start, home, answers):
    write_lesson(home / "recovery-1.json", state={})
    orphan = write_lesson(home / "recovery-7.json", "forgotten", state={})
    answers.next = ["Later"]
    start().window.close()
    assert "1 slide, “forgotten”" in answers.asked[0]
    answers.next = ["Restore"]
    assert start().captions == captions_in(home / "recovery-1.json") == ["forgotten"]
    assert not orphan.exists()


def test_a_second_window_whose_work_was_saved_is_not_mentioned(editing, start, talk, answers):
    second = start()
    second.window.files.open(write_lesson(talk.with_name("other.json"), "other"))
    second.window.close()
    editing.window.close()
    assert (start().captions, answers.asked) == (["one", "two"], [])


def test_a_recovery_file_that_another_machine_wrote_is_not_overwritten(editing, home):
    write_lesson(home / "recovery-1.json", "theirs", state={})
    editing.caption("mine")
    editing.window.close()
    assert captions_in(home / "recovery-1.json") == ["theirs"]
    assert captions_in(home / "recovery-2.json") == ["mine", "two"]


@pytest.mark.parametrize("first", ["one", "unsaved"])
def test_what_the_first_release_kept_is_recovered(start, home, talk, answers, first):
    write_lesson(home / "recovery-1.json", first, "two", state={"word": "-+"})
    kept = {"recent": [str(talk)], "recovery-1": str(talk), "theme": "dark", "text size": 1.1}
    (home / "settings.json").write_text(json.dumps(kept))
    answers.next = ["Keep mine"] if first == "unsaved" else []
    app = start()
    assert (app.captions, app.state.word) == ([first, "two"], "-+")
    assert (app.window.open_file.path, app.window.settings.recent) == (talk, [talk])
    assert app.window.appearance.choice == "dark"
    assert app.window.open_file.unsaved_slides == (first == "unsaved")


def test_closing_asks_if_the_slides_cannot_be_kept(editing, answers, monkeypatch):
    def full(_descriptor):
        raise OSError(28, "No space left on device")

    editing.caption("mine")
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        answers.next = ["Cancel"]
        assert not editing.window.close()
    assert "No space left" in editing.complaint()


def test_a_letter_being_composed_is_saved_and_kept(editing, talk, home, monkeypatch):
    def commit(_method):
        event = QInputMethodEvent()
        event.setCommitString(composing.pop() if composing else "")
        QApplication.sendEvent(editing.window.workspace.slides.caption, event)

    editing.caption("caf")
    monkeypatch.setattr(QInputMethod, "commit", commit)
    composing = ["é"]
    editing.menu("Save")
    assert captions_in(talk)[0] == "café"
    composing = ["ś"]
    editing.window.close()
    assert captions_in(home / "recovery-1.json")[0] == "caféś"


def test_two_windows_keep_each_others_settings(start, home, talk):
    first, second = start(), start()
    first.menu("Dark")
    first.window.files.open(talk)
    second.menu("Larger text")
    other = write_lesson(talk.with_name("other.json"), "other")
    second.window.files.open(other)
    stored = json.loads((home / "settings.json").read_text())
    assert (stored["theme"], stored["text size"]) == ("dark", 1.1)
    assert first.window.settings.recent == [other, talk]


def test_a_slow_disk_holds_up_neither_the_window_nor_the_last_word(start, home, monkeypatch):
    app = start()
    app.window.autosave.keep()
    entered, go_on, write = Event(), Event(), RecoveryFile.write
    monkeypatch.setattr(
        RecoveryFile, "write", lambda *given: entered.set() or (go_on.wait(9) and write(*given))
    )
    app.word("+-")
    app.wait(entered.is_set)
    app.word("+--")
    assert document.load(home / "recovery-1.json").state.word not in ("+-", "+--")
    go_on.set()
    app.window.close()
    assert document.load(home / "recovery-1.json").state.word == "+--"


def test_a_routine_write_that_fails_is_reported(start, monkeypatch):
    def refuse(*_given):
        raise InputError("The disk is full.")

    app = start()
    app.window.autosave.keep()
    with monkeypatch.context() as patch:
        patch.setattr(RecoveryFile, "write", refuse)
        app.word("+-")
        assert "The disk is full." in app.complaint()


def test_the_end_of_an_animation_is_kept_as_soon_as_an_edit_is(start):
    app = start()
    clock, timer = app.model.clock, app.window.autosave._timer
    timer.stop()
    clock.animated = True
    clock.play_to(2)
    assert timer.interval() == 4000
    clock.pause()
    assert timer.isActive()
    assert timer.interval() == 400
