"""The card under the arrays: the formula, and one cell with its meaning and its sum."""

from collections.abc import Mapping, Sequence

from explorer.core.classes import COORDINATES, Address, arcs
from explorer.core.enumeration.recurrences import Level, Term
from explorer.core.notation.polynomials import array_symbol
from explorer.core.notation.writing import bracketed, class_label, counted, short_number, signs
from explorer.core.simplex import Cell, Simplex
from explorer.figures.arrays.sums import Sweep
from explorer.figures.drawing import prose
from explorer.figures.drawing.geometry import Box, clamp
from explorer.figures.drawing.prose import Paragraph
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Run
from explorer.figures.drawing.theme import Theme, faded
from explorer.model.frame import Frame
from explorer.model.step_timing import MARK
from explorer.model.targets import ArrayCell
from explorer.model.views.arrays import TetrahedraOptions

_ROOM_FOR_SUMMANDS = 72


def cut_card(box: Box) -> tuple[Box, Box]:
    return prose.cut_card(box, clamp(0.2 * box.h, 92, 170))


def focus_of(frame: Frame, level: Level) -> Address | None:
    """Give the cell to explain: the one under the pointer, the one browsed, or the order's."""
    state = frame.state
    hovered = frame.hover.place if isinstance(frame.hover, ArrayCell) else None
    browsed = (
        state.scope.place if state.scope.place and not state.scope.holds(state.order) else None
    )
    for place in (hovered, browsed):
        if place and place.array in level.arrays and frame.tables.stage(level, place.points):
            return place
    mine = frame.address(level) if state.phase >= MARK.start and frame.quiz != "cell" else None
    return mine if mine and _enlarged(frame, level) in (None, mine.array) else None


def _enlarged(frame: Frame, level: Level) -> str | None:
    enlarged = frame.state.options(TetrahedraOptions).enlarged
    return enlarged if enlarged in level.arrays else None


def draw_card(scene: Scene, box: Box, frame: Frame, level: Level, sweep: Sweep | None) -> None:
    theme, focus = scene.theme, focus_of(frame, level)
    points = focus.points if focus else frame.state.step
    word = frame.state.word[: points - 2]
    name = sweep.target if sweep else _enlarged(frame, level)
    if focus:
        name = focus.array
    first = points == level.variables
    lines: list[Paragraph] = []
    if first:
        words = "one cell each, with 1 for each order" if word else "one cell, for the order (1 2)"
        lines.append([Run(f"The start: {words}.", theme.ink)])
    elif name:
        new, terms = array_symbol(name, "w" + word[-1]), level.rules(word)[name]
        sources = [(array_symbol(t.source), class_label(t.source)) for t in terms]
        active = sweep.place if sweep and not focus else None
        lines.append(equation(scene, (new, class_label(name)), terms, sources, active))
    if focus:
        lines += _about(frame, theme, level, focus)
    elif sweep:
        lines.append([Run(action(sweep.term, class_label(sweep.term.source)), theme.ink)])
    elif name and (mine := frame.address(level)) and mine.array != name and not frame.quiz:
        elsewhere = f"The current order is in {class_label(mine.array)}, so no cell here is gold."
        lines.append([Run(elsewhere, theme.ink)])
    elif not first and frame.quiz != "cell" and not name:
        words = f"Letter {len(word)} is {signs(word[-1])}, which sets the rule."
        lines.append([Run(words, theme.ink)])
    if frame.quiz == "cell":
        lines.append([Run("Which cell counts the order on the circle?", theme.ink, True)])
    prose.card(scene, box, lines, int(clamp(box.h / 8, 14, 19)))


def equation(
    scene: Scene,
    left: tuple[str, str],
    terms: Sequence[Term],
    sources: Sequence[tuple[str, str]],
    active: int | None = None,
) -> list[Run]:
    """Typeset a sum with each term in its colour. Names come as LaTeX and as plain text."""
    ink = scene.theme.ink
    runs = [scene.formula(left[0], plain=left[1])]
    for k, (term, (source, plain)) in enumerate(zip(terms, sources, strict=True)):
        phi, colour = term.phi, faded(scene.theme.terms[k], 1 if active in (None, k) else 0.35)
        latex = rf"\Phi_{{{phi.a},{phi.b},{phi.c}}}({source})"
        runs += [Run(" + " if k else " = ", ink), scene.formula(latex, colour, f"{phi}{plain}")]
    return runs


def action(term: Term, source: str) -> str:
    """Say what a term does."""
    phi = term.phi
    read, written = ([COORDINATES[v] for v in pair] for pair in (phi.reads, phi.writes))
    along = f"each line of {source} where {read[0]} rises and {read[1]} falls"
    if phi.runs:
        backwards = ", written backwards" if phi.a == phi.c else ""
        return f"Running sums along {along}{backwards}."
    return f"The total of {along}, copied along a line where {written[0]} and {written[1]} vary."


def written_sum(
    theme: Theme, cell: Cell, terms: Sequence[Term], sources: Mapping[str, Simplex]
) -> list[Run]:
    """Write ` = a + b + c` in the colours of the terms; or each term's total, if that is long."""
    groups = [sources[term.source].gather(term.phi.summand_rows(cell)) for term in terms]
    if not any(groups):
        return [Run(", an empty sum", theme.ink)]
    texts = None
    if sum(map(len, groups)) < _ROOM_FOR_SUMMANDS / 3:
        texts = [" + ".join(map(short_number, group)) for group in groups]
    if texts is None or sum(map(len, texts)) > _ROOM_FOR_SUMMANDS:
        texts = [
            f"{short_number(sum(g), 10)} ({counted(len(g), 'cell')})".replace(" ", "\u00a0")
            if g
            else ""
            for g in groups
        ]
    runs: list[Run] = []
    for text, colour in zip(texts, theme.terms, strict=False):
        if text:
            runs += [Run(" + " if runs else " = ", theme.ink), Run(text, colour, True)]
    return runs


def _about(frame: Frame, theme: Theme, level: Level, place: Address) -> list[Paragraph]:
    value = frame.tables.value(place) or 0
    mine = place == frame.address(level, frame.state.step - place.points) and not frame.quiz
    name = f"{class_label(place.array)} cell {bracketed(place.cell)}"
    total = [
        Run(
            name + (", this order’s: " if mine else ": "),
            theme.gold_ink if mine else theme.ink,
            mine,
        ),
        Run(short_number(value, 16), theme.ink, True),
    ]
    if earlier := frame.tables.stage(level, place.points - 1):
        terms = level.rules(frame.state.word[: place.points - 2])[place.array]
        total += written_sum(theme, place.cell, terms, earlier.arrays)
    held = zip(COORDINATES, place.cell, arcs(place.array, place.points), strict=False)
    meaning = ", ".join(
        f"{v}\u00a0=\u00a0{k}\u00a0from\u00a0{a}\u00a0to\u00a0{b}" for v, k, (a, b) in held
    )
    opening = "Points on the arcs:" if value else "Empty: no order here has"
    return [total, [Run(f"{opening} {meaning}.", theme.ink)]]
