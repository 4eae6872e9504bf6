"""Telling the titles, the header and the index column of a table from its chains.

Skipping a chain is as wrong as reading a header, so a line is skipped only where it cannot
sensibly be a chain, and refused where it may well be either.
"""

import re
from dataclasses import replace
from itertools import groupby, pairwise

from explorer.core.errors import InputError
from explorer.core.notation.cells import Row
from explorer.core.notation.labels import how_to_declare, is_number, is_short, label_of
from explorer.core.notation.typed import excerpt

_POSITION = re.compile(
    r"(?:first|second|third|fourth|fifth|last|1st|2nd|3rd|\dth|left|middle|mid|right|from|via|to"
    r"|start|end|between|source|target|before|after)(?:[ _]?point)?"
    r"|(?:point|pt|col|column|element|item|node|vertex|label|var|field)[ _]?\w?",
    re.IGNORECASE,
)
_TITLE_WORD = re.compile(
    r"\b(?:orders?|partial|cyclic|triples?|chains?|examples?|exercise|table|figure|constraints?"
    r"|points|data|the|of|my)\b",
    re.IGNORECASE,
)
_INDEX = re.compile(r"id|idx|index|no|nr|num|number|row|name|triple|chain|Unnamed: 0|№", re.I)
_VARIABLES = ("xyz", "ijk", "xyzw", "xyzt", "wxyz", "ijkl")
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
            return _columns(header, [row for row in body if row.texts != header.texts], notes)
        if not _is_title(first, body):
            break
        notes.append(f"{first[0].line} was skipped as a title.")
        del lines[0]
    rows = [row for line in lines for row in line]
    _doubt_first_column(rows, declared, notes)
    return rows


def counts_up(texts: list[str]) -> bool:
    return any(texts == [str(k) for k in range(start, start + len(texts))] for start in (0, 1))


def _place(row: Row) -> int | Row:
    """A title fills its line, brackets and all; but in a list of lists, each row stands alone."""
    return row if row.depth > 1 else row.line.number


def _labels(rows: list[Row]) -> set[str]:
    return {label_of(cell, set()) for row in rows for cell in row.unpadded().cells}


def _is_declared(line: list[Row], declared: set[str]) -> bool:
    return all(label_of(cell, declared) in declared for row in line for cell in row.cells)


def _is_delimited(row: Row) -> bool:
    return bool(row.gaps & {",", ", ", ";", "|", "\t"})


def _column_names(row: Row) -> list[str]:
    """In a delimited line, a space is part of a column's name."""
    names: list[str] = []
    for cell in row.cells:
        if names and cell.gap == " " and _is_delimited(row):
            names[-1] += " " + cell.text
        else:
            names.append(cell.text)
    return names


def _is_series(names: list[str]) -> bool:
    """Say whether these run as a, b, c or p1, p2, p3 do."""
    steps = (a[:-1] == b[:-1] and ord(b[-1]) - ord(a[-1]) == 1 for a, b in pairwise(names))
    return all(steps) or "".join(names).lower() in _VARIABLES


def _has_blank_corner(header: Row, body: list[Row]) -> bool:
    """Say whether the first column has no name, as a data frame's index has none."""
    corner = re.match(r'(?:""|\s*\|\s*)?[,;\t|&]|\s+', header.line.data)
    widest = max(len(row.cells) for row in body)
    if not corner or header.line.name:
        return False
    if corner[0].strip() in (",", ";", '"",', '"";'):
        return all(row.cells[0].gap == "" for row in body)
    return widest == len(_column_names(header)) + 1


