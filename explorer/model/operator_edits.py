"""Edits of the operator lab's Φ and array."""

from explorer.core.phi import Phi
from explorer.core.simplex import Cell, Simplex
from explorer.model.state import State
from explorer.model.views.tools import OperatorOptions


def reshape(state: State, variables: int, degree: int) -> State:
    """Change the array's shape. Each entry that still fits stays, with i taking up the slack."""
    old = state.options(OperatorOptions)
    rests = {
        (*cell[1:], 0, 0)[: variables - 1]: value
        for cell, value in old.operand.items()
        if not any(cell[variables:])
    }
    entries = {
        (degree - sum(rest), *rest): value for rest, value in rests.items() if sum(rest) <= degree
    }
    a, b, c = (min(index, variables) for index in (old.phi.a, old.phi.b, old.phi.c))
    phi = Phi(a, b, c if c != b else b % variables + 1)
    return state.with_records(OperatorOptions(phi, Simplex.of(entries, variables, degree)))


def set_index(state: State, which: int, value: int) -> State:
    """Set a, b or c. Since b ≠ c, giving one the other's value swaps them."""
    phi = state.options(OperatorOptions).phi
    old = [phi.a, phi.b, phi.c]
    a, b, c = (value if k == which else index for k, index in enumerate(old))
    return state.with_options(
        OperatorOptions, phi=Phi(a, b, c) if b != c else Phi(a, old[2], old[1])
    )


def set_entry(state: State, cell: Cell, value: int) -> State:
    old = state.options(OperatorOptions).operand
    return state.with_options(
        OperatorOptions,
        operand=Simplex.of(dict(old.items()) | {cell: value}, old.variables, old.degree),
    )
