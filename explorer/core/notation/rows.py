"""Reading text that has one row a line: partial cyclic orders, and H for Seidel triangles."""

import re
import unicodedata
from collections.abc import Iterator
from decimal import Decimal

from explorer.core import limits
from explorer.core.errors import InputError, LimitError
from explorer.core.notation.choices import read_integer
from explorer.core.notation.typed import INVISIBLE, excerpt
from explorer.core.notation.writing import counted
from explorer.core.partial import PartialOrder

_CELL = re.compile(
    r"""
      "(?P<quoted>(?:[^"]|"")*)" | [“„](?P<curly>[^”“]*)[”“] | ['‘](?P<single>[^'’]*)['’](?!\w)
    | (?P<comment>\#.*) | (?P<shut>[)\]}]) | (?P<gap>[\s,;|(\[{→]+|->)
    | (?P<bare>(?:(?!->)[^\s,;|()\[\]{}→\#"])+) | (?P<stray>.)
    """,
    re.VERBOSE,
)
_POINTS = re.compile(r"points\s*:", re.IGNORECASE)
_SPREADSHEET_ERROR = re.compile(r'(?:^|[,;\t])"?(#(?:N/A|DIV/0!|NAME\?|NULL!|NUM!|REF!|VALUE!))')
_DRESSED = re.compile(
    r"\s*([-+]?\d{1,15}(?:\.\d{1,15})?)[eE]\+?(\d\d?)\s*|\s*([-+]?\d+)(?:\.0{1,2})?\s*"
)
_LONGEST_LINE = 20_000


def _rows(text: str) -> Iterator[tuple[int, list[str]]]:
    """Give each row's cells with its line number. A closing bracket ends a row, as a line does."""
    plain = unicodedata.normalize("NFC", text).translate(dict.fromkeys(map(ord, INVISIBLE)))
    for number, line in enumerate(plain.splitlines(), 1):
        if lost := _SPREADSHEET_ERROR.search(line):
            raise InputError(f"Line {number} holds the spreadsheet error {lost[1]}.")
        if re.fullmatch(r'"?sep=.?"?[,;\t]*', line) or re.match(r'\s*"?\s*#', line):
            continue
        if len(line) > _LONGEST_LINE:
            raise LimitError(f"Line {number} is past the limit of {_LONGEST_LINE:,} characters.")
        cells: list[str] = []
        for token in _CELL.finditer(line):
            kind = token.lastgroup or ""
            if kind == "stray":
                raise InputError(f"Line {number} has a quotation mark that is never closed.")
            if kind == "shut":
                yield from [(number, cells)] if cells else []
                cells = []
            elif kind not in ("gap", "comment") and token[kind].strip():
                cells.append(_undressed(" ".join(token[kind].replace('""', '"').split())))
        if len(cells) == 1 and " " in cells[0].replace(",", " "):
            # A spreadsheet quotes a whole row that was typed into one cell.
            yield from ((number, inner) for _, inner in _rows(cells[0]))
        elif cells:
            yield number, cells


def _undressed(cell: str) -> str:
    """Write plainly a whole number that a spreadsheet gave a `.0` or an exponent, if it is exact.

    >>> _undressed("3.0"), _undressed("1.2E+01"), _undressed("1.23E+15"), _undressed("３")
    ('3', '12', '1.23E+15', '3')
    """
    if not (found := _DRESSED.fullmatch(cell)):
        return cell
    if found[3]:
        return unicodedata.normalize("NFKC", found[3])
    value = Decimal(found[0].strip())
    # Zeros that the exponent adds to a long number may stand for digits that were rounded away.
    exact = value == int(value) and (
        abs(value) < 1000 or int(found[2]) <= len(found[1].partition(".")[2])
    )
    return str(int(value)) if exact else cell


def read_partial_order(text: str) -> PartialOrder:
    """Read one triple or longer chain a line, and any line `points: …`.

    >>> read_partial_order("points: d\\n(a, b, c)  # a triple")
    PartialOrder(labels=('a', 'b', 'c', 'd'), chains=((1, 2, 3),))
    """
    labels: set[str] = set()
    chains: dict[tuple[str, ...], None] = {}
    for number, cells in _rows(text):
        if cells[0].lower() == "points" and cells[1:2] == [":"]:
            cells = ["points:", *cells[2:]]
        if named := _POINTS.match(cells[0]):
            cells = [*cells[0][named.end() :].split(), *cells[1:]]
        elif len(cells) < 3:
            raise InputError(
                f"Line {number}, {excerpt(' '.join(cells))}, has {counted(len(cells), 'point')}, "
                "and a chain needs three or more. Put spaces or commas between points, "
                "and # before a remark."
            )
        elif len(set(cells)) < len(cells):
            twice = next(label for k, label in enumerate(cells) if label in cells[:k])
            raise InputError(f"Line {number} has {excerpt(twice)} twice.")
        else:
            chains[tuple(cells)] = None
        labels.update(cells)
        if not limits.EXTENSIONS.allows(len(labels)):
            raise LimitError(f"Line {number}: {limits.EXTENSIONS.refusal()}")
    if len(labels) < 2:
        raise InputError("There is no triple here. Write one a line, such as: a b c")
    ordered = sorted(labels, key=lambda x: (0, len(x), x) if x.isdecimal() else (1, 0, x))
    point = {label: k for k, label in enumerate(ordered, 1)}
    return PartialOrder(tuple(ordered), tuple(tuple(point[x] for x in row) for row in chains))


def write_partial_order(order: PartialOrder) -> str:
    def row(labels: list[str]) -> str:
        quoted = ('"' + x.replace('"', '""') + '"' for x in labels)
        return " ".join(x if x.isalnum() else q for x, q in zip(labels, quoted, strict=True))

    used = {point for chain in order.chains for point in chain}
    free = [label for point, label in enumerate(order.labels, 1) if point not in used]
    lines = [row([order.labels[point - 1] for point in chain]) for chain in order.chains]
    return "\n".join([f"points: {row(free)}"] * bool(free) + lines) + "\n"


def read_entry(text: str) -> int:
    """Read one entry of an array."""
    value = read_integer(_undressed(text))
    if abs(value) >= 10**limits.ENTRY.most:
        raise LimitError(limits.ENTRY.refusal())
    return value


def read_triangle(text: str) -> list[list[int]]:
    """Read H, whose n-th row has n integers.

    >>> read_triangle("1\\n0; -2")
    [[1], [0, -2]]
    """
    h: list[list[int]] = []
    for number, cells in _rows(text):
        try:
            limits.SEIDEL.check(len(h) + 1)
            h.append([read_entry(cell) for cell in cells])
        except InputError as error:
            raise type(error)(f"Line {number}: {error}") from None
        if len(cells) != len(h):
            raise InputError(
                f"Line {number} has {counted(len(cells), 'number')}, "
                f"and row {len(h)} of H needs {len(h)}."
            )
    if not h:
        raise InputError("H is empty. Write one number, then two on the next line, and so on.")
    return h
