"""Exporting and copying from the window. Files are drawn in a process of their own."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QProgressBar, QProgressDialog

from explorer.model.camera import Camera
from explorer.model.jobs.job import Job, Worker
from explorer.model.views.catalogue import TABS, VIEWS
from explorer.render.export import export, frame_of, scene_of
from explorer.render.handout import write_handout
from explorer.render.painting import picture
from explorer.render.request import FILMS, FORMATS, Request
from explorer.render.tikz import to_tikz
from explorer.system.files import replacing
from explorer.system.processes import run_isolated
from explorer.ui.context import Context
from explorer.ui.files.export_dialog import ExportDialog
from explorer.ui.tools.toolbox import Toolbox
from explorer.ui.widgets import dialogs
from explorer.version import NAME


class Exporter(QObject):
    def __init__(self, context: Context, toolbox: Toolbox) -> None:
        super().__init__(context.window)
        self._context, self._toolbox = context, toolbox
        self.job, self.copying = Job(self), Job(self)
        self.dialog: ExportDialog | None = None
        self.progress: QProgressDialog | None = None
        self.job.progressed.connect(self._advance)
        self.job.changed.connect(self._finish)
        self.copying.changed.connect(self._copied)

    def ask(self) -> None:
        self.dialog = self.dialog or ExportDialog(self._context, self.export_view)
        self.dialog.ask()

    def views_on_show(self) -> list[str]:
        state = self._context.state
        tools = [name for name, tool in self._toolbox.windows.items() if tool.isVisible()]
        shown = ["circle", "dots", TABS[state.centre].name, TABS[state.right].name, *tools]
        return [name for name in shown if name in VIEWS]

    def request(self, view: str, theme: str = "light", film: bool = False) -> Request:
        """Describe a view as the window shows it now; a film runs to the end."""
        state, background = self._context.state, self._context.model.background
        step: float | None = state.moment if state.moment < len(state.order) else None
        if VIEWS[view].own_clock:
            tool = self._toolbox.windows.get(view)
            step = tool.clock.moment if tool and tool.clock else None
        work = VIEWS[view].work
        found = background.findings.of(work) if work and background.user_map else None
        seen = state if view == state.right else replace(state, camera=Camera())
        return Request(
            view,
            seen,
            theme,
            step=None if film else step,
            found=found if found and found.value and not found.excuse else None,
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
        request = self.request(view)

        def work(worker: Worker) -> object:
            request.check(Path("figure.tex"))
            scene = scene_of(request, frame_of(request, worker))
            return to_tikz(scene, request.command()) if as_tikz else scene

        self.copying.run(object(), work)

    def _copied(self) -> None:
        made, clipboard = self.copying.result, QGuiApplication.clipboard()
        if isinstance(made, str):
            clipboard.setText(made)
        elif made is not None:
            clipboard.setImage(picture(made, 2))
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
