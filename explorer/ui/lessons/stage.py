"""What an audience sees beside the slides: the footer, the blank screen and the end."""

from PySide6.QtCore import QTimer

from explorer.figures import captions
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import LEFT, RIGHT, Disc, Rect
from explorer.model.lessons.talk import Talk
from explorer.render.headline import write_headline
from explorer.ui.context import Context
from explorer.ui.widgets.canvas import Canvas

_HEIGHT, _HINT_MS, _MOST_DOTS = 17, 7000, 12
_KEYS = "→ on     ← back     B blank     1 2 3 one pane, 0 all     Esc leave"


class Footer(Canvas):
    """The slide's number, a dot for each press that it has left, and at first the keys."""

    def __init__(self, context: Context, talk: Talk) -> None:
        super().__init__(context.appearance, "Slide number", self._build)
        self._player, self._talk = context.player, talk
        self._hint = QTimer(self, singleShot=True, interval=_HINT_MS)
        self._hint.timeout.connect(self.refresh)
        context.model.redrawn.connect(self.refresh)
        context.appearance.changed.connect(self._fit)
        self.hide()

    def present(self, presenting: bool) -> None:
        self.setVisible(presenting)
        self._hint.start()
        self._fit()

    def _fit(self) -> None:
        self.setFixedHeight(self.appearance.px(_HEIGHT))
        self.refresh()

    def _build(self, scene: Scene) -> None:
        theme, box, lesson = scene.theme, scene.box, self._player.lesson
        scene.add(Rect(box.inset(-1), theme.window))
        if self._hint.isActive():
            scene.text(6, box.cy, _KEYS, 12, theme.muted, LEFT, room=box.w - 200)
        elif lesson:
            write_headline(scene, box._replace(x=6, w=box.w - 200), lesson.title, 12, theme.muted)
        if lesson:
            place = f"{self._player.index + 1} / {len(lesson.slides)}"
            scene.text(box.right - 6, box.cy, place, 13, theme.ink, RIGHT)
            for k in range(min(self._talk.presses_left, _MOST_DOTS)):
                scene.add(Disc(box.right - 8 * len(place) - 14 - 9 * k, box.cy, 2.5, theme.muted))


class Curtain(Canvas):
    """Covers the window: in black, or after the last slide with the end."""

    def __init__(self, context: Context, talk: Talk) -> None:
        super().__init__(context.appearance, "Curtain", self._build)
        self._player, self._talk = context.player, talk
        self.setParent(context.window)
        talk.changed.connect(self.follow)
        self.hide()

    def follow(self) -> None:
        self.setGeometry(self.window().rect())
        self.setVisible(self._talk.blank or self._talk.over)
        self.raise_()
        self.refresh()

    def _build(self, scene: Scene) -> None:
        if self._talk.blank:
            scene.add(Rect(scene.box.inset(-1), "#000000"))
            return
        stage, foot = scene.box.cut_bottom(40, 0)
        title = self._player.lesson.title if self._player.lesson else ""
        captions.write_large(scene, stage, f"The end\n{title}")
        scene.text(foot.cx, foot.cy, "← back     Esc leave", 12, scene.theme.muted)
