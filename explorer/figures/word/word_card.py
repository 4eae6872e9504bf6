"""The left pane without its controls, for presenter mode."""

from explorer.core.notation.writing import short_word, spaced
from explorer.core.words import involution
from explorer.figures.drawing import prose
from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Run
from explorer.figures.word.chips import chips_height, draw_chips
from explorer.figures.word.class_tree import draw_class_tree
from explorer.model.frame import Frame


def draw_word_card(scene: Scene, box: Box, frame: Frame) -> None:
    theme, state, wide = scene.theme, frame.state, box.w > box.h
    if wide:
        words, tree = box.inset(20).cut_left(0.55 * (box.w - 40), 30)
    else:
        words, tree = box.cut_top(0.5 * box.h, 6)
    top, rest = scene.heading(words, "Word w").cut_top(chips_height(len(state.word), words.w), 8)
    draw_chips(scene, top, frame)
    facts = (
        ("i(w)", short_word(involution(state.word), 40)),
        ("π", str(state.order)),
        ("F(π)", "?" if frame.quiz == "slice" else spaced(frame.whole.sigma)),
    )
    lines = [[Run(f"{name} = ", theme.muted), Run(value, theme.ink)] for name, value in facts]
    prose.write(scene, rest, lines, 30 if wide else 16, middle=True)
    draw_class_tree(scene, scene.heading(tree, "Classes"), frame)
