"""The terminal: progress on it, and characters that it may lack."""

import codecs
import io
import sys
import time
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager

from explorer.core.progress import Progress, silent

_SPELLED = {
    "−": "-", "…": "...", "“": '"', "”": '"', "’": "'", "×": "x", "→": "->", "≠": "!=", "—": "--",
    "α": "alpha", "β": "beta", "π": "pi", "Φ": "Phi", "∂": "d", "✓": "ok", "✗": "x",
}  # fmt: skip


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    spelled = ""
    for character in error.object[error.start : error.end]:
        plain = "".join(_SPELLED.get(c, c) for c in unicodedata.normalize("NFKC", character))
        spelled += plain.encode("ascii", "backslashreplace").decode()
    return spelled, error.end


def spell_missing_characters() -> None:
    codecs.register_error("spell", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell")


def note(text: str) -> None:
    """Tell the user something that is no part of the output."""
    if text:
        print(text, file=sys.stderr)


@contextmanager
def progress_bar(doing: str) -> Iterator[Progress]:
    """Show how far work has come, on a terminal and once it has taken a noticeable time."""
    if not sys.stderr.isatty():
        yield silent
        return
    due, line = time.monotonic() + 0.4, ""

    def show(fraction: float) -> None:
        nonlocal due, line
        if time.monotonic() > due:
            due, line = (
                time.monotonic() + 0.1,
                f"{doing} [{'#' * int(24 * fraction):<24}] {fraction:4.0%}",
            )
            print("\r" + line, end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if line:
            print("\r" + " " * len(line) + "\r", end="", file=sys.stderr, flush=True)
