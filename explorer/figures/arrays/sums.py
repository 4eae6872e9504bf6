"""The sums of one step: how they sweep through the arrays.

A cell whose coordinate a is s has s summands in Φ(a,b,c). So one front, moving through the values
of s, fills the new array while it passes over the cells being added up.
"""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from explorer.core.enumeration.recurrences import Rules, Term
from explorer.core.phi import Phi
from explorer.core.simplex import Indices, Simplex
from explorer.figures.arrays.plot import FIRST_TERM, PENDING, ZERO, Plot, Tones, heat
from explorer.figures.drawing.geometry import XY
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Segments
from explorer.figures.drawing.theme import Colour, faded
from explorer.model.step_timing import ENTER, SWEEP

Plots = Mapping[str, Plot]

_MOST_PARTIAL_SUMS, _PEN_PITCH = 3000, 11


class Sweep(NamedTuple):
    """The term being added now: its place in the sum for `target`, and how far it has come."""

    target: str
    place: int
    term: Term
    progress: float


def sweep_at(rules: Rules, targets: Sequence[str], phase: float) -> Sweep | None:
    terms = [(name, k, term) for name in targets for k, term in enumerate(rules[name])]
    done, progress = divmod(SWEEP.progress(phase) * len(terms), 1)
    return Sweep(*terms[int(done)], progress) if SWEEP.start < phase < SWEEP.end else None


def draw_sums(
    scene: Scene, before: Plots, after: Plots, rules: Rules, phase: float, both: bool = True
) -> Sweep | None:
    """Draw the new arrays as far as they are filled at this phase, and if `both`, the old ones."""
    names = list(after)
    sweep = sweep_at(rules, names, phase) if before else None
    old = before if both else {}
    for name, plot in old.items():
        if sweep and name == sweep.term.source:
            _draw_source(scene, plot, sweep)
        else:
            plot.draw(scene)
    if sweep:
        filled = names.index(sweep.target)
    else:
        filled = len(names) if phase >= SWEEP.end or not before else 0
    with scene.group(ENTER.progress(phase)):
        for k, plot in enumerate(after.values()):
            if k < filled:
                plot.draw(scene)
            elif sweep and k == filled:
                _draw_target(scene, plot, before, rules[sweep.target], sweep)
            else:
                plot.draw_pending(scene)
    scene.fields += [*old.values(), *after.values()]
    return sweep


def pen(scene: Scene, plot: Plot, ends: Sequence[tuple[XY, XY]], colour: Colour) -> None:
    """Go over lines of cells as a highlighter pen would."""
    ink, width = faded(colour, 0.36), max(1.45 * plot.radius, 3)
    # As one shape, these wide lines would take Qt five times as long.
    scene.add(*(Segments([line], ink, width) for line in ends))


def front_of(sweep: Sweep, degree: int) -> float:
    """Give the value of coordinate a up to which a new array of this degree is filled."""
    return sweep.progress * (degree + 1.2) - 0.2


def _uses_pen(plot: Plot) -> bool:
    return plot.array.variables < 4 and plot.layout.pitch >= _PEN_PITCH and plot.array.degree < 30


def _tinted(tones: Tones, ages: Indices, front: float, degree: int, place: int) -> Tones:
    passing = (ages <= front) & (ages > front - max(1, degree / 12))
    return np.where(passing & (tones != ZERO), FIRST_TERM + place, tones).astype(np.uint8)


def _draw_source(scene: Scene, plot: Plot, sweep: Sweep) -> None:
    phi, degree = sweep.term.phi, plot.array.degree
    rising, falling = phi.reads
    front = front_of(sweep, degree + 1)
    if _uses_pen(plot):
        plot.draw(scene)
        _stroke(scene, plot, phi.reads, sweep, front - 1, None if phi.runs else int(front) - 1)
    else:
        ages = plot.rows[rising] + (1 if phi.runs else plot.rows[falling] + 1)
        plot.draw(scene, _tinted(plot.tones, ages, front, degree, sweep.place))


def _draw_target(
    scene: Scene, plot: Plot, before: Plots, terms: Sequence[Term], sweep: Sweep
) -> None:
    phi, array = sweep.term.phi, plot.array
    front, ages = front_of(sweep, array.degree), plot.rows[phi.a - 1]
    reached = ages <= front
    tones, values = plot.tones, None
    if len(terms) > 1 and len(array) <= _MOST_PARTIAL_SUMS:
        sources = [(term.phi, before[term.source].array) for term in terms]
        images = [_image(id(source), phi, source).values for phi, source in sources]
        values = sum(images[: sweep.place], np.where(reached, images[sweep.place], 0))
        tones = heat((values / (plot.peak or 1)).astype(float), plot.peak)
    if not _uses_pen(plot):
        tones = _tinted(tones, ages, front, array.degree, sweep.place)
    plot.draw(scene, np.where(reached | (sweep.place > 0), tones, PENDING).astype(np.uint8), values)
    if _uses_pen(plot):
        _stroke(
            scene, plot, phi.writes, sweep, front, None if phi.runs else array.degree - int(front)
        )


def _stroke(
    scene: Scene,
    plot: Plot,
    moving: tuple[int, int],
    sweep: Sweep,
    reach: float,
    length: int | None,
) -> None:
    """Go over every line as far as `reach`; or, given a length, over the whole line of that one."""
    rising, falling = moving
    starts = plot.rows[:, plot.rows[rising] == 0]
    if reach < 0:
        return
    if length is not None:
        starts, reach = starts[:, starts[falling] == length], length
    ends = starts.astype(float)
    ends[rising] = np.minimum(starts[falling], reach)
    ends[falling] -= ends[rising]
    first, last = (
        zip(*(v.tolist() for v in plot.layout.place(r)), strict=True) for r in (starts, ends)
    )
    pen(scene, plot, list(zip(first, last, strict=True)), scene.theme.terms[sweep.place])


@lru_cache(maxsize=16)
def _image(_identity: int, phi: Phi, array: Simplex) -> Simplex:
    return phi(array)
