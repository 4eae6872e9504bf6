"""The places in a LaTeX document for which a figure can be sized."""

from typing import NamedTuple

POINTS_AN_INCH = 72.27


class Fit(NamedTuple):
    title: str
    width: int
    height: int
    """The room there, in TeX's points."""
    points: float
    """The length of one of the figure's pixels."""
    smallest: int
    """The smallest type, in pixels."""
    fills: bool
    """Whether a figure takes all the room, though its usual size be less."""

    def canvas(self, usual: tuple[int, int]) -> tuple[int, int]:
        """Give the size at which to lay a figure out, so that its type need not shrink."""
        width, height = int(self.width / self.points), int(self.height / self.points)
        return (width, height) if self.fills else (min(width, usual[0]), min(height, usual[1]))


FITS = {
    # The line of a 10 pt article, less a paragraph's indent; the height leaves a caption room.
    "article": Fit("An article’s text", 328, 420, 0.6, 11, fills=False),
    # The line of a 4:3 frame, and the height of a 16:9 one under its title.
    "beamer": Fit("A beamer frame", 304, 200, 0.5, 12, fills=True),
    # Two of these stand side by side on an article's line, with a quad between them.
    "half": Fit("Half an article’s line", 158, 210, 0.45, 14, fills=False),
}
