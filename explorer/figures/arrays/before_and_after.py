"""What the Triangles and Tetrahedra tabs share: the last arrays above, the new ones below."""

from collections.abc import Callable, Mapping

from explorer.core.enumeration.recurrences import Level
from explorer.core.enumeration.stages import Stage
from explorer.core.limits import Limit
from explorer.core.notation.writing import short_word, signs
from explorer.figures.arrays.card import cut_card, draw_card, focus_of
from explorer.figures.arrays.layouts import Layout
from explorer.figures.arrays.plot import Plot
from explorer.figures.arrays.sums import Plots, draw_sums, light_cell, mark_order
from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import LEFT, Run, Text
from explorer.model.frame import Frame
from explorer.model.step_timing import ENTER, LEAVE, SHIFT, SWEEP

Arrange = Callable[[Box, Stage, float], Mapping[str, Layout]]
"""Lay a stage out in a box: in the lower place for 0, in the upper for 1, or on its way."""
Label = Callable[[Box, Plots, float, bool], None]
"""Name the arrays so laid out, with their totals if they are finished."""

HEADER = 24


def missing(frame: Frame, level: Level, limit: Limit) -> str:
    """Say why there is nothing to draw at this moment, if there is nothing."""
    state, m = frame.state, frame.state.step
    if m < level.variables:
        go = (
            "Step on, or press Space."
            if len(state.order) >= level.variables
            else "Add letters to w."
        )
        return f"These arrays start at {level.variables} points. {go}"
    if not limit.allows(m - 2):
        return f"{limit.refusal(m - 2)} Move the timeline back to see earlier steps."
    return "" if frame.tables.stage(level, m) else "Computing…"


def draw_stages(
    scene: Scene, box: Box, frame: Frame, level: Level, split: float, arrange: Arrange, label: Label
) -> None:
    """`split` is the fraction of the height that the upper row takes."""
    state, m, phase = frame.state, frame.state.step, frame.state.phase
    viewport, card = cut_card(box)
    stages = [frame.tables.stage(level, m - back) for back in range(3)]
    shift = SHIFT.eased(phase)
    with scene.through(state.camera, viewport) as world:

        def plots(stage: Stage | None, height: float) -> Plots:
            if not stage:
                return {}
            peak = max(array.largest for array in stage.arrays.values())
            layouts = arrange(world, stage, height).items()
            return {k: Plot(k, stage.arrays[k], layout, peak, viewport) for k, layout in layouts}

        if staying := 1 - LEAVE.progress(phase):
            with scene.group(staying):
                leaving = plots(stages[2], 1)
                for plot in leaving.values():
                    plot.draw(scene)
        before, after = plots(stages[1], shift), plots(stages[0], 0)
        rules = level.rules(state.word[: m - 2]) if before else {}
        label(world, before, shift, True)
        with scene.group(ENTER.progress(phase)):
            label(world, after, 0, phase >= SWEEP.end or not before)
            _head(scene, world, state.word[: m - 2], split, bool(before))
        sweep = draw_sums(scene, before, after, rules, phase)
        if focus := focus_of(frame, level):
            light_cell(scene, before, after, rules, focus)
        if frame.quiz != "cell":
            ends = [
                row[place.array].box_of(place.cell) if place and place.array in row else None
                for row, place in ((before, frame.address(level, 1)), (after, frame.address(level)))
            ]
            mark_order(scene, ends[0], ends[1], phase)
    draw_card(scene, card, frame, level, sweep)


def _head(scene: Scene, world: Box, word: str, split: float, earlier: bool) -> None:
    theme, x, y = scene.theme, world.x + 6, world.y + split * world.h + HEADER / 2
    if not earlier:
        scene.text(x, y, f"w = {short_word(word)}", 14, theme.muted, LEFT)
        return
    scene.text(x, world.y + HEADER / 2, f"w = {short_word(word[:-1], 12)}", 14, theme.muted, LEFT)
    letter = Run(signs(word[-1]), theme.sign(word[-1]), True)
    runs = (
        Run("w", theme.muted),
        letter,
        Run(f" = {short_word(word[:-1], 12)}", theme.muted),
        letter,
    )
    scene.add(Text(x, y, runs, 14, LEFT))
