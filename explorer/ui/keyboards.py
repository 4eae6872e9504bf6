"""Other people's keyboards: the Mac's, and those whose digits need Shift."""

import re
import sys

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent

ON_MAC = sys.platform == "darwin"

# Qt's Ctrl is the Mac's Command key. There Command-M minimises the window.
_MOVED_ON_MAC = {"Ctrl+M": "Ctrl+Shift+N"}
# A Mac's F keys need fn, and the key that it labels "delete" is Qt's Backspace.
_ALSO_ON_MAC = {"Del": "Backspace", "F5": "Ctrl+Return", "Shift+F5": "Ctrl+Shift+Return"}
_SHORTCUT = re.compile(r"Ctrl\+(?:Shift\+)?(?:\w+|[-+=])")
# What the keys of the top row give without Shift on French and Belgian keyboards.
_AZERTY: dict[int, int] = {
    Qt.Key.Key_Agrave: 0,
    Qt.Key.Key_Ampersand: 1,
    Qt.Key.Key_Eacute: 2,
    Qt.Key.Key_QuoteDbl: 3,
}


def shortcuts(keys: str) -> list[str]:
    """Give this machine's keys for shortcuts that are written, with spaces between, for a PC."""
    if not ON_MAC:
        return keys.split()
    extra = [_ALSO_ON_MAC[key] for key in keys.split() if key in _ALSO_ON_MAC]
    return extra + [_MOVED_ON_MAC.get(key, key) for key in keys.split()]


def hint(text: str) -> str:
    """Spell each shortcut in a sentence as this machine's keyboard does."""

    def on_mac(found: re.Match[str]) -> str:
        key = _MOVED_ON_MAC.get(found[0], found[0])
        return key.replace("Ctrl+Shift+", "⇧⌘").replace("Ctrl+", "⌘")

    return _SHORTCUT.sub(on_mac, text) if ON_MAC else text


def digit(event: QKeyEvent) -> int | None:
    """Give the digit printed on the key that was pressed, whether or not it needs Shift."""
    if Qt.Key.Key_0 <= event.key() <= Qt.Key.Key_9:
        return event.key() - Qt.Key.Key_0
    return _AZERTY.get(event.key())


def let_tab_reach_every_control() -> None:
    """By default macOS lets Tab stop only at text boxes and lists."""
    QGuiApplication.styleHints().setTabFocusBehavior(Qt.TabFocusBehavior.TabFocusAllControls)
