"""Bringing the JSON of a version-1 file up to version 2, with the meaning that it had.

Version 2 only adds keys. But its readers of typed text are stricter, so those texts are rewritten
where they would now be read otherwise. Whatever is malformed is left for the reader to refuse.
"""

from collections.abc import Callable
from typing import Any

from explorer.core.notation import version_1

_IN_A_STATE = {
    "word": version_1.upgrade_word,
    "pattern": version_1.upgrade_word,
    "partial": version_1.upgrade_partial_order,
    "seidel": version_1.upgrade_triangle,
}


def upgrade_from_version_1(data: dict[str, Any]) -> None:
    listed = data.get("slides")
    slides = [s for s in listed if isinstance(s, dict)] if isinstance(listed, list) else []
    for holder in (data, *slides):
        for key, upgrade in _IN_A_STATE.items():
            _rewrite(holder.get("state"), key, upgrade)
        _keep_all_six(holder.get("state"))
    for slide in slides:
        match slide.get("task"):
            case {"kind": "word" | "insert"} as task:
                _rewrite(task, "goal", version_1.upgrade_word)
            case {"kind": "permutation"} as task:
                _rewrite(task, "goal", version_1.upgrade_permutation)


def _keep_all_six(state: object) -> None:
    """Version 1 showed the six tetrahedra at one size, unless one was enlarged."""
    if isinstance(state, dict) and state.get("right") == "tetrahedra" and not state.get("enlarged"):
        state.setdefault("all_six", True)


def _rewrite(holder: object, key: str, upgrade: Callable[[str], str]) -> None:
    if isinstance(holder, dict) and isinstance(holder.get(key), str):
        holder[key] = upgrade(holder[key])
