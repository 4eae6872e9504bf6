"""Record what the first release answers and writes, as `tests/fixtures/first-release`.

The record changes only when a question is added. With a checkout of a74cbf5 in RELEASE, run this
from the root of the project:

    PYTHONPATH=RELEASE:tests/released python -P -m record
"""

import base64
import json
import os
import pickle
import re
import shutil
from contextlib import chdir
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import explorer

RELEASE = Path(explorer.__file__).parents[1]


def typed_forms():
    """Give a call for each text that the release's page on notation accepts or refuses."""
    page = (RELEASE / "docs/notation.md").read_text("utf-8")
    rows = re.findall(r"(?m)^\| (word|order|permutation) \| (.+?) \| ", page)
    return [f"{field}({text!r})" for field, cell in rows for text in re.findall("`(.+?)`", cell)]


def spelled_out(path):
    """Give a file as the release understood it, with the keys that it leaves to their defaults."""
    from explorer.model import document, fields

    found = document.load(path)
    written = json.loads(document.dumps(found))
    if found.state:
        written["state"] = fields._all_fields(found.state)
    for slide, data in zip(found.lesson.slides, written["slides"], strict=True):
        data["state"] = fields._all_fields(slide.state)
    return written


def write_recovery_folder(fixtures):
    """Work in two windows: one with a saved file and one more slide, the other with no file."""
    from explorer.model.slides import Slide

    from explorer.model import document
    from explorer.model.lessons.slides import Lesson
    from explorer.ui.window import Window

    with TemporaryDirectory() as name:
        home = Path(name)
        first, second = Window(home), Window(home)
        work = document.load(fixtures.parent / "version-1.json")
        second.model.load(work.lesson.slides[0].state, Lesson("", (Slide(work.state, "Second"),)))
        second.desk.close()
        first.model.load(work.state, work.lesson)
        first.desk.save(home / "talk.json")
        first.model.set_deck(
            work.lesson.inserted(0, Slide(replace(work.state, moment=6), "Unsaved"))
        )
        first.desk.remember("theme", "dark")
        first.desk.remember("text size", 1.1)
        first.desk.close()
        (fixtures / "recovery").mkdir()
        for path in home.glob("*.json"):
            text = path.read_text("utf-8").replace(name, "{home}")
            (fixtures / "recovery" / path.name).write_text(text, "utf-8")


def answers(fixtures):
    import observing
    import questions

    functions = [name for name in explorer.__all__ if name.islower() and name != "__version__"]
    callables = [*functions, "CyclicOrder", "Phi", *questions.METHODS]
    pickles = {}
    for expression in questions.PICKLED:
        value = observing.evaluate(expression)
        pickled = base64.b64encode(pickle.dumps(value)).decode()
        pickles[expression] = {"pickle": pickled, "value": observing.plain(value)}
    files = sorted(path for path in fixtures.rglob("*.json") if path.name != "settings.json")
    return {
        "names": {"explorer": explorer.__all__},
        "parameters": {name: observing.parameters(name) for name in callables},
        "values": {e: observing.outcome(e) for e in [*questions.EXPRESSIONS, *typed_forms()]},
        "pickles": pickles,
        "flags": {command: observing.flags(command) for command in questions.COMMANDS},
        "commands": {line: observing.run(line) for line in questions.LINES},
        "files": {path.relative_to(fixtures).as_posix(): spelled_out(path) for path in files},
    }


def main():
    from observing import FIXTURES
    from questions import CHAINS

    from explorer.ui import launch

    assert (RELEASE / "explorer/model/desk.py").exists(), "This is not the first release."
    launch.start(display=False)
    shutil.rmtree(FIXTURES, ignore_errors=True)
    shutil.copytree(RELEASE / "resources/lessons", FIXTURES / "lessons")
    for name in ("figures.json", "megiddo.txt", "my_map.py"):
        shutil.copy(RELEASE / "resources/examples" / name, FIXTURES)
    (FIXTURES / "chains.txt").write_text(CHAINS, "utf-8")
    write_recovery_folder(FIXTURES)
    with TemporaryDirectory() as name, chdir(name):
        os.environ["CYCLIC_EXPLORER_HOME"] = name
        shutil.copytree(FIXTURES, name, dirs_exist_ok=True)
        found = answers(FIXTURES)
    # A line for each answer, so that a new question shows as a new line.
    parts = [
        f'"{part}": {{\n'
        + ",\n".join(json.dumps({k: v}, ensure_ascii=False)[1:-1] for k, v in entries.items())
        + "\n}"
        for part, entries in found.items()
    ]
    (FIXTURES / "answers.json").write_text("{\n" + ",\n".join(parts) + "\n}\n", "utf-8")


if __name__ == "__main__":
    main()
