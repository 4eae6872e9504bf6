"""The View menu."""

from functools import partial

from explorer.model import edits
from explorer.model.options import Options
from explorer.model.views.catalogue import CENTRE_TABS, RIGHT_TABS
from explorer.model.views.orders import BijectionOptions
from explorer.ui.actions import Action, Item, Menu
from explorer.ui.appearance import CHOICES
from explorer.ui.context import Context
from explorer.ui.lessons.presenter import Presenter


def view_menu(context: Context, presenter: Presenter) -> Menu:
    return Menu(
        "&View",
        [
            *_tabs(context),
            _flag(context, "Play F⁻¹, from dots to circle", BijectionOptions, "inverse", "Ctrl+I"),
            _flag(context, "Draw the closed pat&h", BijectionOptions, "path", "Ctrl+P"),
            None,
            *_look(context),
            None,
            *presenter.menu_items(),
        ],
    )


def _tabs(context: Context) -> list[Item]:
    def tab(name: str, title: str, number: int) -> Action:
        return Action(
            title,
            lambda: context.model.show(edits.open_tab(context.state, name)),
            f"Ctrl+{number}" if number < 10 else "",
            ticked=lambda: name in (context.state.centre, context.state.right),
        )

    tabs = [tab(*pair, k) for k, pair in enumerate((CENTRE_TABS | RIGHT_TABS).items(), 1)]
    return [*tabs[: len(CENTRE_TABS)], None, *tabs[len(CENTRE_TABS) :], None]


def _flag(context: Context, title: str, kind: type[Options], key: str, keys: str = "") -> Action:
    def ticked() -> bool:
        return bool(getattr(context.state.options(kind), key))

    return Action(title, lambda: context.show_options(kind, **{key: not ticked()}), keys, ticked)


def _look(context: Context) -> list[Item]:
    look = context.appearance

    def theme(choice: str, title: str) -> Action:
        return Action(title, partial(look.choose, choice), ticked=lambda: look.choice == choice)

    def enlarge_text() -> None:
        before = look.scale
        look.change_text_size(0.1)
        if look.scale == before:
            context.tell("The window has no room for larger text.")

    return [
        Menu("&Theme", [theme(*pair) for pair in CHOICES.items()]),
        Action("&Larger text", enlarge_text, "Ctrl++ Ctrl+="),
        Action("&Smaller text", partial(look.change_text_size, -0.1), "Ctrl+-"),
        Action("&Normal text", partial(look.set_text_size, 1), "Ctrl+0"),
    ]
