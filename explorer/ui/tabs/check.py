"""The Check tab: choose a map, see its matching, and test the paper's claims."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QProgressBar, QSizePolicy, QWidget

from explorer.core import limits
from explorer.core.checks.claims import FEWEST_POINTS, smallest_counterexample
from explorer.core.checks.maps import BUILT_IN
from explorer.core.checks.matching import Counterexample
from explorer.figures.checks.matching import draw_matching
from explorer.figures.checks.verdicts import draw_verdicts
from explorer.model import edits
from explorer.model.views.checks import CheckOptions
from explorer.shipped import resource
from explorer.system.user_maps import MapSource, functions_in
from explorer.ui.context import Context
from explorer.ui.widgets import dialogs
from explorer.ui.widgets.controls import Button, Choice, Label, Number, column, row, set_role, strip
from explorer.ui.widgets.keyboard_view import KeyboardView, timeless
from explorer.ui.widgets.paged_view import PagedView

_USUAL_POINTS = 7


class CheckTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._background = context, context.model.background
        self.maps = Choice("The map to check", {}, self._choose)
        self.maps.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.load = Button("Load a map…", "Run your own map from a Python file", self._pick)
        self.reload = Button("Reload", "Read the map's file again, after an edit", self._reload)
        self.matching = PagedView(context, "Matching", draw_matching)
        self.view = self.matching.view
        self.points = Number(
            "Check every order up to this many points", FEWEST_POINTS, limits.CHECK.most
        )
        self.points.select(_USUAL_POINTS)
        self.run = Button("", "Run or cancel the check", self._toggle)
        set_role(self.run, "main")
        self.progress = QProgressBar(textVisible=False, maximum=1000)
        self.progress.setAccessibleName("Progress of the check")
        self.smallest = Button(
            "Smallest counterexample", "Open it in the Bijection tab", self._open_smallest
        )
        self.verdicts = KeyboardView(context, "Claims", draw_verdicts, timeless)
        top = row(Label("Map"), self.maps, self.load, self.reload, margin=4, grow=self.maps)
        middle = row(
            self.run,
            Label("up to"),
            self.points,
            Label("points"),
            self.progress,
            None,
            self.smallest,
            margin=4,
            grow=self.progress,
        )
        self.setLayout(
            column(
                strip(top),
                self.matching,
                strip(middle),
                self.verdicts,
                spacing=0,
                grow=self.matching,
            )
        )
        self._offer([])
        context.model.changed.connect(self._follow)
        context.appearance.changed.connect(self._follow)
        self._background.check.progressed.connect(self._follow)
        self._follow()

    def load_map(self, path: Path, name: str | None = None) -> None:
        """Run a function of a file that the user has chosen: the one named, or the likeliest."""
        sources = functions_in(path)
        self._offer(sources)
        self._choose(next((source for source in sources if source.name == name), sources[0]))

    def _offer(self, sources: list[MapSource]) -> None:
        self.maps.offer({source: source.label for source in [*map(MapSource, BUILT_IN), *sources]})

    def _pick(self) -> None:
        title = f"Choose a Python file to run (an example: {resource('examples', 'my_map.py')})"
        if path := dialogs.pick_file(self, title, "Python (*.py)"):
            self._context.attempt(lambda: self.load_map(path), loudly=True)

    def _reload(self) -> None:
        if source := self._background.user_map:
            self._context.attempt(
                lambda: self.load_map(Path(source.path), source.name), loudly=True
            )

    def _choose(self, source: MapSource) -> None:
        self._background.use_map(source if source.path else None)
        name = "F" if source.path else source.name
        state = self._context.state.with_options(CheckOptions, map=name)
        self._context.model.show(replace(state, counterexample=None, first=None))
        self._background.run_check(self.points.value())

    def _toggle(self) -> None:
        if self._background.check.running:
            self._background.cancel_check()
        else:
            self._background.run_check(self.points.value())

    def _fault(self) -> Counterexample | None:
        return smallest_counterexample(self._background.findings.verdicts.value or [])

    def _open_smallest(self) -> None:
        if (fault := self._fault()) and fault.order:
            self._context.model.edit(edits.open_pair(self._context.state, fault.order, fault))

    def _follow(self) -> None:
        check = self._background.check
        self.maps.select(
            self._background.user_map or MapSource(self._context.state.options(CheckOptions).map)
        )
        self.reload.setVisible(self._background.user_map is not None)
        self.run.setText("Cancel" if check.running else "Check")
        self.progress.setVisible(check.running)
        self.progress.setValue(int(1000 * check.fraction))
        self.smallest.setVisible(self._fault() is not None)
        self.verdicts.setFixedHeight(self._context.appearance.px(182))
