"""Numbers that move smoothly from one value to another, and the options that they ease."""

from collections.abc import Callable

from PySide6.QtCore import QEasingCurve, QObject, QSignalBlocker, QVariantAnimation

from explorer.model.options import Option
from explorer.model.state import State
from explorer.model.views.catalogue import OPTIONS

_FLAG_MS = 1100


class Easing(QVariantAnimation):
    def __init__(self, parent: QObject, milliseconds: int, redraw: Callable[[], object]) -> None:
        super().__init__(parent)
        self.setDuration(milliseconds)
        self.setEasingCurve(QEasingCurve.Type.InOutSine)
        self.value: float | None = None
        """Where it has come to, while it is on its way."""
        self._redraw = redraw
        self.valueChanged.connect(self._advance)
        self.stateChanged.connect(self._note)
        self.finished.connect(redraw)

    def run(self, start: float = 0.0, end: float = 1.0) -> None:
        """The first picture is for the caller to ask for, with the change that it belongs to."""
        with QSignalBlocker(self):
            self.stop()
            self.setStartValue(start)
            self.setEndValue(end)
            self.start()
        self._note()

    def _note(self) -> None:
        running = self.state() == QVariantAnimation.State.Running
        self.value = float(self.currentValue()) if running else None

    def _advance(self) -> None:
        self._note()
        self._redraw()


class EasedFlags:
    """One easing for each flag that a record of options lists as `eased`."""

    def __init__(self, parent: QObject, redraw: Callable[[], object]) -> None:
        self._easings = {
            (kind, name): Easing(parent, _FLAG_MS, redraw)
            for kind in OPTIONS
            for name in kind.eased
        }

    @property
    def values(self) -> dict[Option, float]:
        return {f: e.value for f, e in self._easings.items() if e.value is not None}

    def follow(self, old: State, new: State) -> None:
        """Set off each flag that changed. One that is on its way turns back from where it is."""
        for (kind, name), easing in self._easings.items():
            before, after = (float(getattr(state.options(kind), name)) for state in (old, new))
            if before != after:
                easing.run(before if easing.value is None else easing.value, after)
