"""Whatever the first release documented keeps working, and whatever it saved opens whole.

The expected values are that release's own answers, which `tests/released/record.py` took down.
"""

import base64
import json
import pickle
import shutil
from pathlib import Path

import pytest

import explorer
from explorer.model.storage import document
from tests.driver import Driver
from tests.questions import Script, answer_with
from tests.released import observing, questions
from tests.released.observing import FIXTURES

RECORD = json.loads((FIXTURES / "answers.json").read_text("utf-8"))
SHIPPED = [name for name in RECORD["files"] if not name.startswith("recovery/")]
PROSE = ("text", "statement")
"""JSON keys whose sentences may be reworded."""


@pytest.fixture
def among_the_files(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(FIXTURES, tmp_path / "files"))


def known_part(now, then):
    """Leave out the keys that later releases have added, at any depth."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {
            key: then[key] if key in PROSE and now[key] else known_part(now[key], then[key])
            for key in then
            if key in now
        }
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(known_part, now, then))
    return now


def as_the_release_read(name):
    """Every default is spelled out, but tetrahedra that nobody turned have today's usual angle."""
    text = json.dumps(RECORD["files"][name])
    return document.loads(text.replace('"turn": [0.44, 0.44], ', ""))


def test_every_question_has_its_recorded_answer():
    assert set(questions.EXPRESSIONS) <= RECORD["values"].keys()
    assert set(questions.LINES) == RECORD["commands"].keys()
    assert len(SHIPPED) == 7


def test_the_names_stay():
    assert set(RECORD["names"]["explorer"]) <= set(explorer.__all__)


@pytest.mark.parametrize("name", RECORD["parameters"])
def test_arguments_keep_their_names_places_and_defaults(name):
    then, now = RECORD["parameters"][name], observing.parameters(name)
    assert now[: len(then)] == then
    assert all("=" in added or added.startswith("*") for added in now[len(then) :])


def test_values_ranks_draws_and_errors_stay(among_the_files):
    assert {e: observing.outcome(e) for e in RECORD["values"]} == RECORD["values"]


@pytest.mark.parametrize("expression", RECORD["pickles"])
def test_pickles_load(expression):
    then = RECORD["pickles"][expression]
    loaded = pickle.loads(base64.b64decode(then["pickle"]))
    assert observing.plain(loaded) == then["value"]
    assert isinstance(loaded, Exception) or loaded == observing.evaluate(expression)


@pytest.mark.parametrize("command", RECORD["flags"])
def test_flags_stay(command):
    assert {"--help"} < set(RECORD["flags"][command]) <= set(observing.flags(command))


@pytest.mark.parametrize("line", RECORD["commands"])
def test_a_command_keeps_its_status_and_its_output(line, among_the_files, qapp):
    then = RECORD["commands"][line]
    assert known_part(observing.run(line), then) == then
    if line.startswith(("export", "screenshot")) and then["status"] == 0:
        assert Path(then["output"].removeprefix("Wrote ").strip()).stat().st_size > 0


@pytest.mark.parametrize("name", RECORD["files"])
def test_a_file_means_what_it_meant_and_loses_nothing_when_saved_again(name):
    found, written = document.load(FIXTURES / name), json.loads((FIXTURES / name).read_bytes())
    assert found == as_the_release_read(name)
    again = json.loads(document.dumps(found)) | {"version": 1}
    assert known_part(again, written) == written


@pytest.mark.parametrize("name", SHIPPED)
def test_a_lesson_opens_in_the_window_with_every_slide(name, qtbot):
    app = Driver()
    try:
        app.window.files.open(FIXTURES / name)
        slides = RECORD["files"][name]["slides"]
        assert app.captions == [slide["caption"] for slide in slides]
        assert list(app.state.order) == slides[0]["state"]["order"]
    finally:
        app.close()


def test_the_work_of_two_windows_is_recovered(qtbot, tmp_path, monkeypatch):
    home = shutil.copytree(FIXTURES / "recovery", tmp_path / "home")
    settings = home / "settings.json"
    settings.write_text(settings.read_text().replace("{home}", home.as_posix()))
    script = Script()
    answer_with(monkeypatch, script)
    windows = [Driver(home), Driver(home)]
    try:
        for number, app in enumerate(windows, 1):
            kept = as_the_release_read(f"recovery/recovery-{number}.json")
            assert (app.state, app.model.deck) == (kept.state, kept.lesson)
        first = windows[0].window
        assert (first.open_file.path, first.open_file.unsaved_slides) == (home / "talk.json", True)
        assert (first.appearance.choice, first.appearance.text_size) == ("dark", 1.1)
        assert first.settings.recent == [home / "talk.json"]
    finally:
        for app in windows:
            app.close()
    assert (home / "talk.json").read_bytes() == (FIXTURES / "recovery/talk.json").read_bytes()
