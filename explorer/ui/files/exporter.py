"""Exporting and copying from the window. Files are drawn in a process of their own."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QFormLayout, QProgressBar, QProgressDialog

from explorer.core.checks.matching import Matching
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.theme import LIGHT
from explorer.figures.views import VIEWS, view_of_tab
from explorer.model.camera import Camera
from explorer.model.jobs.job import Job, Worker
from explorer.render import chart
from explorer.render.export import export, frame_of, scene_of
from explorer.render.handout import write_handout
from explorer.render.painting import picture
from explorer.render.request import FILMS, FORMATS, TITLES, Request, formats_of
from explorer.render.tikz import to_tikz
from explorer.system.files import replacing
from explorer.system.processes import run_isolated
from explorer.ui.context import Context
from explorer.ui.tools.toolbox import Toolbox
from explorer.ui.widgets import dialogs
from explorer.ui.widgets.controls import Button, Choice, column, row, set_role
from explorer.version import NAME


class Exporter(QObject):
    def __init__(self, context: Context, toolbox: Toolbox) -> None:
        super().__init__(context.window)
        self._context, self._toolbox = context, toolbox
        self.job, self.copying = Job(self), Job(self)
        self.progress: QProgressDialog | None = None
        self.job.progressed.connect(self._advance)
        self.job.changed.connect(self._finish)
        self.copying.changed.connect(self._copied)

    def request(self, view: str, theme: str = "light", film: bool = False) -> Request:
        """Describe a view as the window shows it now; a film runs to the end."""
        state, background = self._context.state, self._context.model.background
        step: float | None = state.moment if state.moment < len(state.order) else None
        if view in VIEWS and VIEWS[view].own_clock:
            tool = self._toolbox.windows.get(view)
            step = tool.clock.moment if tool and tool.clock else None
        found = background.findings.matching if view == "matching" and background.user_map else None
        seen = state if view == state.right else replace(state, camera=Camera())
        return Request(
            view,
            seen,
            theme,
            None,
            None if film else step,
            found if isinstance(found, Matching) else None,
        )

    def export_view(self, view: str, ending: str, theme: str) -> None:
        request, suggested = self.request(view, theme, ending in FILMS), Path(view + ending)
        if self._context.attempt(lambda: request.check(suggested), loudly=True):
            path = dialogs.pick_new_file(self._context.window, "Export", suggested, FORMATS[ending])
            if path and self._context.attempt(lambda: request.check(path), loudly=True):
                self._start(
                    path,
                    lambda draft, w: run_isolated(export, request, draft, path.name, progress=w),
                )

    def export_lesson(self) -> None:
        lesson = self._context.player.lesson or self._context.model.deck
        if not lesson.slides:
            self._context.complain(
                "There is no lesson to export. Open one, or add slides of your own."
            )
        elif path := dialogs.pick_new_file(
            self._context.window, "Export the lesson", Path("lesson.pdf"), "PDF"
        ):
            self._start(
                path,
                lambda draft, w: run_isolated(write_handout, lesson, "light", draft, progress=w),
            )

    def copy(self, view: str, as_tikz: bool) -> None:
        request, rows = self.request(view), self._context.model.background.densities.result or ()

        def work(worker: Worker) -> object:
            if view == "densities":
                state = request.state
                return chart.chart_image(
                    chart.chart(state.pattern, state.length, rows, chart.SIZE, LIGHT), 2
                )
            request.check(Path("figure.tex"))
            scene = scene_of(request, frame_of(request, worker))
            return to_tikz(scene, request.command()) if as_tikz else scene

        self.copying.run(object(), work)

    def _copied(self) -> None:
        made, clipboard = self.copying.result, QGuiApplication.clipboard()
        if isinstance(made, str):
            clipboard.setText(made)
        elif made is not None:
            clipboard.setImage(picture(made, 2) if isinstance(made, Scene) else made)
        self._context.tell(self.copying.error or "Copied.")

    def _start(self, path: Path, write: Callable[[Path, Worker], object]) -> None:
        if self.job.running:
            self._context.complain("Another export is still running. Wait for it, or cancel it.")
            return

        def work(worker: Worker) -> Path:
            with replacing(path) as draft:
                write(draft, worker)
                worker(1)
            return path

        self.progress = QProgressDialog("Exporting…", "Cancel", 0, 1001, self._context.window)
        self.progress.setWindowTitle(NAME)
        self.progress.setBar(QProgressBar(textVisible=False, maximum=1001))
        self.progress.setMinimumWidth(self._context.appearance.px(380))
        self.progress.setMinimumDuration(300)
        self.progress.setValue(0)
        self.progress.canceled.connect(self._cancel)
        self.job.run(object(), work)

    def _advance(self) -> None:
        if self.progress:
            self.progress.setValue(int(1000 * self.job.fraction))

    def _cancel(self) -> None:
        self.job.forget()
        self._dismiss()

    def _finish(self) -> None:
        self._dismiss()
        if self.job.error:
            self._context.complain(self.job.error)
        else:
            self._context.tell(f"Wrote {self.job.result}")

    def _dismiss(self) -> None:
        if self.progress:
            self.progress.reset()
            self.progress.deleteLater()
            self.progress = None


class ExportDialog(QDialog):
    def __init__(self, context: Context, exporter: Exporter) -> None:
        super().__init__(context.window)
        self._context, self._exporter = context, exporter
        self.setWindowTitle("Export a view")
        self.view = Choice("View", TITLES, self._offer_formats)
        self.ending = Choice("Format", FORMATS, str)
        self.theme = Choice("Theme", {"light": "Light", "dark": "Dark"}, str)
        self.go = Button("Export…", "Choose the file, and export", self._export)
        self.go.setDefault(True)
        set_role(self.go, "main")
        form = QFormLayout()
        for name, choice in (
            ("&View", self.view),
            ("&Format", self.ending),
            ("&Theme", self.theme),
        ):
            form.addRow(name, choice)
        self.setLayout(
            column(
                form,
                row(None, Button("Cancel", "Cancel", self.reject), self.go),
                margin=16,
                spacing=14,
            )
        )

    def ask(self, view: str | None = None) -> None:
        self.view.select(view or view_of_tab(self._context.state.centre))
        self._offer_formats(str(self.view.value))
        self.open()

    def _offer_formats(self, view: str) -> None:
        chosen = self.ending.value
        self.ending.offer({ending: f"{FORMATS[ending]} ({ending})" for ending in formats_of(view)})
        self.ending.select(chosen)

    def _export(self) -> None:
        self.accept()
        self._exporter.export_view(
            str(self.view.value), str(self.ending.value), str(self.theme.value)
        )
