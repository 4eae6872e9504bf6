"""The strip under the panes while a lesson runs: its caption, its task's verdict, its buttons."""

from explorer.figures.drawing import prose
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Run
from explorer.ui.context import Context
from explorer.ui.widgets.canvas import Canvas
from explorer.ui.widgets.controls import (
    Button,
    IconButton,
    Label,
    Pane,
    column,
    row,
    set_role,
    strip,
)


class LessonBar(Pane):
    def __init__(self, context: Context) -> None:
        super().__init__("Lesson")
        self._player, self._appearance = context.player, context.appearance
        player, self._size = self._player, 15
        self.caption = Canvas(context.appearance, "Caption", self._draw)
        self.place = Label(role="muted", wrap=True)
        self.back = Button("Back", "Previous slide (PageUp)", lambda: player.turn(-1))
        self.next = Button("Next", "Next slide (PageDown)", self._go_on)
        self.leave = IconButton(context.appearance, "close", "Leave the lesson", player.end)
        self._controls = strip(
            column(None, self.place, row(self.back, self.next, None, self.leave), None)
        )
        self.setLayout(row(self.caption, self._controls, margin=6, spacing=12, grow=self.caption))
        player.changed.connect(self._follow)
        context.appearance.changed.connect(self._follow)
        self._follow()

    def present(self, presenting: bool) -> None:
        self._controls.setVisible(not presenting)
        self._size = 18 if presenting else 15
        self._follow()

    @property
    def _at_end(self) -> bool:
        lesson = self._player.lesson
        return not lesson or self._player.index == len(lesson.slides) - 1

    def _go_on(self) -> None:
        if self._at_end:
            self._player.end()
        else:
            self._player.turn(1)

    def _draw(self, scene: Scene) -> None:
        player, theme = self._player, scene.theme
        paragraphs = prose.caption(scene, player.slide.caption if player.slide else "")
        if judgement := player.judgement:
            mark, colour = ("✓ ", theme.good) if judgement.right else ("✗ ", theme.bad)
            paragraphs.append([Run(mark + judgement.explanation, colour, True)])
        elif player.waiting:
            paragraphs.append([Run("Your turn: the lesson waits for you.", theme.muted, True)])
        prose.write(scene, scene.box.inset(8, 0), paragraphs, self._size, middle=True)

    def _follow(self) -> None:
        player, px = self._player, self._appearance.px
        self.setVisible(player.lesson is not None)
        if player.lesson and player.slide:
            longest = max(len(slide.caption) for slide in player.lesson.slides)
            self.caption.setFixedHeight(px(self._size * (4.6 + min(longest // 400, 4) * 1.4)))
            self._controls.setFixedWidth(px(190))
            title = player.lesson.title[:40] or "Slides"
            self.place.setText(f"{title}: {player.index + 1} of {len(player.lesson.slides)}")
            self.back.setEnabled(player.index > 0)
            onwards = "Finish" if self._at_end else "Next"
            self.next.setText("Skip" if player.waiting else onwards)
            set_role(self.next, "" if player.waiting else "main")
            verdict = player.judgement.explanation if player.judgement else ""
            self.caption.setAccessibleDescription(f"{player.slide.caption} {verdict}")
            self.caption.refresh()
