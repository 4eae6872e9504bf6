"""Paragraphs of text and formulas, broken into lines and shrunk until they fit their box."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import ceil

from explorer.figures.drawing import fonts
from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import CENTRE, LEFT, Rect, Run, Text
from explorer.figures.drawing.theme import Colour

Paragraph = Sequence[Run]
Line = tuple[Run, ...]

_LEADING, _PARTING, _SMALLEST = 1.36, 0.3, 10
_FORMULA = re.compile(r"(?<!\\)\$(?!\s)((?:[^$\\\n]|\\.)+?)(?<!\s)\$")


def caption(scene: Scene, text: str, colour: Colour | None = None) -> list[Paragraph]:
    """Read a user's text. Only formulas between dollar signs are anything but plain text."""
    ink = colour or scene.theme.ink
    return [
        [
            scene.formula(part, ink) if k % 2 else Run(_printable(part.replace(r"\$", "$")), ink)
            for k, part in enumerate(_FORMULA.split(line))
        ]
        for line in text.splitlines()
        if line.strip()
    ]


def write(
    scene: Scene,
    box: Box,
    paragraphs: Sequence[Paragraph],
    size: int = 14,
    align: float = LEFT,
    middle: bool = False,
) -> None:
    smallest = max(scene.smallest, _SMALLEST)
    lines, size, height = _fit(
        tuple(map(tuple, paragraphs)), int(box.w), int(box.h), size, smallest
    )
    top = box.y + (box.h - height) / 2 * middle
    scene.add(*(Text(box.x + align * box.w, top + y, line, size, align) for y, line in lines))


def height_of(paragraphs: Sequence[Paragraph], width: float, size: int) -> int:
    """Give the height that `write` needs in order to keep this size."""
    return ceil(_fit(tuple(map(tuple, paragraphs)), int(width), 10**6, size, size)[2])


def cut_card(box: Box, height: float) -> tuple[Box, Box]:
    """Give room for a picture, and for its card: beneath it, or in a wide box beside it."""
    if box.w > 1.65 * box.h and box.w > 800:
        return box.cut_left(0.72 * box.w, 12)
    return box.cut_bottom(height, 6)


def room_for_card(scene: Scene, box: Box, height: float) -> tuple[Box, Box]:
    """Cut as `cut_card` does; but while cards are hidden, the picture gets the whole box."""
    return cut_card(box, height) if scene.shows("cards") else (box, box._replace(h=0))


def card(scene: Scene, box: Box, paragraphs: Sequence[Paragraph], size: int = 14) -> None:
    if not scene.shows("cards"):
        return
    scene.add(Rect(box, scene.theme.card, radius=8))
    write(scene, box.inset(14, 8), paragraphs, size, middle=True)


def notice(scene: Scene, box: Box, text: str, colour: Colour | None = None) -> None:
    """Say, in place of a figure, why there is none."""
    room = box.inset(max(box.w - 460, 32) / 2, 8)
    write(
        scene, room, [[Run(_printable(text), colour or scene.theme.muted)]], 15, CENTRE, middle=True
    )


def _printable(text: str) -> str:
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)


@lru_cache(maxsize=256)
def _fit(
    paragraphs: tuple[Line, ...], width: int, room: int, largest: int, smallest: int
) -> tuple[list[tuple[float, Line]], int, float]:
    ems = [sum(run.width(1) for run in paragraph) for paragraph in paragraphs]
    for size in range(max(largest, smallest), smallest - 1, -1):
        fewest = sum(ceil(0.97 * length * size / max(width, 1)) for length in ems)
        if size > smallest and (fewest * _LEADING + (len(ems) - 1) * _PARTING) * size > room:
            continue
        lines, y = [], -_PARTING * size
        for paragraph in paragraphs:
            y += _PARTING * size
            for line in _broken(paragraph, width, size):
                tallest = max((run.outline.height for run in line if run.outline), default=0)
                height = max(_LEADING, tallest + 0.1) * size
                lines.append((y + height / 2, line))
                y += height
        if y <= room and all(run.width(size) <= width for _, line in lines for run in line):
            return lines, size, y
    kept = [(middle, line) for middle, line in lines if middle + size / 2 <= room] or lines[:1]
    if len(kept) < len(lines):
        middle, line = kept[-1]
        kept[-1] = (middle, (*next(_broken(line, width - size, size)), Run("…", line[-1].colour)))
    return kept, size, min(y, room)


def _broken(paragraph: Line, width: int, size: int) -> Iterator[Line]:
    line: list[Run] = []
    used = 0.0
    for word in _words(paragraph, width, size):
        if line and used + sum(run.width(size) for run in _trimmed(word)) > width:
            yield _trimmed(line)
            line, used = [], 0
        for run in word:
            used += run.width(size)
            if line and not run.outline and line[-1][1:] == run[1:]:
                line[-1] = run._replace(text=line[-1].text + run.text)
            else:
                line.append(run)
    if line:
        yield _trimmed(line)


def _words(paragraph: Line, width: int, size: int) -> Iterator[list[Run]]:
    """Give what may not be parted: a formula keeps the comma that follows it."""
    word: list[Run] = []
    for run in paragraph:
        for piece in [run] if run.outline else _pieces(run, width, size):
            if word and sum(part.width(size) for part in [*word, piece]) > width + size:
                yield word
                word = []
            word.append(piece)
            if piece.text.endswith(" ") and not piece.outline:
                yield word
                word = []
    if word:
        yield word


def _pieces(run: Run, width: int, size: int) -> Iterator[Run]:
    for text in re.findall(r"[^ ]+ *| +", run.text):
        while fonts.width(text.rstrip(), size, run.bold) > width and len(text) > 1:
            cut = max(fonts.longest_start(text, size, width, run.bold), 1)
            yield run._replace(text=text[:cut])
            text = text[cut:]
        yield run._replace(text=text)


def _trimmed(line: Sequence[Run]) -> Line:
    last = line[-1]
    return (*line[:-1], last if last.outline else last._replace(text=last.text.rstrip(" ")))
