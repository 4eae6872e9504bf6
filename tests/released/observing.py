"""Watching the public API and the commands from outside, in the same way for any release."""

import inspect
import io
import json
import re
import shlex
from collections.abc import Iterable
from contextlib import redirect_stderr, redirect_stdout
from itertools import islice
from pathlib import Path
from random import Random

import explorer
from explorer.cli.main import main

FIXTURES = Path(__file__).parents[1] / "fixtures/first-release"


def evaluate(expression):
    names = {name: getattr(explorer, name) for name in explorer.__all__}
    return eval(expression, names | {"Random": Random, "Path": Path, "islice": islice})


def outcome(expression):
    """Give an expression's value as JSON, or the documented kind of error that it raises."""
    try:
        return plain(evaluate(expression))
    except (ValueError, TypeError) as error:
        kinds = (explorer.LimitError, explorer.InputError, TypeError)
        return {"raises": next(kind.__name__ for kind in kinds if isinstance(error, kind))}


def plain(value):
    """Write a value through its public members alone, with the kind of each container."""
    match value:
        case None | bool() | int() | str():
            return value
        case explorer.CyclicOrder():
            return {"order": list(value.points), "word": value.word}
        case explorer.Simplex():
            return {"simplex": [value.variables, value.degree], "cells": plain(dict(value.items()))}
        case explorer.Phi():
            return {"phi": repr(value)}
        case Exception():
            return {type(value).__name__: str(value)}
        case dict():
            return {"dict": {str(key): plain(item) for key, item in value.items()}}
        case set():
            return {"set": sorted(map(str, value))}
        case tuple():
            return {"tuple": [plain(item) for item in value]}
        case Iterable():
            return [plain(item) for item in value]
    raise AssertionError(f"{value!r} has no plain form.")


def parameters(expression):
    found = inspect.signature(evaluate(expression)).parameters.values()
    return [str(parameter.replace(annotation=parameter.empty)) for parameter in found]


def run(line):
    """Run a command in the current folder, and give its status and its output."""
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        try:
            status = main(shlex.split(line))
        except SystemExit as stop:
            status = stop.code
    assert status != 2 or err.getvalue(), "A refusal names its cause."
    text = out.getvalue()
    return {"status": status, "output": json.loads(text) if "--json" in line and text else text}


def flags(command):
    return sorted(
        set(re.findall(r"(?m)^  (?:-\w, )?(--[a-z-]+)", run(f"{command} --help")["output"]))
    )
