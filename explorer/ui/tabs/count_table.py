"""Table 1, to any length and for all 13 classes."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt

from explorer.core.enumeration.densities import Row
from explorer.core.notation.writing import class_label, short_number
from explorer.ui.widgets.exception_guard import guarded

# Those of the paper's table come first.
COLUMNS = ("P", "Q+", "R++", "Q-", "R+-", "R-+", "R--", "R1", "R2", "R3", "R4", "R5", "R6")

_Index = QModelIndex | QPersistentModelIndex


@guarded
class CountTable(QAbstractTableModel):
    rows: Sequence[Row] = ()

    def follow(self, rows: Sequence[Row]) -> None:
        old = self.rows
        if old and len(rows) > len(old) and rows[len(old) - 1] == old[-1]:
            self.beginInsertRows(QModelIndex(), len(old), len(rows) - 1)
            self.rows = rows
            self.endInsertRows()
        elif rows is not old:
            self.beginResetModel()
            self.rows = rows
            self.endResetModel()

    def count_at(self, index: _Index) -> int | None:
        return self.rows[index.row()].get(COLUMNS[index.column()])

    def rowCount(self, _parent: _Index | None = None) -> int:
        return len(self.rows)

    def columnCount(self, _parent: _Index | None = None) -> int:
        return len(COLUMNS)

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        count = self.count_at(index) if role == Qt.ItemDataRole.DisplayRole else None
        return None if count is None else short_number(count)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> Any:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        return (
            "#" + class_label(COLUMNS[section])
            if orientation == Qt.Orientation.Horizontal
            else str(section + 1)
        )
