"""The user's files: the one that is open, the recent ones, and the copy that outlives a crash."""

import json
import os
from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from PySide6.QtCore import QLockFile, QObject, QStandardPaths, QTimer, Signal

from explorer.core.errors import InputError
from explorer.core.files import read_text, write_text
from explorer.model import document
from explorer.model.document import Document
from explorer.model.model import Model
from explorer.model.slides import Lesson

_RECENT = 8
_AUTOSAVE_MS = 400


def data_folder() -> Path:
    shared = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(os.environ.get("CYCLIC_EXPLORER_HOME") or Path(shared, "cyclic-order-explorer"))


class Desk(QObject):
    """With no folder, nothing is remembered: that is for pictures of the window."""

    changed = Signal()
    failed = Signal(str)

    def __init__(self, model: Model, folder: Path | None) -> None:
        super().__init__(model)
        self._model, self._folder = model, folder
        self.path: Path | None = None
        self._saved_deck = Lesson()
        self._kept: Document | None = None
        self._complained = False
        self._settings: dict[str, Any] = {}
        self._recovery: Path | None = None
        self._lock: QLockFile | None = None
        self._timer = QTimer(self, singleShot=True, interval=_AUTOSAVE_MS)
        self._timer.timeout.connect(self.keep)
        if folder:
            self._claim(folder)
            with suppress(InputError):
                settings = document.parse_json(read_text(folder / "settings.json"))
                self._settings = settings if isinstance(settings, dict) else {}
            model.redrawn.connect(self._keep_soon)

    @property
    def unsaved_slides(self) -> bool:
        return bool(self._model.deck.slides) and self._model.deck != self._saved_deck

    @property
    def recent(self) -> list[Path]:
        return [Path(name) for name in self.setting("recent", []) if isinstance(name, str)]

    def setting(self, key: str, default: Any) -> Any:
        value = self._settings.get(key)
        return value if type(value) is type(default) else default

    def remember(self, key: str, value: object) -> None:
        if self._settings.get(key) != value:
            self._settings[key] = value
            if self._folder:
                with suppress(InputError):
                    write_text(self._folder / "settings.json", json.dumps(self._settings, indent=2))

    def recover(self) -> None:
        """Bring back the last state and slides. A copy that cannot be read is set aside."""
        if not (self._recovery and self._recovery.exists()):
            return
        try:
            found = document.load(self._recovery)
        except InputError as error:
            names = (self._recovery.with_suffix(f".unread-{k}.json") for k in count(1))
            aside = next(name for name in names if not name.exists())
            with suppress(OSError):
                self._recovery.replace(aside)
            self.failed.emit(f"Your last work could not be restored. {error} It is now {aside}.")
            return
        self._model.load(found.state or self._model.state, found.lesson)
        self._model.history.past.clear()
        if name := self.setting(self._recovery.stem, ""):
            with suppress(InputError):
                self._adopt(Path(name), document.load(Path(name)).lesson)

    def open(self, path: Path, found: Document) -> None:
        self._model.load(found.state or found.lesson.slides[0].state, found.lesson)
        self._adopt(path, found.lesson)

    def save(self, path: Path) -> None:
        document.save(path, self._present())
        self._adopt(path, self._model.deck)

    def keep(self) -> None:
        """Write the recovery copy now, if anything has changed."""
        present = self._present()
        if self._recovery and present != self._kept:
            try:
                document.save(self._recovery, present)
                self._kept, self._complained = present, False
            except InputError as error:
                if not self._complained:
                    self._complained = True
                    self.failed.emit(f"Your work cannot be kept for the next start. {error}")

    def close(self) -> None:
        self._timer.stop()
        self.keep()
        self._recovery = None
        if self._lock:
            self._lock.unlock()

    def _present(self) -> Document:
        return Document(replace(self._model.state, counterexample=None), self._model.deck)

    def _keep_soon(self) -> None:
        if self._recovery and not self._timer.isActive():
            self._timer.start(_AUTOSAVE_MS * (10 if self._model.clock.playing else 1))

    def _adopt(self, path: Path, deck: Lesson) -> None:
        self.path, self._saved_deck = path.absolute(), deck
        others = [other for other in self.recent if other != self.path]
        self.remember("recent", [str(name) for name in [self.path, *others][:_RECENT]])
        if self._recovery:
            self.remember(self._recovery.stem, str(self.path))
        self.changed.emit()

    def _claim(self, folder: Path) -> None:
        """Take the first recovery file that no other running window holds."""
        with suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
        for slot in count(1):
            self._recovery = folder / f"recovery-{slot}.json"
            self._lock = QLockFile(str(self._recovery.with_suffix(".lock")))
            self._lock.setStaleLockTime(0)
            if self._lock.tryLock(0) or self._lock.error() != QLockFile.LockError.LockFailedError:
                return
