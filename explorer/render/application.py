"""Starting Qt, with the typeface that every scene was measured in."""

import os
from functools import cache, lru_cache

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QFont, QFontDatabase, QGuiApplication

from explorer.figures import fonts
from explorer.version import COMMAND


def start_without_display() -> None:
    """Make drawing possible, unless Qt is running already."""
    if not QCoreApplication.instance():
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        QGuiApplication([COMMAND])


@cache
def _load_typeface() -> None:
    for bold in (False, True):
        QFontDatabase.addApplicationFont(str(fonts.font_file(bold)))


@lru_cache(maxsize=128)
def font(size: int, bold: bool = False) -> QFont:
    """Give a font whose widths are those that `fonts.width` predicts."""
    _load_typeface()
    made = QFont(fonts.FAMILY)
    made.setPixelSize(max(size, 1))
    made.setBold(bold)
    made.setKerning(False)
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    made.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return made
