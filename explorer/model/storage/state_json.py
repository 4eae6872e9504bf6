"""A state as the JSON object that saved files hold, with every value checked on the way in."""

from collections.abc import Callable, Collection
from dataclasses import replace
from math import pi
from typing import Any

import numpy as np

from explorer.core import limits
from explorer.core.checks.maps import BUILT_IN
from explorer.core.classes import CLASSES, Address, arrays_of
from explorer.core.enumeration.densities import require_pattern
from explorer.core.enumeration.recurrences import R, level_of
from explorer.core.errors import InputError
from explorer.core.growth import fit
from explorer.core.notation.pasted import excerpt
from explorer.core.notation.rows.readers import read_entry
from explorer.core.notation.small_values import read_integer
from explorer.core.notation.words import read_word
from explorer.core.notation.writing import digits
from explorer.core.orders import CyclicOrder
from explorer.core.phi import Phi
from explorer.core.simplex import Simplex, position, size
from explorer.model.camera import MOST_ZOOM, Camera, Turn
from explorer.model.state import CENTRE_TABS, MOST_LAB_DEGREE, RIGHT_TABS, Scope, State

Json = dict[str, Any]

_KINDS = {str: "text", bool: "true or false", list: "a list", dict: "an object"}


class Fields:
    """A JSON object being read. Errors name the key, and a key that nobody took is an error."""

    def __init__(self, data: object) -> None:
        self._left: Json = dict(of_kind(dict)(data))

    def take(self, key: str, read: Callable[[Any], Any], default: Any = None) -> Any:
        value = self._left.pop(key, None)
        try:
            return default if value is None else read(value)
        except InputError as error:
            raise type(error)(f"“{key}”: {error}") from None

    def finish(self) -> None:
        if self._left:
            raise InputError(f"The key {excerpt(next(iter(self._left)))} is unknown.")


def of_kind(kind: type) -> Callable[[Any], Any]:
    def read(value: Any) -> Any:
        if not isinstance(value, kind):
            raise InputError(f"This must be {_KINDS[kind]}.")
        # JSON can spell half of a surrogate pair, which no file could hold when saved again.
        return value.encode(errors="replace").decode() if isinstance(value, str) else value

    return read


def number(low: float, high: float, whole: bool = False) -> Callable[[Any], Any]:
    def read(value: Any) -> Any:
        if type(value) not in ((int,) if whole else (int, float)) or not low <= value <= high:
            raise InputError(f"This must be a {'whole ' * whole}number from {low:g} to {high:g}.")
        return value

    return read


def one_of(choices: Collection[str]) -> Callable[[Any], str]:
    def read(value: Any) -> str:
        if not isinstance(value, str) or value not in choices:
            raise InputError(f"This must be one of: {', '.join(choices)}.")
        return value

    return read


def list_of(*reads: Callable[[Any], Any]) -> Callable[[Any], tuple[Any, ...]]:
    """Read a list of any length with one reader, or a list with one item for each reader."""

    def read(value: Any) -> tuple[Any, ...]:
        items = of_kind(list)(value)
        if len(reads) not in (1, len(items)):
            raise InputError(f"This must be a list of {len(reads)} items.")
        return tuple(reads[k % len(reads)](item) for k, item in enumerate(items))

    return read


def read_address(array: str, value: Any, points: int) -> Address:
    cell = list_of(number(0, points, whole=True))(value)
    level = level_of(one_of(level_of(array).arrays)(array))
    if len(cell) != level.variables or sum(cell) + len(cell) > points:
        position(cell, level.variables, points - level.variables)
    return Address(array, cell)


def state_to_json(state: State) -> Json:
    """Write the order, and whatever else differs from a fresh view of it."""
    plain = _all_fields(State(state.order, len(state.order)))
    return {k: v for k, v in _all_fields(state).items() if k == "order" or v != plain[k]}


