"""The dialog that asks which view to export, and how."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QFormLayout

from explorer.model.views.catalogue import TABS
from explorer.render.request import FORMATS, TITLES, formats_of
from explorer.ui.context import Context
from explorer.ui.widgets.controls import Button, Choice, column, row, set_role


class ExportDialog(QDialog):
    def __init__(self, context: Context, export: Callable[[str, str, str], None]) -> None:
        super().__init__(context.window)
        self._context, self._export_view = context, export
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
        self.view.select(view or TABS[self._context.state.centre].name)
        self._offer_formats(str(self.view.value))
        self.open()

    def _offer_formats(self, view: str) -> None:
        chosen = self.ending.value
        self.ending.offer({ending: f"{FORMATS[ending]} ({ending})" for ending in formats_of(view)})
        self.ending.select(chosen)

    def _export(self) -> None:
        self.accept()
        self._export_view(str(self.view.value), str(self.ending.value), str(self.theme.value))
