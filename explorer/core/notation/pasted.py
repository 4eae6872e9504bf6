"""What all the readers share: the clutter that comes with pasted text, and a reading's note."""

import re
import unicodedata
from typing import Generic, TypeVar

from explorer.core import limits
from explorer.core.errors import InputError
from explorer.core.frozen import frozen

Value = TypeVar("Value")

MINUSES = "-−–‐‑‒﹣⁻₋➖"
PLUSES = "+﹢⁺₊➕"
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\u2063\ufe0f\ufeff"
QUOTES = "\"'`´‘’‚“”„«»′″"

_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x3001: ord(",")}
_NAME = r"(?:\\?[^\W\d]\w*(?:_\{\w+\})?|F\(\\?\w+\))"
# It is slow to compile, so that waits for its first use.
_CLUTTER = rf"""(?x)
      ^[\s{QUOTES}$]* (?:\\[(\[]\s*)? (?:sage:|gap>|>>>|(?:In|Out)\s?\[\d+\]:?=?)?
        \s* (?:{_NAME}\s*(?::=|=|:)|=)?
    | \\(?:begin\{{array\}}\{{[lcr|]*\}}|(?:begin|end)\{{\w+\*?\}})
    | \\(?:left|right|[bB]igg?[lr]?|q?quad|cdot|text(?:tt|bf|rm)?|math(?:tt|bf|rm|sf|ord))(?![a-z])
    | (?<!\\)\\[,;:!\ ()\[\]] | \\(?=[{{}}])
    | [{QUOTES}$~] | \bdtype=[\w'<]+
    | [.;]+(?=[\s{QUOTES}$]*$)
"""
_NUMPY_SCALAR = re.compile(r"((?:np|numpy)\.(?:u?int|float|str_)\d*\()([^()]*)\)")
_ELLIPSIS = re.compile(r"\. ?\.|[…⋯]|· ?· ?·|\\[lc]?dots")


@frozen
class Reading(Generic[Value]):
    """A value, and a note where the reader did something that the user should know."""

    value: Value
    note: str = ""


def tidy(text: str) -> str:
    """Blank out quotes, LaTeX spacing, prompts and a leading `name =`.

    Every character keeps its place, so that messages can point into what the user typed.
    """
    limits.FIELD.check(len(text))
    plain = text.translate(_FULL_WIDTH | dict.fromkeys(map(ord, INVISIBLE), ord(" ")))
    plain = _NUMPY_SCALAR.sub(lambda found: f"{' ' * len(found[1])}{found[2]} ", plain)
    return re.sub(_CLUTTER, lambda found: " " * len(found[0]), plain)


def refuse_ellipsis(text: str, advice: str) -> None:
    if dots := _ELLIPSIS.search(text):
        raise InputError(f"The dots at position {dots.start() + 1} leave something out. {advice}")


def unexpected(text: str, index: int, advice: str) -> InputError:
    """Name a character that does not belong, and its position from 1."""
    character = text[index]
    shown = f"“{character}”"
    if not character.isprintable() or unicodedata.combining(character):
        shown = f"the character U+{ord(character):04X}"
    return InputError(f"Cannot read {shown} at position {index + 1}. {advice}")


def excerpt(text: str, room: int = 40) -> str:
    """Quote the user's text in a message, cut to a length and kept on one line."""
    line = "".join(c if c.isprintable() else " " for c in text[:room]).strip()
    return f"“{line}{'…' if len(text) > room else ''}”"


def summary(notes: list[str], most: int = 6) -> str:
    """Write each note once, on a line of its own, and count those that there is no room for."""
    distinct = list(dict.fromkeys(notes))
    if len(distinct) > most:
        # What was skipped matters more than how the rest was cut.
        distinct.sort(key=lambda note: "skipped" not in note.lower())
        distinct[most - 1 :] = [f"There are {len(distinct) - most + 1} more such notes."]
    return "\n".join(distinct)