def _all_fields(state: State) -> Json:
    return {
        "order": list(state.order),
        "moment": state.moment,
        "class": state.scope.name,
        "cell": state.scope.cell and list(state.scope.cell),
        "inverse": state.inverse,
        "selection": list(state.selection),
        "path": state.path,
        "centre": state.centre,
        "right": state.right,
        "first": state.first and digits(state.first),
        "camera": [state.camera.zoom, state.camera.x, state.camera.y],
        "turn": [state.turn.yaw, state.turn.pitch],
        "enlarged": state.enlarged,
        "peeled": state.peeled,
        "map": state.map_name,
        "pattern": state.pattern,
        "length": state.length,
        "table": state.table,
        "partial": state.partial,
        "extension": digits(state.extension),
        "seidel": state.seidel,
        "phi": [state.phi.a, state.phi.b, state.phi.c],
        "operand": {
            "variables": state.operand.variables,
            "degree": state.operand.degree,
            "values": [digits(value) for value in state.operand.values],
        },
    }


def state_from_json(data: object) -> State:
    fields, fresh = Fields(data), State()
    text, flag = of_kind(str), of_kind(bool)
    order = _order(fields) or fresh.order
    n = len(order)
    state = State(
        order=order,
        moment=fields.take("moment", number(2, n), n),
        scope=_scope(fields, n),
        inverse=fields.take("inverse", flag, False),
        selection=tuple(dict.fromkeys(fields.take("selection", _points(n), ())))[:3],
        path=fields.take("path", flag, False),
        centre=fields.take("centre", one_of(CENTRE_TABS), fresh.centre),
        right=fields.take("right", one_of(RIGHT_TABS), fresh.right),
        first=fields.take("first", _rank),
        camera=Camera(*fields.take("camera", _CAMERA, ())).panned(0, 0),
        turn=Turn(*fields.take("turn", list_of(number(-7, 7), number(-pi / 2, pi / 2)), ())),
        enlarged=fields.take("enlarged", one_of(R.arrays)),
        peeled=fields.take("peeled", flag, False),
        map_name=fields.take("map", one_of(BUILT_IN), fresh.map_name),
        pattern=fields.take("pattern", _pattern, fresh.pattern),
        length=fields.take("length", number(1, limits.WORD.most, whole=True), fresh.length),
        table=fields.take("table", flag, False),
        partial=fields.take("partial", text, fresh.partial),
        extension=fields.take("extension", _rank, 1),
        seidel=fields.take("seidel", text, fresh.seidel),
        operand=fields.take("operand", _operand, fresh.operand),
    )
    index = number(1, state.operand.variables, whole=True)
    fallback = fresh.phi if state.operand.variables > 2 else Phi(1, 1, 2)
    phi = fields.take("phi", lambda value: Phi(*list_of(index, index, index)(value)), fallback)
    fields.finish()
    return replace(state, phi=phi, peeled=state.peeled and state.enlarged is not None)


_CAMERA = list_of(number(1, MOST_ZOOM), number(0, 1), number(0, 1))


def _points(n: int) -> Callable[[Any], tuple[int, ...]]:
    return list_of(number(1, n, whole=True))


def _order(fields: Fields) -> CyclicOrder | None:
    def read(value: Any) -> CyclicOrder:
        limits.WINDOW.check(len(of_kind(list)(value)) - 2)
        return CyclicOrder(_points(limits.WINDOW.most + 2)(value))

    order: CyclicOrder | None = fields.take("order", read)
    word = fields.take("word", lambda value: read_word(of_kind(str)(value), limits.WINDOW))
    if word is None:
        return order
    if order and order.word != word:
        raise InputError(f"The order has the word {excerpt(order.word)}, not {excerpt(word)}.")
    return order or fit(word)


def _scope(fields: Fields, points: int) -> Scope:
    name = fields.take("class", one_of(CLASSES), "P")
    arrays_of(name, points - 2)
    return Scope(name, fields.take("cell", lambda value: read_address(name, value, points).cell))


def _rank(value: Any) -> int:
    rank = value if type(value) is int else read_integer(of_kind(str)(value))
    if rank < 1:
        raise InputError("Ranks start at 1.")
    return rank


def _pattern(value: Any) -> str:
    pattern = read_word(of_kind(str)(value))
    require_pattern(pattern)
    return pattern


def _operand(value: Any) -> Simplex:
    fields = Fields(value)
    variables = fields.take("variables", number(2, 4, whole=True), 3)
    degree = fields.take("degree", number(0, MOST_LAB_DEGREE, whole=True), 2)
    values = fields.take("values", list_of(lambda entry: read_entry(of_kind(str)(entry))), ())
    fields.finish()
    if len(values) != size(variables, degree):
        raise InputError(f"This array needs {size(variables, degree)} values.")
    return Simplex(variables, degree, np.array(values, dtype=object))
