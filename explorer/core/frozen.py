"""Dataclasses that never change, and that cost a start a sixth of what frozen ones do.

`dataclass(frozen=True)` compiles six methods for each class, and these compile only `__init__`. So
it is mypy that forbids an assignment. A class that a user's program can meet must forbid it
itself, and so stays a frozen dataclass.
"""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

Class = TypeVar("Class", bound=type[Any])


@dataclass_transform(frozen_default=True, eq_default=False, field_specifiers=(field,))
def frozen_by_identity(cls: Class) -> Class:
    """Each is equal only to itself, unless its class says otherwise."""
    # For a class with no docstring, `dataclass` would spend time on writing one.
    cls.__doc__ = cls.__doc__ or cls.__name__
    dataclass(cls, repr=False, eq=False)
    _give(cls, __repr__=_written)
    return cls


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Class) -> Class:
    """Two of one class are equal if their fields are."""
    names = [each.name for each in fields(frozen_by_identity(cls)) if each.compare]
    values = attrgetter(*names) if names else type

    def equal(self: object, other: object) -> bool:
        return type(other) is type(self) and values(self) == values(other)

    _give(cls, __eq__=equal, __hash__=lambda self: hash(values(self)))
    return cls


def _written(self: Any) -> str:
    listed = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__name__}({', '.join(listed)})"


def _give(cls: type, **methods: object) -> None:
    for name, method in methods.items():
        if name not in vars(cls):
            setattr(cls, name, method)
