"""The baseline for frames: the same scene, drawn again by matplotlib."""

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import EllipseCollection, LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import Arc, Circle, Polygon, Rectangle

from explorer.figures.drawing import shapes


class Redrawer:
    """Keeps its figure between frames, and uses a collection wherever the scene has many shapes."""

    def __init__(self, scene, scale):
        self.figure = Figure((scene.box.w / 72, scene.box.h / 72), 72 * scale)
        self.canvas = FigureCanvasAgg(self.figure)
        self.axes = self.figure.add_axes((0, 0, 1, 1), xlim=(0, scene.box.w), ylim=(scene.box.h, 0))
        self.axes.axis("off")

    def draw(self, scene):
        for artist in (*self.axes.patches, *self.axes.texts, *self.axes.collections):
            artist.remove()
        self.add(scene.shapes)
        self.canvas.draw()

    def add(self, listed):
        axes = self.axes
        for s in listed:
            style = {
                "fc": getattr(s, "fill", None) or "none",
                "ec": getattr(s, "stroke", None) or "none",
                "lw": getattr(s, "width", 1),
            }
            match s:
                case shapes.Group():
                    self.add(s.shapes)
                case shapes.Disc():
                    axes.add_artist(Circle((s.x, s.y), s.r, **style))
                case shapes.Rect():
                    axes.add_artist(Rectangle(s.box[:2], *s.box[2:], **style))
                case shapes.Path():
                    axes.add_artist(Polygon(s.points, closed=bool(s.fill), **style))
                case shapes.Arc():
                    end = -90 - 360 * s.start
                    angles = {"theta1": end - 360 * s.sweep, "theta2": end}
                    axes.add_artist(
                        Arc((s.x, s.y), 2 * s.r, 2 * s.r, ec=s.stroke, lw=s.width, **angles)
                    )
                case shapes.Segments():
                    axes.add_collection(LineCollection(s.ends, colors=s.stroke, lw=s.width), False)
                case shapes.Text():
                    for x, y, run in s.placed():
                        words = f"${run.text}$" if run.outline else run.text
                        axes.text(
                            x, y, words, size=s.size, color=run.colour, weight=400 + 300 * run.bold
                        )
                case shapes.Beads() if s.looks:
                    sides = [2 * look.r for look in s.looks]
                    fills = [look.fill or "none" for look in s.looks]
                    places = {
                        "offsets": list(zip(s.xs, s.ys, strict=True)),
                        "offset_transform": axes.transData,
                    }
                    axes.add_collection(
                        EllipseCollection(sides, sides, 0, units="xy", fc=fills, **places), False
                    )
                    self.add(part for part in s.shapes() if isinstance(part, shapes.Text))
