"""The Help menu's two pages: keys and gestures, and About."""

from collections.abc import Mapping
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QDialog, QMessageBox, QTextBrowser, QWidget

from explorer.ui.widgets.controls import Button, column, named, row
from explorer.version import NAME, __version__

_TABLES = {
    "The timeline": {
        "Space": "Play or pause",
        "Left, Right": "Step back or forward",
        "Home, End": "Go to the start or the end",
        "PageUp, PageDown": "Step slowly; in a lesson, turn the slide",
    },
    "The mouse": {
        "Click a letter": "Flip it",
        "Drag a point or a dot": "Move it round the circle, or up and down",
        "Click a gap": "Put the next point there",
        "Click two or three points": "See the arc’s content, or the triple’s orientation",
        "Click a class or a cell": "Browse its orders",
        "Scroll, drag an array": "Zoom; pan, or rotate the tetrahedra",
    },
    "The keyboard, in a figure": {
        "Tab": "Go to the next figure or control",
        "Arrows": "Move the cursor among points, dots, gaps, cells and rows",
        "Enter": "Click",
        "Shift and an arrow": "Move the point or the dot; rotate or pan an array",
        "+, −, 0": "Zoom an array in, out, or to fit",
        "Escape": "Let go of a selection, a cell or a class; leave the figure",
    },
    "Presenter mode": {"1, 2, 3, 0": "Show one pane, or all", "Escape": "Leave"},
}
_ABOUT = f"""<h3>{NAME} {__version__}</h3>
<p>A tool for seeing the mathematics of:</p>
<p>Sanjay Ramassamy, <i>Extensions of partial cyclic orders, Euler numbers and multidimensional
boustrophedons</i> (2018).<br>arXiv:1706.03386, doi 10.37236/7145.</p>
<p>Built with Qt for Python, matplotlib, networkx, NumPy and mpmath.</p>"""


def show_keys(window: QWidget, actions: Mapping[str, QAction]) -> None:
    native = QKeySequence.SequenceFormat.NativeText
    menus = {
        ", ".join(key.toString(native) for key in a.shortcuts()): title
        for title, a in actions.items()
        if a.shortcuts()
    }
    rows = ""
    for heading, table in (_TABLES | {"The menus": menus}).items():
        rows += f"<tr><td colspan=2><br><b>{heading}</b></td></tr>"
        rows += "".join(
            f"<tr><td>{escape(k)}&emsp;</td><td>{escape(v)}</td></tr>" for k, v in table.items()
        )
    dialog, text = (
        QDialog(window),
        named(QTextBrowser(), "Keys and gestures"),
    )
    text.setHtml(f"<table cellpadding=2>{rows}</table>")
    dialog.setWindowTitle("Keys and gestures")
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setLayout(column(text, row(None, Button("Close", "Close", dialog.close)), margin=10))
    dialog.resize(window.width() // 2, window.height() * 5 // 6)
    dialog.show()


def show_about(window: QWidget) -> None:
    box = QMessageBox(QMessageBox.Icon.NoIcon, f"About {NAME}", _ABOUT, parent=window)
    box.setIconPixmap(window.windowIcon().pixmap(96))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
