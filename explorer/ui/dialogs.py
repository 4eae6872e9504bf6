"""Messages, questions and file pickers. All text in them is plain."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox, QPlainTextEdit, QWidget

from explorer.ui.controls import Button, Label, column, row
from explorer.version import NAME


def message(parent: QWidget, text: str) -> None:
    box = _box(parent, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def ask_to_save(parent: QWidget, text: str) -> bool | None:
    """Give True to save, False to go on without, and None to do neither."""
    box, buttons = _box(parent, text), QMessageBox.StandardButton
    box.setStandardButtons(buttons.Save | buttons.Discard | buttons.Cancel)
    answer = box.exec()
    box.deleteLater()
    return None if answer == buttons.Cancel else answer == buttons.Save


class TextDialog(QDialog):
    """A sentence, and beneath it a long text that can be copied."""

    def __init__(self, parent: QWidget, sentence: str, text: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(NAME)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.text = QPlainTextEdit(readOnly=True)
        self.text.setPlainText(text)
        self.text.setAccessibleName(sentence)
        self.text.setTabChangesFocus(True)
        self.copy = Button(
            "Copy", "Copy the text", lambda: QGuiApplication.clipboard().setText(text)
        )
        buttons = row(None, self.copy, Button("Close", "Close", self.close))
        self.setLayout(
            column(
                Label(sentence, wrap=True), self.text, buttons, margin=14, spacing=8, grow=self.text
            )
        )
        self.resize(560, 300)
        self.show()


def pick_file(parent: QWidget, title: str, kinds: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, _folder(parent), kinds)
    return _remembered(parent, name)


def pick_new_file(parent: QWidget, title: str, suggested: Path, kind: str) -> Path | None:
    """Ask where to write. A name without an ending gets that of the suggested one."""
    dialog = QFileDialog(
        parent, title, str(_folder(parent) / suggested), f"{kind} (*{suggested.suffix})"
    )
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suggested.suffix)
    name = dialog.selectedFiles()[0] if dialog.exec() else ""
    dialog.deleteLater()
    return _remembered(parent, name)


def _folder(parent: QWidget) -> str:
    return parent.window().property("last folder") or ""


def _remembered(parent: QWidget, name: str) -> Path | None:
    if name:
        parent.window().setProperty("last folder", str(Path(name).parent))
    return Path(name) if name else None


def _box(parent: QWidget, text: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.Warning, NAME, "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setText(text)
    return box
