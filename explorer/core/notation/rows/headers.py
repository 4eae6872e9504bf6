"""Telling the titles and the header of a table from its chains.

Skipping a chain is as wrong as reading a header, so a line is skipped only where it cannot
sensibly be a chain, and refused where it may well be either.
"""

import re
from itertools import groupby

from explorer.core.errors import InputError
from explorer.core.notation.rows.cells import Row
from explorer.core.notation.rows.columns import (
    INDEX,
    VARIABLES,
    column_names,
    columns_of_points,
    counts_up,
    doubt_first_column,
    has_blank_corner,
    is_delimited,
    is_series,
    names_positions,
)
from explorer.core.notation.rows.labels import how_to_declare, is_number, is_short, label_of

_TITLE_WORD = re.compile(
    r"\b(?:orders?|partial|cyclic|triples?|chains?|examples?|exercise|table|figure|constraints?"
    r"|points|data|the|of|my)\b",
    re.IGNORECASE,
)
_MOST_TITLES = 20


def without_headings(rows: list[Row], declared: set[str], notes: list[str]) -> list[Row]:
    """Give the rows that are chains, without an index column, and note what was left out."""
    lines = [list(group) for _, group in groupby(rows, key=_place)]
    for _ in range(_MOST_TITLES):
        if len(lines) < 2 or _is_declared(lines[0], declared):
            break
        first, body = lines[0], [row for line in lines[1:] for row in line]
        if len(first) == 1 and _is_header(first[0], body, notes):
            header = first[0]
            notes.append(f"{header.line} was skipped as a header.")
            return columns_of_points(
                header, [row for row in body if row.texts != header.texts], notes
            )
        if not _is_title(first, body):
            break
        notes.append(f"{first[0].line} was skipped as a title.")
        del lines[0]
    rows = [row for line in lines for row in line]
    if len(rows) == 1 and names_positions(rows[0]) and not _is_declared(rows, declared):
        notes.append(_kept(rows[0]))
    doubt_first_column(rows, declared, notes)
    return rows


def _place(row: Row) -> int | Row:
    """A title fills its line, brackets and all; but in a list of lists, each row stands alone."""
    return row if row.depth > 1 else row.line.number


def _labels(rows: list[Row]) -> set[str]:
    return {label_of(cell, set()) for row in rows for cell in row.unpadded().cells}


def _is_declared(line: list[Row], declared: set[str]) -> bool:
    return all(label_of(cell, declared) in declared for row in line for cell in row.cells)


def _is_header(row: Row, body: list[Row], notes: list[str]) -> bool:
    names, below = column_names(row), _labels(body)
    if len(names) < 3 or row.fault or row.line.name or "→" in row.gaps:
        return False
    # Tables that were joined repeat their header, which is no sign that its names are points.
    others = _labels([other for other in body if other.texts != row.texts and other.cells[2:]])
    shared = bool(set(names) & others)
    fits = len(names) == max(len(other.cells) for other in body)
    indexed = has_blank_corner(row, body)
    if indexed and names[0] == "0" and counts_up(names):
        return True
    if names_positions(row) and not shared:
        return True
    if fits and INDEX.fullmatch(names[0]) and names[0] not in below:
        return True
    if indexed and counts_up([other.texts[0] for other in body]) and not is_number(names[0]):
        return True
    if row.line.ruled and not any(other.line.ruled for other in body):
        if shared and names != ["0", "1", "2"]:
            raise _header_or_chain(row)
        return True
    if row.depth and not all(cell.quoted for cell in row.cells):
        return False
    if not others or any(is_number(name) for name in names[1:]) or shared:
        if names == ["0", "1", "2"] and is_delimited(row) and "0" not in below:
            if not any(map(is_number, below)):
                raise _header_or_chain(row)
            notes.append(_kept(row))
        return False
    table = is_delimited(row) and (fits or indexed)
    variables = "".join(names[:3]).lower() in VARIABLES
    if not all(map(is_short, names)):
        return variables or (table and all(map(is_short, others)))
    letters = [label for label in others if is_short(label) and not is_number(label)]
    if not letters:
        if table or variables or indexed:
            return True
        if fits or is_series(names):
            raise _header_or_chain(row)
        return False
    # Among letters, a line of letters is a chain, unless it is how columns are usually named.
    unlike = is_series(names) and not any(_shape(x) == _shape(names[0]) for x in others)
    if variables or unlike:
        if table:
            raise _header_or_chain(row)
        notes.append(_kept(row))
    return False


def _shape(label: str) -> tuple[bool, bool]:
    return label.isupper(), label[-1].isdigit()


def _is_title(line: list[Row], body: list[Row]) -> bool:
    texts = [text for row in line for text in row.texts]
    words = [text for text in texts if not is_short(text) and re.search(r"[^\W\d_]{2}", text)]
    # Further titles may follow, so the last line shows what a chain is like.
    below, last = _labels(body), _labels(body[-1:])
    if line[0].depth or not words or "→" in line[0].gaps:
        return False
    if any(row.depth and len(row.cells) > 2 and set(row.texts) & below for row in line):
        return False
    if all(set(word) <= below for word in words):
        return False
    if any(map(names_positions, body[:4])) and not set(texts) & below:
        return True
    ends_in_chain = len(texts) > 3 and all(map(is_short, texts[-3:]))
    if _TITLE_WORD.search(" ".join(words)) and not ends_in_chain:
        return not set(words) & last
    if not all(map(is_short, last)) or set(words) & below:
        return False
    return not set(texts) & below or (len(texts) < 3 and texts[0] in words)


def _header_or_chain(row: Row) -> InputError:
    return InputError(
        f"{row.line} may be a header or a chain. For a header, put # before it; "
        f"for a chain, {how_to_declare(row.texts)}."
    )


def _kept(row: Row) -> str:
    return f"{row.line} was read as a chain. If it is a header, put # before it."
