"""The Densities tab: the chart or the table, for any pattern and length."""

from collections.abc import Hashable, Iterable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QMenu, QStackedWidget, QTableView, QWidget

from explorer.core import limits
from explorer.core.enumeration.densities import Row, is_conjectured, require_pattern
from explorer.core.notation.count_files import bfile_lines, csv_lines
from explorer.core.notation.words import read_word
from explorer.core.notation.writing import class_label, digits, signs
from explorer.figures.densities.chart import draw_densities
from explorer.model.jobs.job import Job
from explorer.model.views.densities import ROWS, DensitiesOptions
from explorer.system.files import write_text
from explorer.ui.context import Context
from explorer.ui.tabs.count_table import COLUMNS, CountTable
from explorer.ui.widgets import dialogs
from explorer.ui.widgets.controls import Button, Choice, Label, Number, column, row, strip
from explorer.ui.widgets.keyboard_view import KeyboardView, timeless
from explorer.ui.widgets.text_field import TextField


class DensitiesTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.pattern = TextField(context.appearance, "Pattern to repeat", self._type, 400)
        self.length = Number(
            "Greatest length",
            1,
            limits.WORD.most,
            lambda k: context.edit_options(DensitiesOptions, self, length=k),
        )
        self.length.setSingleStep(10)
        self.view = KeyboardView(context, "Chart of the densities", draw_densities, timeless)
        self.counts = CountTable(self)
        self.table = QTableView()
        self.table.setModel(self.counts)
        self.table.setAccessibleName("Counts by length")
        self.table.setTabKeyNavigation(False)
        self.table.clicked.connect(self._spell)
        self.table.activated.connect(self._spell)
        self._pages = pages = QStackedWidget()
        pages.addWidget(self.view)
        pages.addWidget(self.table)
        self.mode = Choice(
            "Show the chart or the table",
            {False: "Chart", True: "Table"},
            lambda on: context.show_options(DensitiesOptions, table=on),
        )
        self.save = Button("Save", "Save the counts")
        self.menu = QMenu(self)
        self.menu.addAction("All classes as CSV…", partial(self._save, None))
        for name in COLUMNS:
            self.menu.addAction(
                f"{class_label(name)} as an OEIS b-file…", partial(self._save, name)
            )
        self.save.setMenu(self.menu)
        self.status = Label(role="muted", wrap=True)
        self._saving = Job(self)
        self._saving.changed.connect(self._saved)
        top = row(
            Label("Repeat"),
            self.pattern,
            Label("to"),
            self.length,
            Label("letters"),
            self.mode,
            self.save,
            grow=self.pattern,
        )
        self.setLayout(
            column(
                strip(column(top, self.pattern.message, margin=4)),
                pages,
                self.status,
                spacing=2,
                grow=pages,
            )
        )
        context.model.changed.connect(self._follow)
        self._follow()

    @property
    def _rows(self) -> Sequence[Row]:
        return self._context.model.background.findings.of(ROWS).value or ()

    def _type(self, text: str, gesture: Hashable) -> None:
        pattern = read_word(text)
        require_pattern(pattern)
        self._context.edit_options(DensitiesOptions, gesture, pattern=pattern)

    def _spell(self, index: QModelIndex) -> None:
        count = self.counts.count_at(index)
        if count is not None and "×" in index.data():
            name = class_label(COLUMNS[index.column()])
            dialogs.TextDialog(
                self, f"#{name} at {index.row() + 1} letters, exactly:", digits(count)
            )

    def _save(self, name: str | None) -> None:
        kind = ("b-file.txt", "OEIS b-file") if name else ("counts.csv", "CSV")
        rows = list(enumerate(self._rows, 1))
        pattern = self._context.state.options(DensitiesOptions).pattern
        if path := dialogs.pick_new_file(self, "Save the counts", Path(kind[0]), kind[1]):
            lines = (
                bfile_lines((k, counts[name]) for k, counts in rows if name in counts)
                if name
                else csv_lines(pattern, COLUMNS, rows)
            )
            self._saving.run(object(), lambda _: _write(path, lines))

    def _saved(self) -> None:
        if self._saving.error:
            self._context.complain(self._saving.error)
        else:
            self._context.tell(f"Saved {self._saving.result}")

    def _follow(self) -> None:
        options, rows = self._context.state.options(DensitiesOptions), self._rows
        self.pattern.follow(signs(options.pattern))
        self.length.select(options.length)
        self.mode.select(options.table)
        self._pages.setCurrentIndex(options.table)
        self.counts.follow(rows)
        self.table.horizontalHeader().setDefaultSectionSize(self._context.appearance.px(118))
        self.save.setEnabled(len(rows) == options.length)
        notes = [
            limit.refusal(options.length)
            for limit in limits.COUNTING.values()
            if not limit.allows(options.length)
        ]
        if len(rows) < options.length:
            notes = [f"Counted to {len(rows)} of {options.length} letters…"]
        elif not notes:
            proved = (
                "The limits are conjectured, not proved."
                if is_conjectured(options.pattern)
                else "The paper conjectures limits for + alone."
            )
            notes = [f"From exact counts. {proved}"]
        self.status.setText(" ".join(notes))


def _write(path: Path, lines: Iterable[str]) -> Path:
    write_text(path, "".join(lines))
    return path
