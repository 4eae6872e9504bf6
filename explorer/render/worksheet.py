"""Problems on paper, with room to work, and then their answer key on pages of its own."""

from pathlib import Path

from explorer.core.exercises.problem import Problem
from explorer.core.exercises.supply import problems
from explorer.core.frozen import frozen
from explorer.core.notation.pasted import excerpt
from explorer.core.notation.small_values import read_seed
from explorer.core.progress import Progress, silent
from explorer.figures.drawing import prose
from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import Rect, Run
from explorer.figures.practice.pieces import Sight
from explorer.figures.practice.stage import draw_explanation, draw_problem
from explorer.model.practice.attempt import begin
from explorer.render.pages import Layout, Sheets

_LAYOUT = Layout(1, 3)
PER_PAGE = _LAYOUT.rows


@frozen
class Worksheet:
    kind: str
    points: int
    count: int
    seed: str
    paper: str = "a4"


def write_worksheet(worksheet: Worksheet, draft: Path, progress: Progress = silent) -> None:
    sheets_of(worksheet, progress).write(draft)


def sheets_of(worksheet: Worksheet, progress: Progress = silent) -> Sheets:
    drawn = problems(worksheet.kind, worksheet.points, worksheet.count, read_seed(worksheet.seed))
    about = f"on {worksheet.points} points, seed {excerpt(worksheet.seed)}"
    title = f"Cyclic orders: exercises {about}"
    sheets = Sheets(title, worksheet.paper, _LAYOUT)
    for number, problem in enumerate(drawn, 1):
        progress(0.4 * number / len(drawn))
        scene, box = _headed_cell(sheets, number, problem)
        draw_problem(scene, box, Sight(begin(problem)))
    sheets.end_page()
    sheets.title = f"Answer key: exercises {about}"
    for number, problem in enumerate(drawn, 1):
        progress(0.4 + 0.4 * number / len(drawn))
        scene, box = _headed_cell(sheets, number, problem)
        figure, words = box.cut_left(0.66 * box.w, 18)
        sight = Sight(begin(problem).give_up())
        draw_problem(scene, figure, sight)
        draw_explanation(scene, words, sight, 15)
    sheets.title = title
    return sheets


def _headed_cell(sheets: Sheets, number: int, problem: Problem) -> tuple[Scene, Box]:
    scene, cell = sheets.next_cell()
    scene.add(Rect(cell, None, scene.theme.line, radius=8))
    head, rest = cell.inset(16, 12).cut_top(30, 8)
    ink = scene.theme.ink
    question = [Run(f"{number}.  ", ink, True), Run(problem.question, ink)]
    prose.write(scene, head, [question], 17, middle=True)
    return scene, rest
