"""The left pane: the word, its classes and its order; or, for an audience, their picture."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QScrollArea, QWidget

from explorer.figures.word.class_tree import ROWS, draw_class_tree
from explorer.figures.word.word_card import draw_word_card
from explorer.model.frame import Frame
from explorer.ui.context import Context
from explorer.ui.panes.order import OrderEditor
from explorer.ui.panes.word import WordEditor
from explorer.ui.widgets.controls import Label, Pane, column, row
from explorer.ui.widgets.keyboard_view import KeyboardView
from explorer.ui.widgets.text_field import TextField

_WIDTH = 250


class LeftPane(Pane):
    def __init__(self, context: Context) -> None:
        super().__init__("Word and order")
        self._appearance, self._alone = context.appearance, False
        self.word = WordEditor(context)
        self.tree = KeyboardView(context, "Classes", draw_class_tree, _tree_key, margin=0)
        self.order = OrderEditor(context)
        self.card = KeyboardView(context, "Word and classes", draw_word_card)
        self.card.hide()
        content = QWidget()
        title = row(Label("Classes", "heading"), None, Label("click one to browse it", "muted"))
        content.setLayout(column(self.word, title, self.tree, self.order, margin=6, grow=self.tree))
        self.editors = QScrollArea(widgetResizable=True)
        self.editors.setWidget(content)
        self.editors.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.editors.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for widget in (content, self.editors.viewport()):
            widget.setObjectName("clear")
        self.setLayout(column(self.editors, self.card, margin=3))
        for field in content.findChildren(TextField):
            field.refused.connect(context.model.revoke)
            field.refused.connect(self._reveal, Qt.ConnectionType.QueuedConnection)
        context.appearance.changed.connect(self._fit)

    def present(self, presenting: bool, alone: bool) -> None:
        self.editors.setVisible(not presenting)
        self.card.setVisible(presenting)
        self._alone = alone
        self._fit()

    def _reveal(self) -> None:
        if isinstance(field := self.focusWidget(), TextField):
            QTimer.singleShot(30, self, lambda: self.editors.ensureWidgetVisible(field.message))

    def _fit(self) -> None:
        px = self._appearance.px
        self.tree.setMinimumHeight(px(16 * len(ROWS)))
        self.setMinimumWidth(px(_WIDTH))
        self.setMaximumWidth(100_000 if self._alone else px(_WIDTH))


def _tree_key(frame: Frame) -> object:
    return frame.state.order, frame.state.scope, frame.tables.counts, frame.hover
