"""The keys that turn a lesson's slides, and those that a talk's clicker sends."""

from collections.abc import Callable
from functools import partial

from explorer.model.lessons.player import LessonPlayer
from explorer.model.lessons.talk import Talk
from explorer.ui.actions import Action


def lesson_keys(player: LessonPlayer) -> list[Action]:
    def running() -> bool:
        return player.lesson is not None

    return [
        Action("Next slide", lambda: player.turn(1), "PgDown", enabled=running),
        Action("Previous slide", lambda: player.turn(-1), "PgUp", enabled=running),
    ]


def talk_keys(player: LessonPlayer, talk: Talk) -> list[Action]:
    def presenting() -> bool:
        return player.presenting

    def talking() -> bool:
        return player.presenting and (player.lesson is not None or talk.blank)

    def waiting() -> bool:
        return player.presenting and player.waiting and not player.hinted

    with_slides: dict[str, tuple[Callable[[], None], str]] = {
        "Skip to the next slide": (partial(talk.skip, 1), "Shift+Right Shift+PgDown"),
        "Skip to the previous slide": (partial(talk.skip, -1), "Shift+Left Shift+PgUp"),
        "The next step, the answer, or the next slide": (
            talk.forward,
            "PgDown Right Down Space Return Enter",
        ),
        "Take that back": (talk.back, "PgUp Left Up Backspace"),
    }
    return [
        *(Action(title, do, keys, enabled=talking) for title, (do, keys) in with_slides.items()),
        Action("Give the task’s hint", player.help, "H", enabled=waiting),
        Action("Blank the screen, or bring it back", talk.toggle_blank, "B .", enabled=presenting),
    ]
