"""What a slide can ask the student to do, and how an attempt is judged and explained."""

from dataclasses import dataclass
from typing import NamedTuple

from explorer.core.bijection import to_permutation
from explorer.core.classes import COORDINATES, Address, arcs, classes_of
from explorer.core.enumeration.recurrences import level_of
from explorer.core.notation.writing import bracketed, class_label, counted, signs, spaced
from explorer.core.orders import CyclicOrder
from explorer.core.words import shared_length
from explorer.model.frame import address_at, instant
from explorer.model.state import State
from explorer.model.targets import ArrayCell, Slice, Target
from explorer.model.views.catalogue import TAB_LEVELS

KINDS = ("insert", "word", "permutation", "class", "slice", "cell")
CLICKED = {"slice": Slice, "cell": ArrayCell}
"""The kinds that are answered by a click, and on what. The others are answered by an edit."""


@dataclass(frozen=True)
class Task:
    kind: str
    goal: str = ""
    """A letter, a word, a permutation or a class, as the kind needs."""


class Judgement(NamedTuple):
    right: bool
    explanation: str
    start_again: bool = False


def judge_order(task: Task, start: State, order: CyclicOrder) -> Judgement:
    """Judge the order that the student has made from that of `start`."""
    if task.kind == "insert":
        return _judge_insertion(task.goal, start.order, order)
    if task.kind == "word":
        if order.word == task.goal:
            return Judgement(True, f"Right: this order has the word {signs(task.goal)}.")
        if len(order.word) != len(task.goal):
            return Judgement(False, f"The word needs {counted(len(task.goal), 'letter')}.")
        k = shared_length(order.word, task.goal) + 1
        turn = _turning(order, (k, k + 1, k + 2))
        return Judgement(False, f"Not yet: {turn}, so letter {k} is {signs(order.word[k - 1])}.")
    if task.kind == "permutation":
        made = spaced(to_permutation(order))
        if made == task.goal:
            return Judgement(True, f"Right: {made} comes from the order {order}.")
        return Judgement(False, f"Not yet: the dots now read {made}, and the goal is {task.goal}.")
    n, held = len(order), classes_of(order)
    triples = [(n - 1, n, 1), (n, 1, 2)][: 1 if task.goal[0] == "Q" else 2]
    why = (
        " and ".join(_turning(order, triple) for triple in triples) if n > 2 else "it is too short"
    )
    if task.goal in held:
        return Judgement(True, f"Right: {why}, and the order is in {class_label(task.goal)}.")
    return Judgement(False, f"Not yet: {why}; the order is in {', '.join(map(class_label, held))}.")


def judge_click(start: State, target: Target) -> Judgement:
    """Judge a click on the slice for the next dot, or on the cell that counts the order."""
    if isinstance(target, ArrayCell):
        return _judge_cell(start, target.place)
    assert isinstance(target, Slice)
    step = instant(start.order, start.step).step
    arc = f"the arc from {step.slices} to {step.point} holds {counted(step.beta, 'point')}"
    if target.number == step.beta:
        return Judgement(True, f"Right: {arc}, so the dot goes in slice {step.beta}.")
    if target.number == step.slices - 1 - step.beta:
        parity, end = ("even", "top") if step.from_top else ("odd", "bottom")
        why = f"there are {step.slices} slices, an {parity} number, so count from the {end}"
        return Judgement(False, f"That is slice {target.number}: {why}, starting at 0.")
    return Judgement(False, f"That is slice {target.number}, but {arc}. Count from 0.")


def _turning(order: CyclicOrder, triple: tuple[int, int, int]) -> str:
    return (
        f"{bracketed(triple)} turns {'positively' if order.has_triple(*triple) else 'negatively'}"
    )


def _judge_insertion(letter: str, start: CyclicOrder, order: CyclicOrder) -> Judgement:
    n = len(start)
    if len(order) != n + 1 or order.delete_last() != start:
        return Judgement(False, f"Leave 1…{n} where they are, and click a gap for {n + 1}.", True)
    made = f"{_turning(order, (n - 1, n, n + 1))}, which gives {signs(order.word[-1])}"
    if order.word[-1] == letter:
        return Judgement(True, f"Right: {made}.")
    a, b = (n, n - 1) if letter == "+" else (n - 1, n)
    advice = f"For {signs(letter)}, {n + 1} must lie on the arc from {a} to {b}."
    return Judgement(False, f"There, {made}. {advice}", True)


def _judge_cell(start: State, clicked: Address) -> Judgement:
    place = address_at(start.order, start.step, TAB_LEVELS[start.right])
    assert place is not None
    if clicked.points != place.points or level_of(clicked.array) != level_of(place.array):
        return Judgement(False, f"That cell counts orders on {clicked.points} points.")
    if clicked.array != place.array:
        here, there = class_label(place.array), class_label(clicked.array)
        return Judgement(False, f"That array counts {there}, and this order is in {here}.")
    if clicked == place:
        return Judgement(True, f"Right: the arcs hold {bracketed(place.cell)} points.")
    v = next(v for v, value in enumerate(place.cell) if value != clicked.cell[v])
    a, b = arcs(place.array, place.points)[v]
    holds = f"the arc from {a} to {b} holds {counted(place.cell[v], 'point')}"
    return Judgement(False, f"That cell has {COORDINATES[v]} = {clicked.cell[v]}, but {holds}.")
