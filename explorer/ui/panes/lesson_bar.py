"""The strip under the panes while a lesson runs: its caption, its task's verdict, its buttons."""

from explorer.figures import prose
from explorer.figures.scene import Scene
from explorer.figures.shapes import Run
from explorer.ui.canvas import Canvas
from explorer.ui.context import Context
from explorer.ui.controls import Button, IconButton, Label, Pane, column, row, set_role, strip


class LessonBar(Pane):
    def __init__(self, context: Context) -> None:
        super().__init__("Lesson")
        self._course, self._appearance = context.course, context.appearance
        course, self._size = self._course, 15
        self.caption = Canvas(context.appearance, "Caption", self._draw)
        self.place = Label(role="muted", wrap=True)
        self.back = Button("Back", "Previous slide (PageUp)", lambda: course.turn(-1))
        self.next = Button("Next", "Next slide (PageDown)", self._go_on)
        self.leave = IconButton(context.appearance, "close", "Leave the lesson", course.end)
        self._controls = strip(
            column(None, self.place, row(self.back, self.next, None, self.leave), None)
        )
        self.setLayout(row(self.caption, self._controls, margin=6, spacing=12, grow=self.caption))
        course.changed.connect(self._follow)
        context.appearance.changed.connect(self._follow)
        self._follow()

    def present(self, presenting: bool) -> None:
        self._controls.setVisible(not presenting)
        self._size = 18 if presenting else 15
        self._follow()

    @property
    def _at_end(self) -> bool:
        lesson = self._course.lesson
        return not lesson or self._course.index == len(lesson.slides) - 1

    def _go_on(self) -> None:
        if self._at_end:
            self._course.end()
        else:
            self._course.turn(1)

    def _draw(self, scene: Scene) -> None:
        course, theme = self._course, scene.theme
        paragraphs = prose.caption(scene, course.slide.caption if course.slide else "")
        if judgement := course.judgement:
            mark, colour = ("✓ ", theme.good) if judgement.right else ("✗ ", theme.bad)
            paragraphs.append([Run(mark + judgement.explanation, colour, True)])
        elif course.waiting:
            paragraphs.append([Run("Your turn: the lesson waits for you.", theme.muted, True)])
        prose.write(scene, scene.box.inset(8, 0), paragraphs, self._size, middle=True)

    def _follow(self) -> None:
        course, px = self._course, self._appearance.px
        self.setVisible(course.lesson is not None)
        if course.lesson and course.slide:
            longest = max(len(slide.caption) for slide in course.lesson.slides)
            self.caption.setFixedHeight(px(self._size * (4.6 + min(longest // 400, 4) * 1.4)))
            self._controls.setFixedWidth(px(190))
            title = course.lesson.title[:40] or "Slides"
            self.place.setText(f"{title}: {course.index + 1} of {len(course.lesson.slides)}")
            self.back.setEnabled(course.index > 0)
            self.next.setText("Skip" if course.waiting else "Finish" if self._at_end else "Next")
            set_role(self.next, "" if course.waiting else "main")
            verdict = course.judgement.explanation if course.judgement else ""
            self.caption.setAccessibleDescription(f"{course.slide.caption} {verdict}")
            self.caption.refresh()
