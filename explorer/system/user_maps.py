"""Finding a user's map in their Python file, and running it with a limit on its time."""

import ast
import operator
import reprlib
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from types import ModuleType
from typing import Any

from explorer.core import limits
from explorer.core.checks.claims import Verdict, check
from explorer.core.checks.maps import BUILT_IN, Map
from explorer.core.checks.matching import Matching, match
from explorer.core.checks.parts_under_test import Claimed
from explorer.core.errors import InputError
from explorer.core.notation.pasted import excerpt
from explorer.core.orders import CyclicOrder
from explorer.core.permutations import Permutation
from explorer.core.words import Word
from explorer.system.files import read_bytes
from explorer.system.map_imports import admit_neighbours
from explorer.system.processes import Reporter

SECONDS_TO_LOAD = 30
SECONDS_A_CALL = 3


@dataclass(frozen=True)
class MapSource:
    """A built-in map's name, or a function's name with the Python text that defines it.

    The text is read when the user chooses the file, so a later edit runs only on reloading.
    """

    name: str = "F"
    path: str = ""
    code: bytes = b""

    @classmethod
    def from_file(cls, path: Path, name: str) -> "MapSource":
        return cls(name, str(path.absolute()), read_bytes(path))

    @property
    def label(self) -> str:
        return f"{Path(self.path).name}: {self.name}" if self.path else BUILT_IN[self.name][0]

    def load(self, reporter: Reporter) -> Map:
        """Give the map. A user's code runs here, so call this only inside `run_isolated`."""
        if not self.path:
            return BUILT_IN[self.name][1]
        function = self._function(reporter)

        def guarded(order: CyclicOrder) -> Permutation:
            with self._running(f"{self.name}({order.points})", SECONDS_A_CALL, reporter):
                return _as_permutation(function(order.points), len(order) - 1)

        return guarded

    def _function(self, reporter: Reporter) -> Callable[..., Any]:
        path = Path(self.path)
        module = sys.modules["users_map"] = ModuleType("users_map")
        module.__file__ = self.path
        admit_neighbours(path)
        sys.dont_write_bytecode = True
        with self._running(f"Loading {path.name}", SECONDS_TO_LOAD, reporter):
            exec(compile(self.code, self.path, "exec"), vars(module))
        function = getattr(module, self.name, None)
        if not callable(function):
            raise InputError(f"{path.name} has no function called {excerpt(self.name)}.")
        found: Callable[..., Any] = function
        return found

    @contextmanager
    def _running(self, what: str, seconds: float, reporter: Reporter) -> Iterator[None]:
        reporter.expect(what, seconds)
        try:
            yield
        except _NonsenseError as error:
            raise InputError(f"{what} {error}") from None
        except BaseException as error:
            frames = traceback.extract_tb(error.__traceback__)
            lines = [frame.lineno for frame in frames if frame.filename == self.path]
            where = f" at line {lines[-1]}" if lines else ""
            detail = f": {str(error)[:300]}" if str(error) else "."
            raise InputError(f"{what} raised {type(error).__name__}{where}{detail}") from None
        reporter.safe()


def check_source(points: int, source: MapSource, reporter: Reporter) -> list[Verdict]:
    return check(points, Claimed(map=source.load(reporter)), reporter)


def match_source(word: Word, source: MapSource, reporter: Reporter) -> Matching:
    limits.MATCHING.check(len(word))
    return match(word, source.load(reporter))


def functions_in(path: Path) -> list[MapSource]:
    """Find what a file defines that could be a map, likeliest first, without running it."""
    code = read_bytes(path)
    try:
        body = ast.parse(code).body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        where = f" at line {error.lineno}: {error.msg}" if isinstance(error, SyntaxError) else ""
        raise InputError(f"{path.name} is not valid Python{where}.") from None
    used = {
        node.id
        for statement in body
        for node in ast.walk(statement)
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load)
    }
    names: list[str] = []
    for statement in body:
        if isinstance(statement, ast.FunctionDef):
            required = len(statement.args.posonlyargs + statement.args.args) - len(
                statement.args.defaults
            )
            if required <= 1:
                names.append(statement.name)
        elif isinstance(statement, ast.Assign) and isinstance(
            statement.value, ast.Lambda | ast.Name | ast.Call
        ):
            names += [target.id for target in statement.targets if isinstance(target, ast.Name)]
    if not names:
        raise InputError(
            f"{path.name} defines no function of one argument, such as “def my_map(order):”."
        )
    # A function that the file itself calls is probably a helper.
    names = sorted(dict.fromkeys(names), key=lambda name: (name.startswith("_"), name in used))
    return [MapSource(name, str(path.absolute()), code) for name in names]


class _NonsenseError(Exception):
    pass


def _as_permutation(value: Any, length: int) -> Permutation:
    try:
        unordered = isinstance(value, set | frozenset | dict)
        sigma = () if unordered else tuple(map(operator.index, islice(value, length + 1)))
    except TypeError:
        sigma = ()
    if sorted(sigma) != list(range(1, length + 1)):
        raise _NonsenseError(
            f"returned {reprlib.repr(value)}, which is not a permutation of 1…{length} "
            "in one-line notation."
        )
    return sigma
