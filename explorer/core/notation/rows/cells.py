"""Cutting text into rows of cells, by its lines, brackets, quotes and separators."""

import re
import unicodedata
from dataclasses import dataclass, field, replace

from explorer.core.errors import InputError
from explorer.core.notation.pasted import excerpt
from explorer.core.notation.rows.lines import Line, read_lines

_WRAPPED = re.compile(
    r"""(?P<kept>"(?:[^"]|"")*")
    | \b(?:(?:np|numpy)\.(?:u?int|float|str_)\d*|Integer)\((?P<scalar>[^()]*)\)
    | \\(?:text|math)[a-z]{0,3}\{(?P<styled>[^{}]*)\} | \*\*(?P<bold>\w+)\*\*
    | (?P<stem>(?<=\w)_)\{(?P<index>\w+)\} | \\(?P<dots>[lc]?dots[bc]?)\b
    | (?P<wide>[，；（）［］、])""",
    re.VERBOSE,
)
_TOKEN = re.compile(
    r"""
      "(?P<quoted>(?:[^"]|"")*)" | [“„](?P<curly>[^”“]*)[”“] | ['‘](?P<single>[^'’]*)['’](?!\w)
    | (?P<comment> \#.* | (?<!\S)(?:%|//).* )
    | (?P<end> \\\\(?:\[\w+\])? | \\cr\b )
    | (?P<arrow> -+> | => | [→⟶↦⇒<≺] | \\(?:to|mapsto|(?:long)?rightarrow|prec)(?![a-z]) )
    | (?P<open> [(\[{⟨] | \\\{ | \\langle ) | (?P<shut> [)\]}⟩] | \\\} | \\rangle )
    | (?P<markup> \\begin\{(?:tabular|array)\}\{[^{}]*\}
        | \\(?:begin|end)\{\w+\*?\}(?:\[[!a-zH]+\])?
        | \\(?:left|right|[bB]igg?[lr]?|q?quad|hline|(?:top|mid|bottom)rule)(?![a-z])
        | \\[,;:!\ ()\[\]] | [$`~] | \bdtype=[^)]* | (?:∈|\\in\b)\s*[A-Z]\b
        | (?:(?:np|numpy)\.)?(?:array|[mM]atrix|[lL]ist|[sS]et|frozenset|tuple|vector|tensor|[A-Z])
          (?=\() )
    | (?P<gap> [\s,;|&│] | (?<!\.)\.(?=[\s,;)\]}$]|\\[\\)\]]|$) )
    | (?P<bare> \\?(?: (?!->|=>)[^\s,;|&│()\[\]{}⟨⟩→⟶↦⇒<≺\#"\\$`~.] | \.{2,}
                     | \.(?![\s,;)\]}$\\]|$) )+ | [\\.] )
    | (?P<stray> . )
    """,
    re.VERBOSE,
)
_CLOSING = {"(": ")", "[": "]", "{": "}", "⟨": "⟩", r"\{": r"\}", r"\langle": r"\rangle"}
MISSING = {"NaN", "nan", "NA", "<NA>", "None", "null"}

GAPS = (";", "|", "\t", ", ", ".", " ", ",", "→")
"""The kinds of gap between two cells, in the order in which they are tried between rows."""


@dataclass(frozen=True)
class Cell:
    text: str
    quoted: bool = False
    gap: str = ""
    """The kind of gap before it."""


@dataclass(eq=False)
class Row:
    line: Line
    cells: list[Cell] = field(default_factory=list)
    name: str = ""
    """The name on its line, or on the line where its outermost bracket opens."""
    depth: int = 0
    """How many brackets are open round it."""
    fault: str = ""
    """Why it cannot be data. It may still be part of a title."""

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells]

    @property
    def gaps(self) -> set[str]:
        return {cell.gap for cell in self.cells[1:]}

    def split(self, gap: str) -> list["Row"]:
        pieces: list[Row] = []
        for cell in self.cells:
            if cell.gap == gap or not pieces:
                pieces.append(replace(self, cells=[]))
            pieces[-1].cells.append(cell)
        return pieces

    def unpadded(self) -> "Row":
        """Leave out the missing values with which a data frame fills a short row."""
        cells = list(self.cells)
        while cells and cells[-1].text in MISSING and not cells[-1].quoted:
            cells.pop()
        return replace(self, cells=cells)


