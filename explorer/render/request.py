"""What to export: a view of a state. It is checked before any work begins."""

import json
import shlex
from dataclasses import dataclass, replace
from pathlib import Path

from explorer.core import limits
from explorer.core.checks.matching import Matching
from explorer.core.errors import InputError, LimitError
from explorer.core.notation.pasted import excerpt
from explorer.core.notation.writing import spaced
from explorer.figures.views import VIEWS
from explorer.model.jobs.tables import refusal
from explorer.model.state import TAB_LEVELS, State
from explorer.model.storage.state_json import state_to_json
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
TITLES = {name: view.title for name, view in VIEWS.items()} | {"densities": "Densities"}

# The keys of a state that matter to one view alone.
_OWNERS = {
    "partial": "partial", "extension": "partial", "seidel": "seidel", "phi": "operator",
    "operand": "operator", "map": "matching", "pattern": "densities", "length": "densities",
    "turn": "tetrahedra", "enlarged": "tetrahedra", "peeled": "tetrahedra", "centre": "",
    "table": "",
}  # fmt: skip


def formats_of(view: str) -> list[str]:
    if view == "densities":
        return [ending for ending in FORMATS if ending != ".tex"]
    moves = VIEWS[view].moments or view == "gallery"
    return [ending for ending in FORMATS if moves or ending not in FILMS]


@dataclass(frozen=True)
class Request:
    view: str
    state: State
    theme: str = "light"
    size: tuple[float, float] | None = None
    step: float | None = None
    """The moment shown, or at which a film ends; by default, the view's last."""
    matching: Matching | None = None
    """The matching of a user's own map, which no export runs again."""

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
        points = replace(self.state, moment=self.moments[1]).step
        level = TAB_LEVELS.get(self.view)
        if level and points < level.variables:
            raise InputError(
                f"The {self.view} start at {level.variables} points, and this has {points}."
            )
        if self.view == "tetrahedra":
            limits.TETRAHEDRA.check(points - 2)
        if self.view == "matching":
            limits.MATCHING.check(len(self.state.word))
        if self.view == "gallery" and (why := refusal(self.state.scope, self.state.word)):
            raise LimitError(why)

    def command(self, name: str = "figure.tex") -> str:
        """Write the command line that draws this again."""
        given = state_to_json(replace(self.state, moment=len(self.state.order)))
        words = [COMMAND, "export", self.view, name, "--order", spaced(given.pop("order"))]
        rest = {
            key: value for key, value in given.items() if _OWNERS.get(key, self.view) == self.view
        }
        if self.step is not None:
            words += ["--step", repr(self.step).removesuffix(".0")]
        words += ["--state", json.dumps(rest, separators=(",", ":"))] * bool(rest)
        words += ["--size", "{}x{}".format(*self.size)] if self.size else []
        return shlex.join(words + ["--theme", self.theme] * (self.theme != "light"))
