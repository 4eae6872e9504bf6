"""The Bijection tab."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QWidget

from explorer.figures.orders.bijection import draw_bijection
from explorer.model.layers import STEP_OF_F
from explorer.model.views.orders import BijectionOptions
from explorer.ui.context import Context
from explorer.ui.widgets.controls import Choice, column, row, strip
from explorer.ui.widgets.keyboard_view import KeyboardView
from explorer.ui.widgets.more_button import MoreButton
from explorer.ui.widgets.tips import defining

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
        self.path = QCheckBox("Path")
        self.path.setToolTip(defining("path"))
        self.path.setAccessibleName("Draw the closed path")
        self.path.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.path.clicked.connect(
            lambda: context.show_options(BijectionOptions, path=self.path.isChecked())
        )
        self.more = MoreButton(context, "How F makes each dot", "Show the steps of F", *STEP_OF_F)
        controls = row(self.more, None, self.direction, self.path, margin=4, spacing=10)
        self.setLayout(column(self.view, strip(controls), spacing=0))
        context.player.changed.connect(self._follow)
        context.model.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        options = self._context.state.options(BijectionOptions)
        free = self._context.player.lesson is None
        self.more.setVisible(free)
        self.direction.setVisible(free and (self.more.is_open or options.inverse))
        self.path.setVisible(free and (self.more.is_open or options.path))
        self.direction.select(options.inverse)
        self.path.setChecked(options.path)
