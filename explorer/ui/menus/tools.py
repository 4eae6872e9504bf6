"""The Tools menu."""

from functools import partial

from explorer.ui.actions import Action, Menu
from explorer.ui.tools.toolbox import TOOLS, Toolbox


def tools_menu(toolbox: Toolbox) -> Menu:
    return Menu(
        "&Tools", [Action(title, partial(toolbox.open, n)) for n, (title, _) in TOOLS.items()]
    )