def _is_header(row: Row, body: list[Row], notes: list[str]) -> bool:
    names, below = _column_names(row), _labels(body)
    if len(names) < 3 or row.fault or row.line.name or "→" in row.gaps:
        return False
    # Tables that were joined repeat their header, which is no sign that its names are points.
    others = _labels([other for other in body if other.texts != row.texts and other.cells[2:]])
    shared = bool(set(names) & others)
    fits = len(names) == max(len(other.cells) for other in body)
    indexed = _has_blank_corner(row, body)
    if indexed and names[0] == "0" and counts_up(names):
        return True
    if sum(bool(_POSITION.fullmatch(name)) for name in names) > len(names) / 2 and not shared:
        return True
    if fits and _INDEX.fullmatch(names[0]) and names[0] not in below:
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
        if names == ["0", "1", "2"] and _is_delimited(row) and "0" not in below:
            if not any(map(is_number, below)):
                raise _header_or_chain(row)
            notes.append(_kept(row))
        return False
    table = _is_delimited(row) and (fits or indexed)
    variables = "".join(names[:3]).lower() in _VARIABLES
    if not all(map(is_short, names)):
        return all(map(is_short, others)) and (table or variables)
    if all(map(is_number, others)) or not any(map(is_short, others)):
        if table or variables or indexed:
            return True
        if fits or _is_series(names):
            raise _header_or_chain(row)
        return False
    # Among letters, a line of letters is a chain, unless it is how columns are usually named.
    unlike = _is_series(names) and not any(_shape(x) == _shape(names[0]) for x in others)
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
    ends_in_chain = len(texts) > 3 and all(map(is_short, texts[-3:]))
    if _TITLE_WORD.search(" ".join(words)) and not ends_in_chain:
        return not set(words) & last
    if not all(map(is_short, last)) or set(words) & below:
        return False
    return not set(texts) & below or (len(texts) < 3 and texts[0] in words)


def _columns(header: Row, body: list[Row], notes: list[str]) -> list[Row]:
    """Drop the index column, and refuse any other that may not hold points."""
    if not body:
        return body
    names, firsts = _column_names(header), [row.texts[0] for row in body]
    widest = max(len(row.cells) for row in body)
    unnamed = _has_blank_corner(header, body) or (
        all(len(row.cells) == len(names) + 1 for row in body) and counts_up(firsts)
    )
    named = len(names) > 3 and (
        _INDEX.fullmatch(names[0])
        or (counts_up(firsts) and _is_series(names[1:]) and not _is_series(names))
    )
    if named:
        names = names[1:]
    odd = [name for name in names if not (is_short(name) or _POSITION.fullmatch(name))]
    if len(names) > 3 and odd and not _is_series(names):
        raise InputError(
            f"The column {excerpt(odd[-1])} may hold points, or something else. Delete the "
            f"column; or if it holds points, put # before line {header.line.number}."
        )
    if unnamed or named:
        notes.append("The first column was skipped as an index.")
        return [replace(row, cells=row.cells[1:]) for row in body]
    if all(len(row.cells) == widest > len(names) for row in body):
        raise InputError(
            f"{header.line} names fewer columns than there are, so one may be an index. Name it "
            "“id”; or if every column holds points, put # before this line."
        )
    return body


def _doubt_first_column(rows: list[Row], declared: set[str], notes: list[str]) -> None:
    firsts = [row.texts[0] for row in rows]
    if len(rows) < 2 or not counts_up(firsts) or any(len(row.cells) < 4 for row in rows):
        return
    if set(firsts) <= declared or any(row.depth for row in rows):
        return
    repeats = any(row.texts[0] in row.texts[1:] for row in rows)
    if repeats or not any(is_number(text) for row in rows for text in row.texts[1:]):
        raise InputError(
            "The first column may number the lines, or hold points. If it numbers them, put a "
            f"header such as “id x y z” above; if not, {how_to_declare(firsts)}."
        )
    notes.append("The first column counts up, and was read as points, not as line numbers.")


def _header_or_chain(row: Row) -> InputError:
    return InputError(
        f"{row.line} may be a header or a chain. For a header, put # before it; "
        f"for a chain, {how_to_declare(row.texts)}."
    )


def _kept(row: Row) -> str:
    return f"{row.line} was read as a chain. If it is a header, put # before it."
