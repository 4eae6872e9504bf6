"""Keeping labels off each other."""

from explorer.figures.drawing.geometry import Box


def claim(label: Box, taken: list[Box]) -> bool:
    """Take the room for a label if no other has it, and say whether it was free."""
    shared = (label.within(other) for other in taken)
    free = not any(part.w > 0 and part.h > 0 for part in shared)
    if free:
        taken.append(label)
    return free
