"""A highlight on its own, in the JSON that a saved slide has for it."""

import json

from explorer.core.errors import InputError
from explorer.model.json_values import Json
from explorer.model.lessons.slides import Lesson, Slide
from explorer.model.state import State
from explorer.model.storage import document
from explorer.model.targets import Target


def highlight_to_json(target: Target, state: State) -> Json:
    written: Json = _saved(Slide(state, highlight=target))["slides"][0].get("highlight", {})
    return written


def highlight_from_json(data: object, state: State) -> Target | None:
    saved = _saved(Slide(state))
    saved["slides"][0]["highlight"] = data
    try:
        return document.loads(json.dumps(saved)).lesson.slides[0].highlight
    except InputError as error:
        raise InputError(str(error).rpartition("slide 1: ")[2]) from None


def _saved(slide: Slide) -> Json:
    saved: Json = json.loads(document.dumps(document.Document(None, Lesson("", (slide,)))))
    return saved