def read_rows(text: str, notes: list[str], signed: bool = False) -> list[Row]:
    r"""Give the rows of a text. A line that has only a name gives a row with no cells.

    >>> [row.texts for row in read_rows("Z = [(1, 2),\n (3,\n 4)]", [])]
    [['1', '2'], ['3', '4']]
    """
    cutter = _Cutter()
    for line in read_lines(text, notes):
        # Inside a bracket, “4)” ends a row, and is no list mark.
        cutter.take(line if cutter.opened else line.unmarked(signed))
    if cutter.opened:
        raise InputError(f"Line {cutter.opened[-1][1].number} has a bracket that is never closed.")
    return [inner for row in cutter.rows for inner in _unquoted(row, signed)]


def without_repeats(rows: list[Row]) -> list[Row]:
    """Keep the first of equal rows, so that a long file of repeats is judged quickly."""
    first: dict[object, Row] = {}
    for row in rows:
        first.setdefault((row.line.source, *row.cells), row)
    return list(first.values())


def _unquoted(row: Row, signed: bool) -> list[Row]:
    """Read again a row that was typed into one cell, which a spreadsheet then quoted whole."""
    if len(row.cells) != 1 or not row.cells[0].quoted or row.line.name:
        return [row]
    if not re.search("[ ,;:]", row.texts[0]) or row.name.lower() == "points":
        return [row]
    try:
        inner = read_rows(row.texts[0], [], signed)
    except InputError as error:
        raise InputError(str(error).replace("Line 1", f"Line {row.line.number}", 1)) from None
    return [replace(new, line=replace(new.line, number=row.line.number)) for new in inner]


class _Cutter:
    """Takes one line after another, since a bracket may hold a row open across them."""

    def __init__(self) -> None:
        self.rows: list[Row] = []
        self.opened: list[tuple[str, Line]] = []
        self._row: Row | None = None
        self._gap = ""

    def take(self, line: Line) -> None:
        before = len(self.rows)
        for token in _TOKEN.finditer(_WRAPPED.sub(_unwrapped, line.data)):
            kind = token.lastgroup or ""
            if kind == "stray":
                raise InputError(f"Line {line.number} has a quotation mark that is never closed.")
            if kind == "gap":
                self._gap += token[0]
            elif kind == "arrow":
                self._gap += "→"
            elif kind == "open":
                self._open(token[0], line)
            elif kind == "shut":
                self._shut(token[0], line)
            elif kind == "end":
                self._end_row()
            elif kind not in ("comment", "markup") and token[kind].strip():
                self._add(" ".join(token[kind].replace('""', '"').split()), kind != "bare", line)
        if line.name and len(self.rows) == before and not self.opened:
            self.rows.append(Row(line, name=line.name))
        if self._row and self.opened and ("," in self._gap or len(self.opened) > 1):
            self._gap += " "
            if len(self.opened) == 1 and len(self._row.cells) > 2:
                self._row.fault = (
                    "may end a row, or go on in the next line. "
                    "Drop its last comma, or join the lines."
                )
        else:
            self._end_row()

    def _add(self, text: str, quoted: bool, line: Line) -> None:
        if self._row is None:
            name = line.name or (self.opened[0][1].name if self.opened else "")
            self._row = Row(line, name=name, depth=len(self.opened))
            self.rows.append(self._row)
        self._row.cells.append(Cell(text, quoted, _kind_of(self._gap)))
        self._gap = ""

    def _open(self, bracket: str, line: Line) -> None:
        if self._row:
            self._row.fault = (
                f"has {excerpt(self._row.texts[-1])} before a bracket, so it may be data or a "
                "remark. Move it inside, or put # before a remark."
            )
        self._end_row()
        self.opened.append((bracket, line))

    def _shut(self, bracket: str, line: Line) -> None:
        if not self.opened or _CLOSING[self.opened.pop()[0]] != bracket:
            raise InputError(f"Line {line.number} has a “{bracket}” that closes no bracket.")
        self._end_row()

    def _end_row(self) -> None:
        self._row, self._gap = None, ""


def _kind_of(gap: str) -> str:
    gap = gap.replace("&", "|").replace("│", "|")
    if "," in gap and not set(gap) & set(";|→"):
        return ", " if gap[-1].isspace() else ","
    return next((mark for mark in "→;|\t." if mark in gap), " " if gap else "")


def _unwrapped(found: re.Match[str]) -> str:
    if found["dots"]:
        return "…"
    if found["wide"]:
        return unicodedata.normalize("NFKC", found["wide"].replace("、", ","))
    return (found["stem"] or "") + found[found.lastgroup or 0]
