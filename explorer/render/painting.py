"""Painting shapes with QPainter: on the screen, into an image, or into a PDF."""

from collections.abc import Iterable
from functools import lru_cache
from math import ceil

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPainterPath, QPen, QTransform

from explorer.figures.formulas import Outline
from explorer.figures.scene import Scene
from explorer.figures.shapes import (
    Arc,
    Beads,
    Disc,
    Group,
    Look,
    Mosaic,
    Path,
    Rect,
    Segments,
    Shape,
    Text,
)
from explorer.figures.theme import Colour, channels
from explorer.render.application import font

_FORMAT = QImage.Format.Format_ARGB32_Premultiplied


@lru_cache(maxsize=1024)
def colour(name: Colour) -> QColor:
    return QColor(*channels(name))


@lru_cache(maxsize=1024)
def _brush(name: Colour | None) -> QBrush:
    return QBrush(colour(name)) if name else QBrush()


@lru_cache(maxsize=1024)
def _pen(name: Colour | None, width: float = 1, dashed: bool = False) -> QPen:
    if not name:
        return QPen(Qt.PenStyle.NoPen)
    pen = QPen(_brush(name), width, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)
    if dashed:
        pen.setDashPattern([2, 3])
    return pen


class Painting:
    """Paints shapes. For a `vector` device it uses neither stamps nor pixels."""

    def __init__(self, painter: QPainter, vector: bool = False) -> None:
        self._painter, self._vector = painter, vector
        self._scale = painter.deviceTransform().m11()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def paint(self, shapes: Iterable[Shape]) -> None:
        for shape in shapes:
            getattr(self, "_" + type(shape).__name__.lower())(shape)

    def _style(
        self, fill: Colour | None, stroke: Colour | None, width: float, dashed: bool = False
    ) -> None:
        # Qt strokes a line of one device pixel ten times faster than a slightly wider one.
        thin = width <= 1 and 1 < self._scale < 1.5 and not self._vector
        self._painter.setPen(_pen(stroke, 0 if thin else width, dashed))
        self._painter.setBrush(_brush(fill))

    def _disc(self, disc: Disc) -> None:
        self._style(disc.fill, disc.stroke, disc.width, disc.dashed)
        self._painter.drawEllipse(QPointF(disc.x, disc.y), disc.r, disc.r)

    def _rect(self, rect: Rect) -> None:
        self._style(rect.fill, rect.stroke, rect.width)
        self._painter.drawRoundedRect(QRectF(*rect.box), rect.radius, rect.radius)

    def _path(self, path: Path) -> None:
        points = [QPointF(x, y) for x, y in path.points]
        self._style(path.fill, path.stroke, path.width, path.dashed)
        (self._painter.drawPolygon if path.fill else self._painter.drawPolyline)(points)

    def _segments(self, segments: Segments) -> None:
        self._style(None, segments.stroke, segments.width)
        if segments.ends:
            # A line of no length would be left out, where its round caps should make a dot.
            self._painter.drawLines([QLineF(x, y, u + 0.01, v) for (x, y), (u, v) in segments.ends])

    def _arc(self, arc: Arc) -> None:
        self._style(None, arc.stroke, arc.width)
        box, path = QRectF(arc.x - arc.r, arc.y - arc.r, 2 * arc.r, 2 * arc.r), QPainterPath()
        path.arcMoveTo(box, 90 + 360 * arc.start)
        path.arcTo(box, 90 + 360 * arc.start, 360 * arc.sweep)
        self._painter.drawPath(path)

    def _text(self, text: Text) -> None:
        painter = self._painter
        for x, y, run in text.placed():
            if run.outline:
                placing = QTransform(text.size, 0, 0, text.size, x, y)
                painter.fillPath(placing.map(_glyphs(run.outline)), _brush(run.colour))
            else:
                painter.setFont(font(text.size, run.bold))
                painter.setPen(_pen(run.colour))
                painter.drawText(QPointF(x, y), run.text)

    def _beads(self, beads: Beads) -> None:
        if self._vector:
            self.paint(beads.shapes())
            return
        painter, scale = self._painter, self._scale
        world, ratio = painter.worldTransform(), painter.device().devicePixelRatioF()
        left, top = world.dx() * ratio, world.dy() * ratio
        painter.setWorldTransform(QTransform.fromScale(1 / ratio, 1 / ratio))
        stamps: dict[int, tuple[QImage, float]] = {}
        draw = painter.drawImage
        for x, y, look in zip(beads.xs, beads.ys, beads.looks, strict=True):
            image, half = stamps.get(id(look)) or stamps.setdefault(id(look), _stamp(look, scale))
            draw(round(left + x * scale - half), round(top + y * scale - half), image)
        painter.setWorldTransform(world)

    def _mosaic(self, mosaic: Mosaic) -> None:
        painter = self._painter
        if self._vector:
            for name, boxes in mosaic.boxes().items():
                path = QPainterPath()
                path.setFillRule(Qt.FillRule.WindingFill)
                for box in boxes:
                    path.addRect(QRectF(*box))
                painter.fillPath(path, _brush(name))
            return
        pixels = _argb(mosaic.palette)[mosaic.pixels]
        rows, columns = pixels.shape
        small = mosaic.box.w * self._scale < 2 * columns
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, small)
        painter.drawImage(
            QRectF(*mosaic.box), QImage(pixels.data, columns, rows, 4 * columns, _FORMAT)
        )
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, False)

    def _group(self, group: Group) -> None:
        painter = self._painter
        painter.save()
        painter.setOpacity(painter.opacity() * group.opacity)
        if group.clip:
            painter.setClipRect(QRectF(*group.clip), Qt.ClipOperation.IntersectClip)
        self.paint(group.shapes)
        painter.restore()


def picture(scene: Scene, scale: float = 1) -> QImage:
    image = QImage(
        round(scene.box.w * scale), round(scene.box.h * scale), QImage.Format.Format_RGB32
    )
    image.fill(colour(scene.theme.panel))
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        Painting(painter).paint(scene.shapes)
    return image


@lru_cache(maxsize=1500)
def _stamp(look: Look, scale: float) -> tuple[QImage, float]:
    half = ceil(look.r * scale + 1)
    image = QImage(2 * half, 2 * half, _FORMAT)
    image.fill(0)
    with QPainter(image) as painter:
        painter.translate(half, half)
        painter.scale(scale, scale)
        Painting(painter).paint(look.shapes(0, 0))
    return image, half


@lru_cache(maxsize=4)
def _argb(palette: tuple[Colour, ...]) -> np.typing.NDArray[np.uint32]:
    return np.array([colour(name).rgba() for name in palette], np.uint32)


@lru_cache(maxsize=512)
def _glyphs(outline: Outline) -> QPainterPath:
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    moves = {"M": "moveTo", "L": "lineTo", "Q": "quadTo", "C": "cubicTo", "Z": "closeSubpath"}
    for command, values in outline.commands:
        getattr(path, moves[command])(*values)
    return path
