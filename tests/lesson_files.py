"""Lessons on disk, written and read as another program would."""

import json


def write_lesson(path, *captions, **more):
    """Write format version 1. Each slide has a longer word than the one before."""
    slides = [{"caption": text, "state": {"word": "+" * k}} for k, text in enumerate(captions, 1)]
    head = {"format": "cyclic-order-explorer", "version": 1}
    path.write_text(json.dumps({**head, "slides": slides, **more}))
    return path


def captions_in(path):
    """Give the captions, and none for a file that is missing or damaged."""
    try:
        return [slide["caption"] for slide in json.loads(path.read_text("utf-8"))["slides"]]
    except (OSError, ValueError):
        return []
