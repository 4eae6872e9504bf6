"""Working whichever control is in sight, so that a new one is walked without being listed."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QFileDialog,
    QMenuBar,
    QMessageBox,
    QSpinBox,
    QTabBar,
    QWidget,
)

from tests.driver import LEFT

# A larger number of points or letters would only make the walk wait.
_LARGEST = 7


def work_any_control(window, random):
    controls = [
        widget
        for widget in window.findChildren(QWidget)
        if isinstance(widget, QAbstractButton | QComboBox | QSpinBox | QTabBar)
        and widget.isVisible()
        and widget.isEnabled()
        and not isinstance(widget.parent(), QMenuBar)
    ]
    if not controls:
        return
    refuser = QTimer(interval=20)
    refuser.timeout.connect(_refuse)
    refuser.start()
    match control := random.choice(controls):
        case QAbstractButton():
            QTest.mouseClick(control, LEFT)
        case QComboBox() if control.count():
            control.setCurrentIndex(random.randrange(control.count()))
            control.activated.emit(control.currentIndex())
        case QSpinBox():
            control.setValue(random.randint(0, _LARGEST))
        case QTabBar():
            tab = control.tabRect(random.randrange(control.count()))
            QTest.mouseClick(control, LEFT, Qt.KeyboardModifier.NoModifier, tab.center())
    refuser.stop()
    _refuse()
    QApplication.processEvents()


def _refuse():
    """Answer a control that waits for a file to be picked, or for a menu's item."""
    waiting = QApplication.activeModalWidget()
    if isinstance(waiting, QFileDialog | QMessageBox):
        waiting.reject()
    if menu := QApplication.activePopupWidget():
        menu.close()
