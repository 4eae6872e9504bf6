"""The main window: it puts the panes together round one model."""

import traceback
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon, QKeyEvent
from PySide6.QtWidgets import QDialog, QMainWindow, QSplitter, QWidget

from explorer.core.notation.writing import class_label, digits
from explorer.model import gestures
from explorer.model.jobs.job import stop_all
from explorer.model.lessons.player import LessonPlayer
from explorer.model.model import Model
from explorer.model.state import CENTRE_TABS, RIGHT_TABS
from explorer.model.storage.autosave import Autosave
from explorer.model.storage.open_file import OpenFile
from explorer.model.storage.settings import Settings
from explorer.model.targets import Count, Target
from explorer.shipped import resource
from explorer.ui import keyboards
from explorer.ui.appearance import Appearance
from explorer.ui.context import Context
from explorer.ui.files.exporter import ExportDialog, Exporter
from explorer.ui.files.open_and_save import OpenAndSave
from explorer.ui.lessons.lesson_bar import LessonBar
from explorer.ui.lessons.presenter import PANES, Presenter
from explorer.ui.lessons.slide_editor import SlidesPane
from explorer.ui.menus import Menus
from explorer.ui.panes.left import LeftPane
from explorer.ui.panes.pages import PAGES
from explorer.ui.panes.tabbed import TabbedPane
from explorer.ui.tools.toolbox import Toolbox
from explorer.ui.widgets import dialogs
from explorer.ui.widgets.controls import column, row
from explorer.ui.widgets.guard import guarded
from explorer.ui.widgets.toast import Toast
from explorer.ui.widgets.transport import Transport, work_clock
from explorer.version import NAME, __version__

USUAL, SMALLEST = (1366, 768), (900, 540)


