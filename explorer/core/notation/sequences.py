"""Reading orders and permutations, from lists, cycles and the output of algebra systems."""

import re
from dataclasses import dataclass

from explorer.core import limits
from explorer.core.errors import InputError, LimitError
from explorer.core.notation.typed import Reading, tidy, unexpected
from explorer.core.notation.writing import spaced
from explorer.core.orders import CyclicOrder
from explorer.core.permutations import Permutation, require_each_once

_TOKEN = re.compile(
    r"""
      (?P<number> [0-9]+(?:\.0+(?![0-9]))? )
    | (?P<arrow> -+> | => | [→⟶↦⇒➔] | \\(?:to|mapsto|(?:long)?rightarrow) | (?<=\d)[-–](?=\d) )
    | (?P<row> \\\\ | \r\n | [\r\n] )
    | (?P<comma> [,;&|] )
    | (?P<space> \s )
    | (?P<name> (?:CyclicOrder|Cycles?|Permutation(?:GroupElement)?|PermList|List|vector
                  |(?:np\.)?array)(?=\s*[(\[]) )
    | (?P<open> [(\[{⟨] )
    | (?P<close> [)\]}⟩] )
    """,
    re.VERBOSE,
)
_CLOSING = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}
_SHIFTED = "Numbered from 0, so shifted by one."


@dataclass
class _Listed:
    """The numbers in a text, with what their punctuation says about them."""

    groups: list[list[int]]
    """The numbers of each innermost bracket; or of each line, where no bracket parts them."""
    name: str
    brackets: str
    """The brackets open round the first number, outermost first."""
    arrows: bool
    bracketed: bool

    @property
    def numbers(self) -> list[int]:
        return [number for group in self.groups for number in group]

    @property
    def from_sympy(self) -> bool:
        return self.name == "Permutation" and self.brackets == "("

    @property
    def says_cycles(self) -> bool:
        """Whether the notation can only mean cycles."""
        if self.name.startswith("Perm"):
            return self.brackets not in ("([", "[{")
        several = self.bracketed and len(self.groups) > 1
        return self.arrows or self.name.startswith("Cycl") or (several and self.brackets[-1] == "(")

    def two_lines(self) -> list[int] | None:
        """Give the lower line, if this is two-line notation."""
        if len(self.groups) != 2 or self.says_cycles:
            return None
        upper, lower = self.groups
        in_order = upper == list(range(upper[0], upper[0] + len(upper)))
        return lower if len(upper) > 1 and in_order and sorted(lower) == upper else None


def read_order(text: str) -> Reading[CyclicOrder]:
    """Read a circle, from any starting point.

    >>> read_order("4 → 2 → 1 → 3 → 4").value
    CyclicOrder((1, 3, 4, 2))
    """
    listed = _scan(text, "an order, such as 1 3 4 2")
    limits.ORDER.check(len(listed.numbers))
    if listed.bracketed and len(listed.groups) > 1 and max(map(len, listed.groups)) > 1:
        many = "two" if len(listed.groups) == 2 else len(listed.groups)
        raise InputError(f"These are {many} cycles, where an order is one.")
    points, note = _from_one(listed.numbers)
    if listed.name.startswith("Perm") and not listed.says_cycles:
        raise InputError(
            "This may list the circle, or give each point's successor in one-line notation. "
            f"For the circle, write ({_few(points)}); for successors, paste the cycle notation."
        )
    return Reading(CyclicOrder(points), note)


def read_permutation(text: str) -> Reading[Permutation]:
    """Read a permutation, in one-line, two-line or cycle notation.

    >>> read_permutation("(1,4)(2,3)").value
    (4, 3, 2, 1)
    """
    listed = _scan(text, "a permutation, such as 4 3 1 2")
    if lower := listed.two_lines():
        limits.PERMUTATION.check(len(lower))
        return Reading(_from_one(lower)[0], "Read as two-line notation.")
    numbers = listed.numbers
    limits.PERMUTATION.check(len(numbers))
    if listed.says_cycles:
        return _from_cycles(listed)
    if listed.brackets == "(" and not listed.name and len(set(numbers)) == len(numbers):
        as_cycle = _from_cycles(listed)
        if len(as_cycle.value) > len(numbers):
            return as_cycle
        as_line, _ = _from_one(numbers)
        if as_line != as_cycle.value:
            raise InputError(
                f"This has two readings. For one-line notation, write [{_few(as_line)}]. "
                f"For the cycle, write Cycle({_few(as_line)}) or [{_few(as_cycle.value)}]."
            )
    return Reading(*_from_one(numbers))


