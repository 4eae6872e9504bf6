"""The Bijection tab."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QWidget

from explorer.figures.orders.bijection import draw_bijection
from explorer.model.views.orders import BijectionOptions
from explorer.ui.context import Context
from explorer.ui.widgets.controls import Choice, column, row, strip
from explorer.ui.widgets.keyboard_view import KeyboardView

_DIRECTIONS = {False: "F: circle to dots", True: "F⁻¹: dots to circle"}


class BijectionTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.view = KeyboardView(context, "Circle and dot diagram", draw_bijection)
        self.direction = Choice(
            "Direction of the bijection",
            _DIRECTIONS,
            lambda on: context.show_options(BijectionOptions, inverse=on),
        )
        self.path = QCheckBox("Path 1 → 2 → … → n")
        self.path.setAccessibleName("Draw the closed path")
        self.path.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.path.clicked.connect(
            lambda: context.show_options(BijectionOptions, path=self.path.isChecked())
        )
        self.setLayout(
            column(self.view, strip(row(self.direction, None, self.path, margin=4)), spacing=0)
        )
        context.model.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        options = self._context.state.options(BijectionOptions)
        self.direction.select(options.inverse)
        self.path.setChecked(options.path)
