"""What to export: a view of a state. It is checked before any work begins."""

import json
import shlex
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from explorer.core.errors import InputError
from explorer.core.notation.pasted import excerpt
from explorer.core.notation.writing import spaced
from explorer.model.jobs.view_work import Outcome
from explorer.model.state import State
from explorer.model.storage.state_json import state_to_json
from explorer.model.views.catalogue import VIEWS
from explorer.render.bitmaps import require_mp4
from explorer.version import COMMAND

FORMATS = {
    ".png": "PNG picture",
    ".svg": "SVG",
    ".pdf": "PDF",
    ".tex": "TikZ",
    ".gif": "GIF animation",
    ".mp4": "MP4 film",
}
FILMS = (".gif", ".mp4")
TITLES = {name: view.title for name, view in VIEWS.items()}


def formats_of(name: str) -> list[str]:
    moves = VIEWS[name].moments or VIEWS[name].film
    return [ending for ending in FORMATS if moves or ending not in FILMS]


@dataclass(frozen=True)
class Request:
    view: str
    state: State
    theme: str = "light"
    size: tuple[float, float] | None = None
    step: float | None = None
    """The moment shown, or at which a film ends; by default, the view's last."""
    found: Outcome[Any] | None = None
    """What the user's own code gave, which no export runs again."""

    @property
    def moments(self) -> tuple[int, float]:
        """Give the first moment of the view's animation, and the one asked for."""
        view = VIEWS.get(self.view)
        first, last = (
            view.moments(self.state) if view and view.moments else (2, len(self.state.order))
        )
        lowest = first if view and view.own_clock else 2
        if self.step is not None and not lowest <= self.step <= last:
            raise InputError(f"The step must be from {lowest} to {last}, so not {self.step:g}.")
        return first, last if self.step is None else self.step

    def check(self, path: Path) -> None:
        ending = path.suffix.lower()
        if self.view not in TITLES:
            raise InputError(
                f"There is no view {excerpt(self.view)}. The views: {' '.join(TITLES)}."
            )
        if ending not in formats_of(self.view):
            endings = " ".join(formats_of(self.view))
            raise InputError(
                f"The view {self.view} is written as {endings}, "
                f"and {path.name} ends in none of these."
            )
        if ending == ".mp4":
            require_mp4()
        view, shown = VIEWS[self.view], replace(self.state, moment=self.moments[1])
        if view.level and shown.step < view.level.variables:
            fewest = view.level.variables
            raise InputError(
                f"The {self.view} start at {fewest} points, and this has {shown.step}."
            )
        if view.require:
            view.require(shown)

    def command(self, name: str = "figure.tex") -> str:
        """Write the command line that draws this again."""
        own = tuple(r for r in self.state.records if type(r) in VIEWS[self.view].options)
        whole = len(self.state.order)
        given = state_to_json(replace(self.state, moment=whole, records=own, centre=State.centre))
        words = [COMMAND, "export", self.view, name, "--order", spaced(given.pop("order"))]
        if self.step is not None:
            words += ["--step", repr(self.step).removesuffix(".0")]
        if given:
            words += ["--state", json.dumps(given, separators=(",", ":"))]
        if self.size:
            words += ["--size", "{}x{}".format(*self.size)]
        if self.theme != "light":
            words += ["--theme", self.theme]
        return shlex.join(words)
