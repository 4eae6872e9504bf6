"""Keeping labels off each other."""

from explorer.figures.drawing.geometry import Box


def claim(label: Box, taken: list[Box]) -> bool:
    """Take the room for a label if no other has it, and say whether it was free."""
    left, top, right, bottom = label.x, label.y, label.right, label.bottom
    free = not any(
        x < right and left < x + w and y < bottom and top < y + h and w > 0 for x, y, w, h in taken
    )
    if free:
        taken.append(label)
    return free
