"""A table of verdicts, written as plain text for a terminal and as HTML for a notebook."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

# Tints, so that the notebook's own ink reads on them in a light theme and in a dark one.
_GREEN, _GOLD, _RED = "rgba(46,158,91,0.25)", "rgba(224,168,0,0.33)", "rgba(213,73,0,0.33)"
_TINTS = {"ok": _GREEN, "carried": _GREEN, "equidistributed": _GOLD, "FAILS": _RED}
_CELL = "text-align:left;padding:3px 10px"


class Row(NamedTuple):
    verdict: str
    cells: tuple[str, ...]
    reason: str = ""


class Summary(NamedTuple):
    title: str
    rows: Sequence[Row]
    remarks: Sequence[str]


class Summarised(ABC):
    @abstractmethod
    def _summary(self) -> Summary: ...

    def __repr__(self) -> str:
        title, rows, remarks = self._summary()
        table = [(row.verdict, *row.cells) for row in rows]
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        lines = [title]
        for row, cells in zip(rows, table, strict=True):
            lines.append("  ".join(map(str.ljust, cells, widths)).rstrip())
            if row.reason:
                lines.append(f"    {row.reason}")
        return "\n".join([*lines, *remarks])

    def _repr_html_(self) -> str:
        title, rows, remarks = self._summary()
        table = "".join(map(_row_as_html, rows))
        below = "".join(f"<p>{escape(remark)}</p>" for remark in remarks)
        # The classes keep MathJax from reading a user's $ as the start of a formula.
        return (
            f'<div class="tex2jax_ignore mathjax_ignore"><p><b>{escape(title)}</b></p>'
            f'<table style="margin-left:0">{table}</table>{below}</div>'
        )


def _row_as_html(row: Row) -> str:
    tint = _TINTS.get(row.verdict, "none")
    cells = [f'<th style="{_CELL};background:{tint}">{row.verdict}</th>']
    cells += [f'<td style="{_CELL}">{escape(cell)}</td>' for cell in row.cells]
    html = f"<tr>{''.join(cells)}</tr>"
    if row.reason:
        reason = f'<td colspan="{len(row.cells)}" style="{_CELL}"><i>{escape(row.reason)}</i></td>'
        html += f"<tr><td></td>{reason}</tr>"
    return html
