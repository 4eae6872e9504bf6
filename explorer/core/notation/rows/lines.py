"""What surrounds the data on a pasted line: comments, rules, prompts, list marks and names."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace

from explorer.core.errors import InputError, LimitError
from explorer.core.notation.pasted import INVISIBLE, excerpt

_LONGEST_LINE = 20_000
_UNSEEN = dict.fromkeys(map(ord, INVISIBLE))
_SPREADSHEET_ERROR = re.compile(r'(?:^|[,;\t])"?(#(?:N/A|DIV/0!|NAME\?|NULL!|NUM!|REF!|VALUE!))')
_COMMENT = re.compile(r"""\s*"?\s*\#|\s*(?:%|//|```|~~~)|"?sep=.?"?[,;\t]*$""")
_NUMBER_SIGN_HEADER = re.compile(r"(?!\# )(?:\|\s*)?\#(?=(?:(?:[,;\t]|\ ?\|\ *)\w+\ *){3,}\|?\s*$)")
_RULE = re.compile(r"(?=.*(?:--|==|─|:-|-:))[-=+|:\s─-╿]+")
_FURNITURE = re.compile(
    r"""\[\d+\ rows\ x\ \d+\ columns\] | (?:Name:.*)?dtype:\ \w+ | (?:\[,\d+\]\s*)+
    | \\(?:caption|label|centering|(?:sub)?section|documentclass|usepackage)\b.*
    | \d+×\d+\ Matrix.*""",
    re.VERBOSE,
)
_PROMPT = re.compile(r"\s*(?:sage:|gap>|julia>|>>>|In\s?\[\d+\]:=?)\s*")
_OUTPUT = re.compile(r"\s*(?:Out\s?\[\d+\][:=]|\.{3,4}:|>(?=\s))")
_LITERAL = re.compile(
    r"(?:\w+\s*:?=\s*)?(?:(?:\w+\.)?(?:array|matrix|list|set)\s*(?=\([(\[{]))?[(\[{\d]", re.I
)
_BULLET = re.compile(r"\s*(?:[-–—*+](?=\s)|[•◦▪‣·]|\\item\b)\s*")
_NUMBERING = re.compile(
    r"""\s*(?: (\d+)\.\s+(?![-+]?\d+\.(?:[\s,]+[-+\d]|$)) | (\w{1,4})\)\s* | (\d+):\s+
             | [(\[](\w{1,4}),?[)\]]\s+(?=[\w"'-]) | (\d+)\s+(?=[(\[]) )(?=[^\s,;])""",
    re.VERBOSE,
)
_NAME = re.compile(
    r"""[\s$]*(?:\\[(\[]\s*)?
    (\\?[^\W\d][\w.'’]*(?:_?\{\w+\})?(?:\ [\w.'’]+){0,8})\s*(?::=|=(?!>)|<-|:)""",
    re.VERBOSE,
)


@dataclass(frozen=True)
class Line:
    number: int
    source: str
    data: str
    """What is left without the prompt; and after `unmarked`, without the list mark and name."""
    name: str = ""
    """What stands before `=` or `:`."""
    numbering: str = ""
    ruled: bool = False
    """Whether the rule of a Markdown table follows, as it does a header."""

    def __str__(self) -> str:
        return f"Line {self.number}, {excerpt(self.source.strip())},"

    def unmarked(self, signed: bool) -> "Line":
        """Take off the list mark and the name. Among `signed` numbers, a dash is no bullet."""
        data, numbering, name = self.data, "", ""
        if (bullet := _BULLET.match(data)) and not (signed and bullet[0].strip() in "-–—+"):
            data = data[bullet.end() :]
        if mark := _NUMBERING.match(data):
            numbering, data = mark[mark.lastindex or 0], data[mark.end() :]
        if named := _NAME.match(data):
            name, data = named[1], data[named.end() :]
        return replace(self, data=data, name=name, numbering=numbering)


def read_lines(text: str, notes: list[str]) -> Iterator[Line]:
    """Give the lines that may hold data, and add to `notes` what was skipped."""
    sources = unicodedata.normalize("NFC", text).translate(_UNSEEN).splitlines()
    begun = in_session = False
    for number, source in enumerate(sources, 1):
        data = source
        if not begun and _NUMBER_SIGN_HEADER.match(source):
            data = source.replace("#", "no", 1)
        if not source.startswith("# ") and (lost := _SPREADSHEET_ERROR.search(source)):
            raise InputError(f"Line {number} holds the spreadsheet error {lost[1]}.")
        if _COMMENT.match(data) or not data.strip():
            continue
        if len(source) > _LONGEST_LINE:
            raise LimitError(f"Line {number} is past the limit of {_LONGEST_LINE:,} characters.")
        if _RULE.fullmatch(source):
            continue
        begun = True
        if _FURNITURE.fullmatch(source.strip()):
            notes.append(f"{Line(number, source, '')} was skipped: it holds no data.")
            continue
        if prompt := _PROMPT.match(data):
            data, in_session = data[prompt.end() :], True
            if data and not _LITERAL.match(data):
                notes.append(f"{Line(number, source, '')} was skipped as a command.")
                continue
        elif output := _OUTPUT.match(data):
            data = data[output.end() :]
        elif in_session:
            data = data.removeprefix("... ")
        below = sources[number] if number < len(sources) else ""
        ruled = "|" in below and bool(_RULE.fullmatch(below))
        yield Line(number, source, data, ruled=ruled)
