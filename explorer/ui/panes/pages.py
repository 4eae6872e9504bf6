"""Which widget each tab holds."""

from explorer.figures.orders.gallery import draw_gallery
from explorer.figures.orders.poset import draw_poset
from explorer.model.state import TAB_LEVELS
from explorer.ui.keyboard_view import KeyboardView
from explorer.ui.paged_view import PagedView
from explorer.ui.panes.arrays import ArraysTab
from explorer.ui.panes.bijection import BijectionTab
from explorer.ui.panes.check import CheckTab
from explorer.ui.panes.densities import DensitiesTab
from explorer.ui.panes.partial import PartialTab
from explorer.ui.panes.tabs import Builder

PAGES: dict[str, Builder] = {
    "bijection": BijectionTab,
    "gallery": lambda context: PagedView(context, "Gallery", draw_gallery),
    "poset": lambda context: KeyboardView(context, "Poset", draw_poset),
    "check": CheckTab,
    "partial": PartialTab,
    **dict.fromkeys(TAB_LEVELS, ArraysTab),
    "densities": DensitiesTab,
}
