"""The Boustrophedon, Triangles and Tetrahedra tabs."""

from PySide6.QtWidgets import QWidget

from explorer.core.enumeration.recurrences import R
from explorer.core.notation.writing import class_label
from explorer.figures.draw_view import figure_of
from explorer.model import edits
from explorer.model.camera import Camera, Turn
from explorer.model.views.arrays import TetrahedraOptions
from explorer.model.views.catalogue import TAB_LEVELS, VIEWS
from explorer.ui.context import Context
from explorer.ui.widgets.controls import Button, Choice, IconButton, Label, column, row, strip
from explorer.ui.widgets.keyboard_view import KeyboardView

_ENLARGED = {None: "All six"} | {name: class_label(name) for name in R.arrays}


class ArraysTab(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, look = context, context.appearance
        self.view = KeyboardView(context, "Triangles", figure_of(VIEWS["triangles"]))
        self.enlarged = Choice("Enlarge one tetrahedron", _ENLARGED, self._enlarge)
        self.peel = Button("Peel", "Peel a tetrahedron into its layers", self._peel)
        self.peel.setCheckable(True)
        self.hint = Label(role="muted", wrap=True)
        self.closer = IconButton(look, "more", "Zoom in (mouse wheel)", lambda: self.view.zoom(1.5))
        self.farther = IconButton(look, "less", "Zoom out", lambda: self.view.zoom(1 / 1.5))
        self.fit = IconButton(look, "fit", "Fit the pane", self._fit)
        tools = row(
            self.enlarged,
            self.peel,
            self.hint,
            self.farther,
            self.closer,
            self.fit,
            margin=4,
            grow=self.hint,
        )
        self.setLayout(column(self.view, strip(tools), spacing=0, grow=self.view))
        context.model.changed.connect(self._follow)
        self._follow()

    def _fit(self) -> None:
        self._context.show(camera=Camera())
        self._context.show_options(TetrahedraOptions, turn=Turn())

    def _enlarge(self, name: str | None) -> None:
        self._context.model.show(edits.enlarge(self._context.state, name))

    def _peel(self) -> None:
        state, mine = self._context.state, self._context.model.frame.address(R)
        options = state.options(TetrahedraOptions)
        name = options.enlarged or (mine.array if mine else R.arrays[0])
        self._context.model.show(edits.enlarge(state, name, not options.peeled))

    def _follow(self) -> None:
        state = self._context.state
        options = state.options(TetrahedraOptions)
        if state.right in TAB_LEVELS:
            self.view.set_figure(VIEWS[state.right].title, figure_of(VIEWS[state.right]))
        solid = state.right == "tetrahedra"
        self.enlarged.setVisible(solid)
        self.enlarged.select(options.enlarged)
        self.peel.setVisible(solid)
        self.peel.setChecked(options.peeled)
        if solid and not options.peeled:
            moving = "Shift and drag to pan." if state.camera.zoom > 1 else "Drag to rotate."
        else:
            moving = "Drag to pan." if state.camera.zoom > 1 else "Scroll to zoom."
        self.hint.setText(f"Click a cell for its orders. {moving}")
