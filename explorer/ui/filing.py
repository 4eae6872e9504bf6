"""Open, Save, Save as, and files dropped on the window."""

from pathlib import Path

from explorer.core.errors import InputError
from explorer.core.files import read_text
from explorer.model import document, edits
from explorer.model.desk import Desk
from explorer.model.document import Document
from explorer.ui import dialogs
from explorer.ui.context import Context
from explorer.ui.panes.partial import tidy_partial_order

_KIND = "Saved work and lessons"


class Filing:
    def __init__(self, context: Context, desk: Desk) -> None:
        self._context, self._desk = context, desk

    def open(self, path: Path | None = None) -> None:
        chosen = path or dialogs.pick_file(
            self._context.window, "Open", f"{_KIND} (*.json);;All files (*)"
        )
        if chosen:
            self._context.attempt(lambda: self._read(chosen), loudly=True)

    def adopt(self, path: Path, found: Document) -> None:
        """Show a file that has been read, unless the user would rather keep unsaved slides."""
        if self._desk.unsaved_slides and found.lesson != self._context.model.deck:
            question = f"Your slides are not saved. Save them before opening {path.name}?"
            answer = dialogs.ask_to_save(self._context.window, question)
            if answer is None or (answer and not self.save()):
                return
        self._context.course.end()
        self._desk.open(path, found)
        if found.state is None:
            self._context.course.start(found.lesson)
        elif found.lesson.slides:
            self._context.tell("This file has slides. Play them from the Lessons menu, or with F6.")

    def save(self) -> bool:
        return self._write(self._desk.path) if self._desk.path else self.save_as()

    def save_as(self) -> bool:
        path = dialogs.pick_new_file(
            self._context.window, "Save as", self._desk.path or Path("cyclic-orders.json"), _KIND
        )
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        saved = self._context.attempt(lambda: self._desk.save(path), loudly=True)
        if saved:
            self._context.tell(f"Saved {path}")
        return saved

    def _read(self, path: Path) -> None:
        if path.suffix.lower() == ".py":
            raise InputError(
                "A Python file runs only when you choose it with “Load a map…”, in the Check tab."
            )
        if path.suffix.lower() not in (".txt", ".csv", ".tsv"):
            self.adopt(path, document.load(path))
            return
        text = read_text(path)
        try:
            tidied = tidy_partial_order(text)
        except InputError as error:
            raise InputError(f"Cannot open {path.name} as a partial order. {error}") from None
        self._context.edit(
            partial=text if len(text) < 2 * len(tidied) + 2000 else tidied, extension=1
        )
        self._context.model.show(edits.open_tab(self._context.state, "partial"))
