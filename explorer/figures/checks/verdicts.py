"""The paper's claims in the Check tab, each with what a run found."""

from explorer.core.checks.claims import CLAIMS
from explorer.figures.drawing import prose
from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene, Spot
from explorer.figures.drawing.shapes import LEFT, RIGHT, Rect, Run
from explorer.figures.drawing.theme import faded
from explorer.model.frame import Frame
from explorer.model.targets import Claim


def draw_verdicts(scene: Scene, box: Box, frame: Frame) -> None:
    theme, verdicts = scene.theme, frame.findings.verdicts.value or []
    found = {verdict.name: verdict for verdict in verdicts}
    table, words = box.cut_bottom(54, 4)
    columns = 3 if table.w > 700 else 2
    rows = -(-len(CLAIMS) // columns)
    cells = table.grid(columns, rows)
    for k, name in enumerate(CLAIMS):
        cell, verdict = cells[k % rows * columns + k // rows].inset(3, 0), found.get(name)
        if frame.hover == Claim(name):
            scene.add(Rect(cell, faded(theme.ink, 0.08), radius=5))
        mark, colour, cases = "·", theme.muted, ""
        if verdict:
            mark, colour = ("✓", theme.good) if verdict.ok else ("✗", theme.bad)
            cases = f"{verdict.cases:,} cases" if verdict.ok else f"fails case {verdict.cases:,}"
            if cell.w < 220:
                cases = f"{verdict.cases:,}" if verdict.ok else "fails"
        scene.text(cell.x + 11, cell.cy, mark, 13, colour, bold=True)
        scene.text(cell.x + 24, cell.cy, name, 13, align=LEFT)
        ink = theme.bad if verdict and not verdict.ok else theme.muted
        scene.text(cell.right - 8, cell.cy, cases, 12, ink, RIGHT, room=cell.w - 124)
        scene.spots.append(Spot(Claim(name), cell))
    prose.card(scene, words, [_summary(scene, frame)], 13)


def _summary(scene: Scene, frame: Frame) -> list[Run]:
    theme, verdicts = scene.theme, frame.findings.verdicts.value or []
    hovered = frame.hover.name if isinstance(frame.hover, Claim) else None
    failed = [v for v in verdicts if v.counterexample]
    for verdict in failed:
        if verdict.counterexample and hovered in (None, verdict.name):
            text = verdict.counterexample.text
            return [Run(f"{verdict.name} fails. ", theme.bad, True), Run(text, theme.ink)]
    if hovered:
        return [Run(f"{hovered}: ", theme.ink, True), Run(CLAIMS[hovered][0] + ".", theme.ink)]
    if verdicts:
        cases = sum(verdict.cases for verdict in verdicts)
        return [Run(f"✓ Every claim holds, in all {cases:,} cases tried.", theme.good, True)]
    idle = "Press Check to test each claim against the definitions. Point at one to read it."
    excuse = frame.findings.verdicts.excuse
    return [Run(excuse or idle, theme.ink if excuse else theme.muted)]
