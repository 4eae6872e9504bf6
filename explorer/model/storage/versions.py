"""A saved file as it was at one moment, and what work it does not hold."""

import os
from dataclasses import dataclass, field
from pathlib import Path

from explorer.core.errors import InputError
from explorer.model.lessons.slides import Lesson
from explorer.model.state import State
from explorer.model.storage import document
from explorer.model.storage.document import Document
from explorer.system.files import read_text

TYPED = ("partial", "seidel", "phi", "operand")
"""The parts of a state that take a while to type again."""


@dataclass(frozen=True)
class Version:
    """Versions are compared by their text, since a file's time may stay or change for nothing."""

    text: str = ""
    document: Document = field(default=Document(None), compare=False)

    @property
    def lesson(self) -> Lesson:
        return self.document.lesson

    def lacks_slides(self, deck: Lesson) -> bool:
        return bool(deck.slides) and deck != self.lesson

    def lacks(self, state: State, parts: tuple[str, ...]) -> bool:
        """Say whether one of these parts of a state is nowhere in this version."""
        held = [self.document.state or State(), *(slide.state for slide in self.lesson.slides)]
        return any(
            all(getattr(state, part) != getattr(other, part) for other in held) for part in parts
        )


@dataclass(frozen=True)
class Missing:
    """There is no file by the name."""


@dataclass(frozen=True)
class Unreadable:
    reason: str


OnDisk = Version | Missing | Unreadable


def read_version(path: Path) -> Version:
    text = read_text(path)
    try:
        return Version(text, document.loads(text))
    except InputError as error:
        raise type(error)(f"Cannot open {path.name}. {error}") from None


def look_at(path: Path, expected: Version) -> OnDisk:
    """Say what is on disk now. The expected text is not parsed again."""
    try:
        if expected.text and read_text(path) == expected.text:
            return expected
        return read_version(path)
    except InputError as error:
        return Unreadable(str(error)) if os.path.lexists(path) else Missing()
