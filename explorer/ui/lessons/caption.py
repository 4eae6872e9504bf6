"""The caption of the slide on show, with what its task has to say. None of it is ever cut off."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QScrollArea, QWidget

from explorer.figures import captions
from explorer.figures.drawing import prose
from explorer.figures.drawing.prose import Paragraph
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Run
from explorer.model.lessons.slides import Slide
from explorer.model.lessons.solutions import hint_for
from explorer.ui.context import Context
from explorer.ui.widgets.canvas import Canvas
from explorer.ui.widgets.exception_guard import guarded

_MARGIN, _SMALLEST, _RETRY_MS = 8, 13, 30
# Shares of the window's height: the bar is steady up to the first, shrinks its type past the
# second, and scrolls past the third. An audience cannot scroll, so it is given more.
_STEADY, _ROOMY, _MOST, _MOST_PRESENTING = 0.22, 0.3, 0.4, 0.7
_CROWDED = 0.125
"""The share that three panes can spare it on a projector."""
_SLIDES_MEASURED = 60


@guarded
class CaptionBox(QScrollArea):
    def __init__(self, context: Context) -> None:
        super().__init__(widgetResizable=True)
        self._context, self._player = context, context.player
        self._size = 15
        self.canvas = Canvas(context.appearance, "Caption", self._draw)
        self.setViewport(viewport := QWidget())
        viewport.setObjectName("clear")
        self.setWidget(self.canvas)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._soon = QTimer(self, singleShot=True)
        self._soon.timeout.connect(self.fit)

    def resizeEvent(self, event: object) -> None:
        super().resizeEvent(event)  # type: ignore[arg-type]
        self._soon.start(0)

    def fit(self) -> None:
        player, look = self._player, self._context.appearance
        if not (player.lesson and player.slide):
            return
        scene = Scene(0, 0, look.theme, live=True)
        window = self._context.window.height() / look.scale
        # The scroll bar's room is always left, or its coming would change what it measures.
        width = max(self.width() / look.scale - 2 * _MARGIN - 16, 100)
        crowded = player.presenting and len(self._context.state.panes) == 3
        usual = 17 if player.presenting and not crowded else 15
        needs = [
            self._need(scene, slide, width, usual)
            for slide in player.lesson.slides[:_SLIDES_MEASURED]
            if slide.state.panes
        ]
        steadiest = (_CROWDED if crowded else _STEADY) * window
        steady = max((need for need in needs if need <= steadiest), default=0)
        paragraphs = prose.caption(scene, player.slide.caption) + self._notes(scene)
        for size in range(usual, _SMALLEST - 1, -1):
            need = prose.height_of(paragraphs, width, size) + 4 if paragraphs else 0
            if need <= (_CROWDED if crowded else _ROOMY) * window:
                break
        self._size = size
        if self._context.state.panes:
            most = (_MOST_PRESENTING if player.presenting else _MOST) * window
            self.setFixedHeight(look.px(min(max(need, steady), most)) + 1)
        else:
            self.setMinimumHeight(0)
            self.setMaximumHeight(100_000)
            need = prose.height_of(paragraphs, 0.8 * width, _SMALLEST) + 60
        self.canvas.setMinimumHeight(look.px(need))
        notes = "".join(run.text for note in self._notes(scene) for run in note)
        self.canvas.setAccessibleDescription(f"{player.slide.caption} {notes}")
        self.canvas.refresh()
        if scene.unfinished:
            self._soon.start(_RETRY_MS)

    def _need(self, scene: Scene, slide: Slide, width: float, size: int) -> int:
        """A slide with a task needs a line for the verdict too."""
        verdict = [[Run("✓", scene.theme.ink)]] if slide.task else []
        paragraphs = prose.caption(scene, slide.caption) + verdict
        return prose.height_of(paragraphs, width, size) + 4 if paragraphs else 0

    def _notes(self, scene: Scene) -> list[Paragraph]:
        player, theme, slide = self._player, scene.theme, self._player.slide
        if slide and player.editing and not slide.caption.strip():
            return [[Run("Type this slide’s caption on the right.", theme.muted)]]
        if not (slide and slide.task):
            return []
        if judgement := player.judgement:
            mark, colour = ("✓ ", theme.good) if judgement.right else ("✗ ", theme.bad)
            said = prose.caption(scene, mark + judgement.explanation, colour)
            return [[run._replace(bold=not run.outline) for run in line] for line in said]
        if player.hinted:
            return prose.caption(
                scene, "Hint: " + hint_for(slide.task, slide.state), theme.gold_ink
            )
        if player.waiting and not (player.presenting or slide.task.answers):
            return [[Run("Your turn.", theme.muted, True)]]
        return []

    def _draw(self, scene: Scene) -> None:
        player = self._player
        text, notes = player.slide.caption if player.slide else "", self._notes(scene)
        if self._context.state.panes:
            paragraphs = prose.caption(scene, text) + notes
            prose.write(scene, scene.box.inset(_MARGIN, 0), paragraphs, self._size, middle=True)
        else:
            captions.write_large(scene, scene.box, text, notes)
        # An audience has no pointer to ask with.
        if not player.presenting:
            captions.underline_terms(scene)
