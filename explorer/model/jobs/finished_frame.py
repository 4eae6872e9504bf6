"""Frames made outside the window, with all their work done at once."""

from explorer.core.progress import Progress, silent
from explorer.model.analysis import analyse
from explorer.model.frame import Findings, Frame
from explorer.model.jobs.tables import Needs, complete, extent, refusal
from explorer.model.state import TAB_LEVELS, State
from explorer.system.processes import Reporter
from explorer.system.user_maps import MapSource, match_source


def finished_frame(
    state: State, tabs: tuple[str | None, ...], progress: Progress = silent
) -> Frame:
    """Compute what these tabs show of a state."""
    levels = {TAB_LEVELS[tab] for tab in tabs if tab in TAB_LEVELS}
    if "gallery" in tabs and not refusal(state.scope, state.word):
        levels.add(extent(state.scope, state.word)[0])
    source = MapSource(state.map_name)
    findings = Findings(
        matching=match_source(state.word, source, Reporter()) if "check" in tabs else "",
        analysis=analyse(state.partial, progress) if "partial" in tabs else "",
        map_label=source.label,
    )
    return Frame(state, complete(Needs(state.word, tuple(levels), False), progress), findings)
