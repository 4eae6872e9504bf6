"""The chart of densities and of their gaps from the conjectured limits, drawn by matplotlib."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from explorer.core.enumeration import densities
from explorer.core.enumeration.densities import Row
from explorer.core.enumeration.recurrences import R
from explorer.core.notation.writing import class_label, raised, short_word
from explorer.core.words import Word
from explorer.figures.densities.plotter import DPI, Plotter
from explorer.figures.drawing import fonts
from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.theme import Theme
from explorer.model.frame import Frame
from explorer.model.jobs.view_work import Findings, Outcome
from explorer.model.views.densities import ROWS, DensitiesOptions

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_DASHED = ("R4", "R5", "R++")
_MOST_FRAMES = 60


def draw_densities(scene: Scene, box: Box, frame: Frame) -> None:
    options, rows = frame.state.options(DensitiesOptions), frame.findings.of(ROWS).value or ()
    _plotter.draw(scene, box, (options.pattern, options.length), rows)


def lengthen(frame: Frame) -> list[Frame]:
    """Give a film in which the curves grow."""
    rows = frame.findings.of(ROWS).value or ()
    frames = min(len(rows), _MOST_FRAMES)
    shown = (rows[: k * len(rows) // frames] for k in range(1, frames + 1))
    return [replace(frame, findings=Findings({ROWS: Outcome(part)})) for part in shown]


def _chart(
    subject: tuple[Word, int], rows: Sequence[Row], size: tuple[float, float], theme: Theme
) -> "Figure":
    """Draw the rows known so far."""
    from matplotlib.figure import Figure

    pattern, length = subject
    width, height = max(size[0], 260), max(size[1], 240)
    figure = Figure((width / DPI, height / DPI), DPI, facecolor=theme.panel)
    conjectured = densities.is_conjectured(pattern)
    panels = list(figure.subplots(1 + conjectured, 1, squeeze=False)[:, 0])
    right = 1 - (176 if conjectured else 60) / width
    figure.subplots_adjust(58 / width, 44 / height, right, 1 - 34 / height, 0, 132 / (height - 140))
    titles = (
        f"Share of P, for w = {short_word(pattern, 12)} repeated",
        "Gap from the limit in Conjecture 6.1",
    )
    for axes, title in zip(panels, titles, strict=False):
        _dress(axes, fonts.fitted(title, 15, width - 64, bold=True), length, theme)
    panels[-1].set_xlabel("letters", color=theme.muted, fontsize=9.5)
    curves = {name: densities.curve(rows, name) for name in densities.CONJECTURED}
    for name, curve in curves.items():
        _plot(panels[0], name, curve, theme, joined=len(set(pattern)) == 1)
    top = 0.7 if conjectured else 1.0
    panels[0].set_ylim(-0.015, top + 0.015)
    if conjectured:
        _mark_limits(panels[0], theme)
        _plot_gaps(panels[1], rows, theme)
    ends = {
        name: densities.limit(name) if conjectured else curve[max(curve)]
        for name, curve in curves.items()
        if curve or conjectured
    }
    _name_curves(
        panels[0],
        ends,
        17 * top / (panels[0].get_position().height * height),
        conjectured,
        "—╌" if len(set(pattern)) == 1 else "•×",
        theme,
    )
    return figure


_plotter = Plotter(_chart)


def _colour(name: str, theme: Theme) -> str:
    """Classes with the same conjectured limit share a colour, and differ in their dashes."""
    purple, green, magenta = theme.terms
    shared = {"R1": purple, "R2": green, "R5": green, "R3": magenta, "R4": magenta}
    return shared.get(name, theme.muted if name == "R6" else theme.ink)


def _dress(axes: "Axes", title: tuple[str, int], length: int, theme: Theme) -> None:
    axes.set_facecolor(theme.panel)
    axes.set_title(
        title[0],
        color=theme.ink,
        fontsize=title[1] * 72 / DPI,
        fontweight="bold",
        loc="left",
        y=1.01,
        parse_math=False,
    )
    axes.tick_params(colors=theme.muted, labelsize=9.5, length=3)
    axes.locator_params("x", integer=True, nbins=6)
    axes.set_xlim(0, max(length, 2))
    for side, spine in axes.spines.items():
        spine.set(color=theme.line, visible=side in ("left", "bottom"))


def _plot(
    axes: "Axes", name: str, curve: dict[int, float], theme: Theme, joined: bool = True
) -> None:
    """A mixed pattern gives one limit for each place in it, so its points are left unjoined."""
    # The six classes begin at two letters.
    curve = {length: value for length, value in curve.items() if length > 1}
    style, marker = "--" if name in _DASHED else "-", "." if len(curve) < 16 else ""
    style, marker = (style, marker) if joined else ("", "x" if name in _DASHED else ".")
    axes.plot(
        list(curve),
        list(curve.values()),
        style + marker,
        color=_colour(name, theme),
        lw=1.5,
        ms=4.5,
        label=name,
    )


def _mark_limits(axes: "Axes", theme: Theme) -> None:
    for limit in {densities.limit(name) for name in densities.CONJECTURED}:
        axes.axhline(limit, color=theme.line, lw=1, zorder=0)


def _plot_gaps(axes: "Axes", rows: Sequence[Row], theme: Theme) -> None:
    axes.set_yscale("log")
    for name in densities.CONJECTURED:
        gaps = {k: densities.gap(row, name) for k, row in enumerate(rows, 1) if name in row}
        _plot(axes, name, {k: gap for k, gap in gaps.items() if gap}, theme)
    axes.minorticks_off()
    axes.yaxis.set_major_formatter(lambda y, _: "10" + raised(str(int(f"{y:e}".split("e")[1]))))
    axes.grid(axis="y", color=theme.line, lw=0.6)
    axes.set_ylim(min(axes.get_ylim()[0], 1e-3) if rows else 1e-3, 1)
    if len(rows) > 1 and (last := max(k for k, row in enumerate(rows, 1) if "R1" in row)):
        worst = max(densities.gap(rows[last - 1], name) for name in R.arrays)
        mantissa, exponent = f"{worst:.1e}".split("e")
        words = f"At {last} letters, all\nsix are within\n{mantissa}×10{raised(str(int(exponent)))}"
        axes.text(
            1.03, 0.5, words, transform=axes.transAxes, color=theme.ink, fontsize=10, va="center"
        )


def _name_curves(
    axes: "Axes", ends: dict[str, float], gap: float, limits: bool, marks: str, theme: Theme
) -> None:
    """Name each curve at its right end, pushing names apart where they would touch."""
    size = 10 * min(axes.get_ylim()[1] / 10 / gap, 1)
    gap *= size / 10
    floor = -gap
    for name in sorted(ends, key=ends.__getitem__):
        drop = gap / 2 if limits and name in ("R2", "R3") else 0
        floor = max(ends[name] - drop, floor + gap)
        words = class_label(name) + (f" → {densities.CONJECTURED[name][0]}" if limits else "")
        dash = marks[name in _DASHED] + " "
        place = axes.get_yaxis_transform()
        axes.text(
            1.02,
            floor,
            dash + words,
            transform=place,
            color=_colour(name, theme),
            fontsize=size,
            va="center",
        )
