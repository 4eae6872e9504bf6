"""The command line's grammar."""

import argparse
import re
import sys
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NoReturn

from explorer.core.classes import CLASSES
from explorer.core.errors import InputError
from explorer.core.notation.pasted import excerpt
from explorer.core.notation.small_values import read_integer
from explorer.version import COMMAND, NAME, __version__

_VIEWS = (
    "circle dots bijection gallery poset boustrophedon triangles tetrahedra densities "
    "matching partial operator seidel feeding lesson"
)
_SHIELD = "\0"
# Text that begins with a minus and is a word or a number, not an option.
_WORDLIKE = re.compile(r"-(?:-*(?![-a-zA-Z]).*|[-+pmPM]*)", re.DOTALL)

_OPTIONS: dict[str, dict[str, Any]] = {
    "word": {"metavar": "WORD", "help": "a word of + and -, such as ++-+ or (+-)^3"},
    "--word": {"metavar": "W", "help": "the word; an order is chosen to fit it"},
    "--order": {"metavar": "Z", "help": "a cyclic order, such as '1 5 3 4 2'"},
    "--class": {"metavar": "CLASS", "dest": "name", "help": f"one of {' '.join(CLASSES)}"},
    "--cell": {"metavar": "I,J,K", "help": "one cell of the class's array"},
    "--json": {"action": "store_true", "help": "write JSON, with counts as decimal strings"},
    "--step": {"metavar": "M", "help": "the moment: a number of points, or a fraction between two"},
    "--size": {"metavar": "WxH", "help": "the size in pixels, such as 1366x768"},
    "--theme": {"choices": ("light", "dark"), "default": "light", "help": "default: light"},
    "--state": {"metavar": "JSON", "help": "more of the view, with the keys of a saved state"},
    "--slide": {"metavar": "N", "help": "the slide of the file to show, from 1"},
    "--limit": {"metavar": "K", "help": "write at most K orders"},
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(
            f"{message.replace(_SHIELD, '')}\nTry “{self.prog} --help”.".replace(r"\x00", "")
        )

    def option(self, name: str, **changes: Any) -> None:
        self.add_argument(name, **(_OPTIONS.get(name, {}) | changes))

    def options(self, *names: str) -> None:
        for name in names:
            self.option(name)


def _commands() -> dict[str, _Parser]:
    parsers: dict[str, _Parser] = {}

    def command(name: str, description: str, *options: str) -> _Parser:
        parser = parsers[name] = _Parser(
            f"{COMMAND} {name}", description=description, allow_abbrev=False
        )
        parser.options(*options)
        return parser

    count = command("count", "count the classes of a word", "word", "--json")
    count.option("--class", action="append")
    arrays = command("arrays", "write every cell of a word's arrays", "word", "--json")
    arrays.option(
        "--level", metavar="P|Q|R", default="Q", help="row, triangles (default) or tetrahedra"
    )
    trace = command("trace", "follow the bijection F, step by step", "--json")
    either = trace.add_mutually_exclusive_group(required=True)
    either.add_argument("--order", **_OPTIONS["--order"])
    either.add_argument("--permutation", metavar="S", help="a permutation, such as 4312")
    scope = ("word", "--class", "--cell", "--json")
    listing = command("list", "list the orders of a class or a cell", *scope, "--limit")
    listing.option("--start", metavar="RANK", default="1", help="the first rank to write, from 1")
    sample = command("sample", "draw orders uniformly at random", *scope)
    sample.option("--count", metavar="K", default="1", help="how many to draw (default 1)")
    sample.option("--seed", metavar="S", help="the same seed draws the same orders")
    sequence = command("sequence", "count a class at every length of a repeated pattern", "--json")
    sequence.option("name", metavar="CLASS", help=_OPTIONS["--class"]["help"])
    sequence.option("--pattern", metavar="W", default="+", help="the letters to repeat (default +)")
    sequence.option("--terms", metavar="K", required=True, help="the greatest length")
    sequence.option(
        "--format", choices=("bfile", "csv", "json"), help="an OEIS b-file, CSV or JSON"
    )
    check = command("check", "test the paper's claims against the definitions", "--json")
    check.option(
        "--points", metavar="N", default="8", help="try every order up to N points (default 8)"
    )
    check.option("--map", metavar="FILE.py:NAME", default="F",
                 help="your own map; or no-parity-flip, other-arc, w-for-iw")  # fmt: skip
    extensions = command(
        "extensions", "count and list the extensions of a partial cyclic order", "--json"
    )
    extensions.option("file", metavar="FILE", help="one triple or longer chain a line")
    extensions.option(
        "--limit", default="100", help="write at most K orders (default 100), or “all”"
    )
    picture = ("--word", "--order", "--step", "--size", "--theme", "--state", "--slide")
    export = command("export", "write a view as a picture, as TikZ or as a film", *picture)
    export.option("view", metavar="VIEW", help=f"one of: {_VIEWS}")
    export.option("out", metavar="OUT", help="a file ending in .png .svg .pdf .tex .gif or .mp4")
    export.option(
        "--from", metavar="FILE", dest="file", help="saved work or a lesson to start from"
    )
    screenshot = command("screenshot", "draw the real window, with no display", *picture)
    screenshot.option("out", metavar="OUT.png", help="the picture to write")
    screenshot.option("file", metavar="FILE", nargs="?", help="saved work or a lesson to open")
    screenshot.option(
        "--tab", metavar="NAME", action="append", default=[], help="a tab to open; may be repeated"
    )
    return parsers


def _window(commands: dict[str, _Parser]) -> _Parser:
    listed = "\n".join(f"  {name:<12}{parser.description}" for name, parser in commands.items())
    parser = _Parser(
        COMMAND,
        usage=f"{COMMAND} [FILE] [--word W] [--order Z]\n       {COMMAND} COMMAND ...",
        description=f"{NAME}. With no command, it opens the window.",
        epilog=f"commands, each with its own --help:\n{listed}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.option("file", metavar="FILE", nargs="?", help="saved work or a lesson to open")
    parser.options("--word", "--order")
    parser.add_argument("--version", action="version", version=f"{COMMAND} {__version__}")
    return parser


def parse(arguments: Sequence[str] | None = None) -> argparse.Namespace:
    """Read a command line. Words may begin with a minus, and `--` alone is the word −−."""
    given = list(sys.argv[1:] if arguments is None else arguments)
    commands = _commands()
    given = [*given[1:], "--help"] if given[:1] == ["help"] else given
    name = given.pop(0) if given and given[0] in commands else "window"
    if name == "window" and given and given[0][:20].isalpha() and not Path(given[0][:20]).exists():
        for meant in get_close_matches(given[0], commands, 1):
            raise InputError(f"There is no file or command “{given[0]}”. Did you mean “{meant}”?")
    parser = commands.get(name) or _window(commands)
    shielded = []
    for argument in given:
        option, equals, value = argument.partition("=")
        if _WORDLIKE.fullmatch(argument):
            shielded.append(_SHIELD + argument)
        else:
            shielded.append(f"{option}={_SHIELD}{value}" if equals and value == "--" else argument)
    found = parser.parse_intermixed_args(shielded)
    plain = {key: _unshielded(value) for key, value in vars(found).items()}
    return argparse.Namespace(command=name, **plain)


def _unshielded(value: Any) -> Any:
    if isinstance(value, list):
        return [_unshielded(item) for item in value]
    return value.removeprefix(_SHIELD) if isinstance(value, str) else value


def at_least(text: str, lowest: int, option: str) -> int:
    value = read_integer(text, f"a whole number, for {option}")
    if value < lowest:
        raise InputError(f"{option} must be at least {lowest}, so not {excerpt(text)}.")
    return value