@guarded
class Window(QMainWindow):
    """`folder` keeps the settings and the work between runs; with None, nothing is kept."""

    def __init__(self, folder: Path | None) -> None:
        super().__init__()
        keyboards.let_tab_reach_every_control()
        self.model = model = Model(parent=self)
        self.player = LessonPlayer(model)
        self.settings = Settings(folder)
        self.open_file = OpenFile(model, self.settings)
        self.autosave = Autosave(model, self.open_file, self.settings, folder)
        self.appearance = Appearance(self)
        self.toast = Toast(self)
        self.context = context = Context(
            self,
            model,
            self.player,
            self.appearance,
            self._activate,
            self.toast.tell,
            self.complain,
        )
        self.autosave.failed.connect(self.complain, Qt.ConnectionType.QueuedConnection)
        self.autosave.recover()
        self.files = OpenAndSave(context, self.open_file, self.autosave)
        self.toolbox = Toolbox(context)
        self.presenter = Presenter(self)
        self.exporter = Exporter(context, self.toolbox)
        self.export_dialog: ExportDialog | None = None
        self._report: dialogs.TextDialog | None = None
        self._lay_out()
        self.menus = Menus(self)
        self.appearance.choice = self.settings.get("theme", "system")
        self.appearance.set_text_size(self.settings.get("text size", 1.0))
        self.setWindowIcon(QIcon(str(resource("icons", "explorer.svg"))))
        self.setAcceptDrops(True)
        self.setMinimumSize(*SMALLEST)
        self.resize(*USUAL)
        self.setFocus()
        self.player.tool_wanted.connect(self.toolbox.open_for_slide)
        model.changed.connect(self._follow)
        self.open_file.changed.connect(self._follow)
        self.appearance.changed.connect(self._remember_look)
        self.appearance.changed.connect(self.presenter.fit)
        self.slides.toggled.connect(self._refit, Qt.ConnectionType.QueuedConnection)
        self._follow()

    def complain(self, text: str) -> None:
        dialogs.message(self, text)

    def report(self, error: BaseException) -> None:
        """Show an unexpected error, with the work safe first."""
        self.model.clock.pause()
        self.autosave.keep()
        if not (self._report and self._report in self.findChildren(dialogs.TextDialog)):
            details = f"{NAME} {__version__}\n" + "".join(traceback.format_exception(error))
            sentence = (
                "Something unexpected went wrong. Your work is kept, and you can go on. "
                "Please pass these details to the developers."
            )
            self._report = dialogs.TextDialog(self, sentence, details)

    def ask_export(self) -> None:
        self.export_dialog = self.export_dialog or ExportDialog(self.context, self.exporter)
        self.export_dialog.ask()

    def widen_lesson_bar(self, wide: bool) -> None:
        """Put the caption under all the panes, or leave the left one its full height."""
        for layout in (self._whole, self._figures):
            layout.removeWidget(self.lesson_bar)
        (self._whole if wide else self._figures).insertWidget(1, self.lesson_bar)
        self._panes.setStretch(1, int(self.splitter.isVisibleTo(self)))

    def enlarge_text(self) -> None:
        before = self.appearance.scale
        self.appearance.change_text_size(0.1)
        if self.appearance.scale == before:
            self.toast.tell("The window has no room for larger text.")

    def delete(self) -> None:
        (
            self.slides.delete_slide
            if self.slides.slides.hasFocus()
            else self.left.word.delete_last
        )()

    def type_word(self) -> None:
        self.left.word.field.setFocus()
        self.left.word.field.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, keys, digit = event.key(), Qt.Key, keyboards.digit(event)
        if key in (keys.Key_PageUp, keys.Key_PageDown) and self.player.lesson:
            self.player.turn(1 if key == keys.Key_PageDown else -1)
        elif key == keys.Key_Escape:
            self._escape()
        elif self.presenter.active and digit is not None and digit < len(PANES):
            self.presenter.show_pane(list(PANES)[digit])
        elif not work_clock(self.model.clock, event):
            super().keyPressEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        # A window manager can end full screen too.
        ended = event.type() == QEvent.Type.WindowStateChange and not self.isFullScreen()
        if ended and self.presenter.active and not self.isMinimized():
            self.presenter.toggle()
        super().changeEvent(event)

    def resizeEvent(self, _event: object) -> None:
        self.presenter.fit()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        path = next(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile())
        # The file manager would hang while a question about unsaved slides stayed open.
        QTimer.singleShot(0, self, lambda: self.files.open(path))
        event.accept()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.close():
            event.ignore()
            return
        for dialog in self.findChildren(QDialog):
            dialog.close()
        self.model.close()
        stop_all(self)
        event.accept()

    def _lay_out(self) -> None:
        context, model = self.context, self.model
        self.left = LeftPane(context)
        self.centre = TabbedPane(context, "centre", CENTRE_TABS, PAGES)
        self.right = TabbedPane(context, "right", RIGHT_TABS, PAGES)
        self.splitter = QSplitter(childrenCollapsible=False, handleWidth=6)
        self.splitter.addWidget(self.centre)
        self.splitter.addWidget(self.right)
        self.splitter.setSizes([5400, 4600])
        self.slides, self.lesson_bar = SlidesPane(context), LessonBar(context)
        self.transport = Transport(
            self.appearance, model.clock, lambda m: f"{m} points", lambda: model.state.word
        )
        model.changed.connect(self.transport.track.refresh)
        self._figures = column(self.splitter, self.lesson_bar, spacing=6, grow=self.splitter)
        self._panes = panes = row(
            self.left, self._figures, self.slides, spacing=6, grow=self._figures
        )
        self._whole = column(panes, self.transport, margin=6, spacing=6, grow=panes)
        central = QWidget()
        central.setLayout(self._whole)
        self.setCentralWidget(central)
        self.slides.setVisible(self.open_file.unsaved_slides)

    def _activate(self, target: Target) -> None:
        if isinstance(target, Count):
            count = self.model.background.tables.counts[target.name]
            dialogs.TextDialog(
                self, f"#{class_label(target.name)} for this word, exactly:", digits(count)
            )
        else:
            self.context.attempt(lambda: self.player.activate(target))

    def _escape(self) -> None:
        if self.presenter.active:
            self.presenter.toggle()
        elif not gestures.escape(self.model):
            self.setFocus()

    def _refit(self) -> None:
        self.presenter.fit()

    def _follow(self) -> None:
        name = f"{self.open_file.path.name} – " if self.open_file.path else ""
        self.setWindowTitle(f"{'• ' * self.open_file.unsaved_slides}{name}{NAME}")

    def _remember_look(self) -> None:
        self.settings.set("theme", self.appearance.choice)
        self.settings.set("text size", float(self.appearance.text_size))