def _few(numbers: Permutation) -> str:
    return spaced(numbers[:12]) + (" …" if len(numbers) > 12 else "")


def _from_one(numbers: list[int]) -> tuple[Permutation, str]:
    shift = int(0 in numbers)
    require_each_once(numbers, first=1 - shift)
    return tuple(number + shift for number in numbers), _SHIFTED * shift


def _from_cycles(listed: _Listed) -> Reading[Permutation]:
    numbers = listed.numbers
    shift = int(0 in numbers or listed.from_sympy)
    limits.PERMUTATION.check(max(numbers) + shift)
    images = list(range(1, max(numbers) + shift + 1))
    seen: set[int] = set()
    for cycle in listed.groups if listed.bracketed else [numbers]:
        for number, image in zip(cycle, cycle[1:] + cycle[:1], strict=True):
            if number in seen:
                raise InputError(
                    f"These cycles hold {number} twice. Write disjoint cycles: "
                    "a product may be read from the left or from the right."
                )
            seen.add(number)
            images[number + shift - 1] = image + shift
    return Reading(tuple(images), f"Read as cycles. {_SHIFTED * shift}".strip())


def _scan(text: str, wanted: str) -> _Listed:
    plain = tidy(text)
    groups: list[list[str]] = [[]]
    opened: list[int] = []
    name, brackets = "", ""
    seen: set[str | None] = set()
    previous, parted, index = None, False, 0
    while index < len(plain):
        token = _TOKEN.match(plain, index)
        if token is None:
            raise unexpected(text, index, f"Type {wanted}.")
        kind = token.lastgroup
        if kind == "number":
            if not groups[0]:
                brackets = "".join(plain[place] for place in opened)
            elif previous in ("close", "open"):
                parted = True
            groups[-1].append(token[0].partition(".")[0])
        elif kind == "name":
            name = name or token[0]
        elif kind == "open":
            opened.append(index)
        elif kind == "close" and (not opened or _CLOSING[plain[opened.pop()]] != token[0]):
            raise unexpected(text, index, "It closes no bracket.")
        wraps = kind == "row" and opened and token[0] != "\\\\"
        if kind in ("open", "close", "row") and groups[-1] and not wraps:
            groups.append([])
        if kind in ("number", "open", "close"):
            previous = kind
        seen.add(kind)
        index = token.end()
    if opened:
        raise unexpected(text, opened[-1], "This bracket is never closed.")
    if "number" not in seen:
        raise InputError(f"There is no number here. Type {wanted}.")
    if {"arrow", "comma"} <= seen:
        raise InputError(
            "Arrows mixed with commas may be a path or a table of values. "
            "Write one path, as in 1 → 3 → 2, or one list, as in 1, 3, 2."
        )
    if parted and not brackets:
        raise InputError(f"Some numbers are in brackets and some are not. Type {wanted}.")
    found = _numbers([group for group in groups if group], closed="arrow" in seen)
    return _Listed(found, name, brackets, "arrow" in seen, parted)


def _numbers(groups: list[list[str]], closed: bool) -> list[list[int]]:
    """Turn numerals into numbers: 1342 is four of them, and a path may return to its start."""
    run_together = all(len(group) == 1 for group in groups) and (
        len(groups) == 1 or (len(groups) < 10 and any(len(group[0]) > 1 for group in groups))
    )
    if run_together:
        groups = [list(group[0]) for group in groups]
        if sum(map(len, groups)) > 10:
            raise InputError("From ten numbers on, put spaces or commas between them.")
    if any(len(numeral) > 9 for group in groups for numeral in group):
        raise LimitError(limits.ORDER.refusal())
    numbers = [[int(numeral) for numeral in group] for group in groups]
    if closed and sum(map(len, numbers)) > 1 and numbers[-1][-1] == numbers[0][0]:
        numbers[-1].pop()
    return [group for group in numbers if group]
