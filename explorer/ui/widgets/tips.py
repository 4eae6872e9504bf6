"""Tooltips: plain sentences, wrapped, and never read as markup."""

import html
import textwrap
from collections.abc import Iterable

from explorer.figures import glossary


def tooltip(paragraphs: Iterable[str]) -> str:
    wrapped = ("<br>".join(map(html.escape, _lines(p))) for p in paragraphs if p)
    return "".join(f"<p style='white-space:pre'>{lines}</p>" for lines in wrapped)


def _lines(paragraph: str) -> list[str]:
    return [line for part in paragraph.splitlines() for line in textwrap.wrap(part, 64)]


def defining(text: str) -> str:
    """Give a tooltip that defines the terms in a text."""
    return tooltip(glossary.definitions(text))
