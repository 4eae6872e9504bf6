"""The tools by name. Each window is loaded and built when it is first opened."""

from pkgutil import resolve_name

from explorer.ui.context import Context
from explorer.ui.tools.tool_window import ToolWindow

TOOLS = {
    "operator": ("&Operator lab", "explorer.ui.tools.operator:OperatorLab"),
    "polynomials": ("Generating &polynomials", "explorer.ui.tools.polynomials:PolynomialsWindow"),
    "seidel": ("&Seidel triangle sequences", "explorer.ui.tools.seidel:SeidelWindow"),
    "feeding": ("Which class &feeds which", "explorer.ui.tools.feeding:FeedingWindow"),
}


class Toolbox:
    def __init__(self, context: Context) -> None:
        self._context = context
        self.windows: dict[str, ToolWindow] = {}
        self._for_slide = ""

    def open(self, name: str) -> ToolWindow:
        if name not in self.windows:
            self.windows[name] = resolve_name(TOOLS[name][1])(self._context)
        window = self.windows[name]
        window.show()
        window.raise_()
        return window

    def open_for_slide(self, name: str) -> None:
        """Open the tool that a slide names, if any, and close the one that the last slide did."""
        if self._for_slide not in ("", name):
            self.windows[self._for_slide].hide()
        self._for_slide = name
        if name:
            # The slide's caption, at the bottom of the main window, must stay in sight.
            tool, main = self.open(name), self._context.window.geometry()
            below = 140 if self._context.player.presenting else 210
            if self._context.player.presenting:
                tool.resize(main.width() - 40, main.height())
            height = min(tool.height(), main.height() - self._context.appearance.px(below))
            tool.setGeometry(
                main.center().x() - tool.width() // 2, main.top() + 30, tool.width(), height
            )
