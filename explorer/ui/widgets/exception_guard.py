"""Keeping Python's exceptions out of Qt's event delivery.

PySide 6.12 on Python 3.11 can crash outright when an overridden Qt method raises. So each widget
class that overrides one is decorated, and its errors go to `sys.excepthook` as a slot's do.
Background work also gives way while such a method runs.
"""

import sys
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

from explorer.model.jobs.priority import priority

Class = TypeVar("Class", bound=type)


def is_handler(name: str) -> bool:
    return name.endswith("Event") or name in ("event", "eventFilter", "data", "headerData")


def guarded(cls: Class) -> Class:
    for name, method in list(vars(cls).items()):
        if is_handler(name):
            setattr(cls, name, _reporting(method, False if name.startswith("event") else None))
    return cls


def _reporting(method: Callable[..., Any], fallback: object) -> Callable[..., Any]:
    @wraps(method)
    def handler(*arguments: Any) -> Any:
        try:
            with priority:
                return method(*arguments)
        except Exception as error:
            sys.excepthook(type(error), error, error.__traceback__)
            return fallback

    return handler
