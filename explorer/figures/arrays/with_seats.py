"""The view that shows why a cell is a sum: the circle with its seats, beside the open arrays."""

from dataclasses import replace

from explorer.figures.draw_view import figure_of
from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene
from explorer.figures.orders.circle import draw_circle
from explorer.model.focus import with_arrays
from explorer.model.frame import Frame
from explorer.model.views.arrays import SeatsOptions
from explorer.model.views.catalogue import TAB_LEVELS, VIEWS


def draw_with_seats(scene: Scene, box: Box, frame: Frame) -> None:
    tab = frame.state.right if frame.state.right in TAB_LEVELS else "triangles"
    state = replace(frame.state, right=tab).with_options(SeatsOptions, seats=True)
    frame = with_arrays(replace(frame, state=state), TAB_LEVELS[tab])
    if box.w > box.h:
        circle, arrays = box.cut_left(min(0.45 * box.w, box.h), 16)
    else:
        circle, arrays = box.cut_top(0.45 * box.h, 10)
    draw_circle(scene, circle, frame)
    figure_of(VIEWS[tab])(scene, arrays, frame)
