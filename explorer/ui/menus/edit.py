"""The Edit menu."""

from functools import partial

from explorer.model import gestures
from explorer.model.views.catalogue import VIEWS
from explorer.ui.actions import Action, Menu
from explorer.ui.context import Context
from explorer.ui.files.exporter import Exporter
from explorer.ui.workspace import Workspace


def edit_menu(context: Context, workspace: Workspace, exporter: Exporter) -> Menu:
    model, left = context.model, workspace.left

    def copies(as_tikz: bool) -> list[Action]:
        names = exporter.views_on_show()
        return [Action(VIEWS[n].title, partial(exporter.copy, n, as_tikz)) for n in names]

    def delete() -> None:
        if workspace.slides.slides.hasFocus():
            workspace.slides.delete_slide()
        else:
            left.word.delete_last()

    return Menu(
        "&Edit",
        [
            Action("&Undo", model.undo, "Ctrl+Z", enabled=lambda: bool(model.history.past)),
            Action(
                "&Redo",
                model.redo,
                "Ctrl+Shift+Z Ctrl+Y",
                enabled=lambda: bool(model.history.future),
            ),
            None,
            Menu("Copy as &image", partial(copies, False)),
            Menu("Copy as Ti&kZ", partial(copies, True)),
            None,
            Action("Type the &word", left.word.start_typing, "Ctrl+L"),
            Action("&Delete the last point", delete, "Del"),
            Action("&Next order", partial(gestures.go_by, model, 1), "Ctrl+Right"),
            Action("&Previous order", partial(gestures.go_by, model, -1), "Ctrl+Left"),
            Action("R&andom order", left.order.draw_at_random, "Ctrl+R"),
        ],
    )
