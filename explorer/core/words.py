"""Words over + and −, held as plain strings of ASCII `+` and `-`."""

from collections.abc import Iterator
from itertools import cycle, islice, product

Word = str

_OPPOSITE = {"+": "-", "-": "+"}


def involution(word: Word) -> Word:
    """Apply the paper's i, which flips the letters in even places, counted from 1.

    >>> involution("++--")
    '+--+'
    """
    return "".join(_OPPOSITE[letter] if k % 2 else letter for k, letter in enumerate(word))


def flip(word: Word, index: int) -> Word:
    """Flip one letter, counted from 0."""
    return word[:index] + _OPPOSITE[word[index]] + word[index + 1 :]


def repeat(pattern: Word, length: int) -> Word:
    """Repeat a pattern and cut it to a length.

    >>> repeat("+-", 5)
    '+-+-+'
    """
    return "".join(islice(cycle(pattern), length))


def all_words(length: int) -> Iterator[Word]:
    return map("".join, product("+-", repeat=length))


def shared_length(first: Word, second: Word) -> int:
    """Count the letters with which both words begin."""
    differences = (k for k, (a, b) in enumerate(zip(first, second, strict=False)) if a != b)
    return next(differences, min(len(first), len(second)))
