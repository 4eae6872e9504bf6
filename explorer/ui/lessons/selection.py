"""What the pages of the slide editor share: the selected slide, and a way to change it."""

from collections.abc import Hashable
from typing import Protocol

from explorer.model.lessons.slides import Slide


class Selection(Protocol):
    @property
    def slide(self) -> Slide | None: ...

    def revise(self, slide: Slide, gesture: Hashable = None) -> None:
        """Replace the selected slide, as a step of undo."""

    def bring_up(self) -> None:
        """Put the selected slide on the screen, unless it is there."""
