"""The tool that shows which class feeds which."""

from explorer.figures.arrays.feeding import draw_feeding
from explorer.ui.context import Context
from explorer.ui.tools.tool_window import ToolView, ToolWindow
from explorer.ui.widgets.controls import Label

_PURPOSE = "See which arrays are summed into which when the word grows by a letter."


class FeedingWindow(ToolWindow):
    def __init__(self, context: Context) -> None:
        super().__init__(context, "Which class feeds which", (860, 660), _PURPOSE)
        self.view = ToolView(
            context, "Which class feeds which", draw_feeding, clicked=context.activate
        )
        words = (
            "Each arrow is one Φ term, from an array of w to one of the longer word. "
            "Point at a class on the right to see its sources alone."
        )
        self.fill(self.view, Label(words, "muted", wrap=True), grow=self.view)
