"""The frames of the films of the arcs and of the cube."""

from dataclasses import replace
from math import cos, pi, tau

from explorer.model.frame import Frame
from explorer.model.views.arcs import ArcsOptions

_A_STEP, _MOST_GROWING, _A_PAUSE, _A_FLIP, _A_TURN = 30, 300, 15, 40, 150


def film_of_arcs(frame: Frame) -> list[Frame]:
    """The points arrive one by one. If the bars are flipped, they then flip."""
    options, last = frame.state.options(ArcsOptions), frame.state.moment
    if options.arcs_picture == "cube":
        return film_of_cube(frame)
    upright = frame.state.with_options(ArcsOptions, flipped=False)
    count = min(round((last - 2) * _A_STEP), _MOST_GROWING)
    moments = [2 + (last - 2) * k / count for k in range(count)] + [last]
    frames = [replace(frame, state=replace(upright, moment=moment)) for moment in moments]
    if options.flipped and options.arcs_picture == "bars":
        frames += [frames[-1]] * _A_PAUSE
        for k in range(_A_FLIP + 1):
            frames.append(replace(frame, easing={(ArcsOptions, "flipped"): _eased(k / _A_FLIP)}))
    return frames


def film_of_cube(frame: Frame) -> list[Frame]:
    """The cube turns once, while its pieces part and come together again."""
    options, frames = frame.state.options(ArcsOptions), []
    for k in range(_A_TURN + 1):
        part = k / _A_TURN
        turn = replace(options.cube_turn, yaw=options.cube_turn.yaw + tau * part)
        apart = 1.0 if options.apart else _eased(min(4 * part, 4 - 4 * part, 1))
        state = frame.state.with_options(ArcsOptions, cube_turn=turn)
        frames.append(replace(frame, state=state, easing={(ArcsOptions, "apart"): apart}))
    return frames


def _eased(part: float) -> float:
    return (1 - cos(pi * part)) / 2
