"""The File menu."""

from functools import partial

from explorer.model.storage.settings import Settings
from explorer.ui.actions import Action, Menu
from explorer.ui.context import Context
from explorer.ui.files.exporter import Exporter
from explorer.ui.files.open_and_save import OpenAndSave


def file_menu(context: Context, files: OpenAndSave, settings: Settings, exporter: Exporter) -> Menu:
    def recent() -> list[Action]:
        found = [Action(str(p).replace("&", "&&"), partial(files.open, p)) for p in settings.recent]
        return found or [Action("Nothing yet", files.open, enabled=lambda: False)]

    return Menu(
        "&File",
        [
            Action("&Open…", files.open, "Ctrl+O"),
            Menu("Open &recent", recent),
            Action("&Save", files.save, "Ctrl+S"),
            Action("Save &as…", files.save_as, "Ctrl+Shift+S"),
            None,
            Action("&Export a view…", exporter.ask, "Ctrl+E"),
            Action("Export the &lesson as a PDF…", exporter.ask_about_lesson),
            None,
            Action("&Quit", context.window.close, "Ctrl+Q"),
        ],
    )
