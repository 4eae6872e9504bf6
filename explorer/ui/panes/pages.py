"""Which widget each tab holds."""

from explorer.figures.orders.gallery import draw_gallery
from explorer.figures.orders.poset import draw_poset
from explorer.model.state import TAB_LEVELS
from explorer.ui.panes.tabbed import Builder
from explorer.ui.tabs.arrays import ArraysTab
from explorer.ui.tabs.bijection import BijectionTab
from explorer.ui.tabs.check import CheckTab
from explorer.ui.tabs.densities import DensitiesTab
from explorer.ui.tabs.partial import PartialTab
from explorer.ui.widgets.keyboard_view import KeyboardView
from explorer.ui.widgets.paged_view import PagedView

PAGES: dict[str, Builder] = {
    "bijection": BijectionTab,
    "gallery": lambda context: PagedView(context, "Gallery", draw_gallery),
    "poset": lambda context: KeyboardView(context, "Poset", draw_poset),
    "check": CheckTab,
    "partial": PartialTab,
    **dict.fromkeys(TAB_LEVELS, ArraysTab),
    "densities": DensitiesTab,
}
