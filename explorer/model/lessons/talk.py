"""Giving a talk with two buttons: a slide's steps, then its answer, then the next slide."""

from math import ceil, floor

from PySide6.QtCore import QObject, Signal

from explorer.model.lessons.player import LessonPlayer
from explorer.model.lessons.slides import opening
from explorer.model.model import Model


class Talk(QObject):
    changed = Signal()

    def __init__(self, model: Model, player: LessonPlayer) -> None:
        super().__init__(model)
        self._clock, self._player = model.clock, player
        self.blank = False
        self.over = False
        """Whether the screen after the last slide is up."""

    @property
    def presses_left(self) -> int:
        """How many presses the slide takes before one turns it."""
        return len(self._stops_ahead()) + self._player.waiting

    def forward(self) -> None:
        player, clock = self._player, self._clock
        if self.blank or self.over:
            self.cover(over=self.over)
        elif clock.playing:
            clock.seek(clock.destination)
        elif ahead := self._stops_ahead():
            clock.play_to(ahead[0])
        elif player.waiting:
            player.reveal()
        else:
            self.skip(1)

    def back(self) -> None:
        player = self._player
        if self.blank or self.over:
            self.cover(over=self.over and self.blank)
        elif player.solved:
            player.ask_again()
        elif behind := self._stops_behind():
            self._clock.seek(behind[-1])
        elif player.index > 0:
            player.turn(-1)
            player.come_to_rest()
            player.reveal()
            self._clock.seek(self._clock.destination)

    def skip(self, direction: int) -> None:
        """Turn the slide, whatever it has left to show."""
        if direction > 0 and self._player.at_end:
            self.cover(over=self._player.lesson is not None)
        elif self.over:
            self.cover()
        else:
            self.cover()
            self._player.turn(direction)

    def toggle_blank(self) -> None:
        self.cover(not self.blank, self.over)

    def cover(self, blank: bool = False, over: bool = False) -> None:
        if (blank, over) != (self.blank, self.over):
            self.blank, self.over = blank, over
            self.changed.emit()

    def _stops(self) -> list[float]:
        """List the moments at which the slide pauses, from its start to its picture."""
        slide, last = self._player.slide, self._clock.last
        if not slide or self._player.solved:
            return []
        end = min(opening(slide).moment, last)
        if slide.play_from is not None:
            start = min(slide.play_from, last)
        elif self._clock.moment < end and not slide.task:
            # The speaker has wound a still slide back, and so means to go through it.
            start = self._clock.first
        else:
            return []
        between = range(floor(min(start, end)) + 1, ceil(max(start, end)))
        return sorted({start, *between, end}, reverse=end < start)

    def _stops_ahead(self) -> list[float]:
        stops, now = self._stops(), self._clock.moment
        return [stop for stop in stops if (stop - now) * (stops[-1] - stops[0]) > 0]

    def _stops_behind(self) -> list[float]:
        stops, now = self._stops(), self._clock.moment
        return [stop for stop in stops if (stop - now) * (stops[-1] - stops[0]) < 0]
