"""Painting shapes with QPainter: on the screen, into an image, or into a PDF."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from math import ceil, floor
from typing import assert_never

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPainterPath, QPen, QTransform

from explorer.figures.drawing.formulas import Outline
from explorer.figures.drawing.geometry import Box
from explorer.figures.drawing.scene import Scene
from explorer.figures.drawing.shapes import (
    Arc,
    Beads,
    Disc,
    Group,
    Look,
    Mosaic,
    Path,
    Rect,
    Run,
    Segments,
    Shape,
    Text,
)
from explorer.figures.drawing.theme import Colour, channels
from explorer.render.qt_startup import font

_FORMAT = QImage.Format.Format_ARGB32_Premultiplied
_THICK = 3
_LARGEST_STAMPED_TYPE = 60
_MOST_FADED_SINGLY = 30

_Sheet = tuple[QImage, int, int]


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
    """Paints shapes, stamping what it has drawn before. A `vector` device gets no pixels at all."""

    def __init__(self, painter: QPainter, vector: bool = False, direct: bool = False) -> None:
        self._painter, self._vector, self._direct = painter, vector, vector or direct
        self._world, ratio = painter.worldTransform(), painter.device().devicePixelRatioF()
        self._scale = self._world.m11() * ratio
        self._origin = (self._world.dx() * ratio, self._world.dy() * ratio)
        self._pixels = QTransform.fromScale(1 / ratio, 1 / ratio)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def paint(self, shapes: Iterable[Shape]) -> None:
        for shape in shapes:
            match shape:
                case Text():
                    self._text(shape)
                case Disc():
                    self._disc(shape)
                case Rect():
                    self._rect(shape)
                case Path():
                    self._path(shape)
                case Segments():
                    self._segments(shape)
                case Arc():
                    self._arc(shape)
                case Beads():
                    self._beads(shape)
                case Mosaic():
                    self._mosaic(shape)
                case Group():
                    self._group(shape)
                case _:
                    assert_never(shape)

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
        if rect.fill and not (rect.stroke or rect.radius or self._vector):
            self._painter.fillRect(QRectF(*rect.box), _brush(rect.fill))
            return
        self._style(rect.fill, rect.stroke, rect.width)
        self._painter.drawRoundedRect(QRectF(*rect.box), rect.radius, rect.radius)

    def _path(self, path: Path) -> None:
        points = [QPointF(x, y) for x, y in path.points]
        self._style(path.fill, path.stroke, path.width, path.dashed)
        if path.fill:
            self._painter.drawPolygon(points)
        else:
            self._painter.drawPolyline(points)

    def _segments(self, segments: Segments) -> None:
        self._style(None, segments.stroke, segments.width)
        if segments.width < _THICK and not self._vector:
            # With flat ends, which no eye can tell at this width, Qt takes a far quicker route.
            pen = self._painter.pen()
            pen.setCapStyle(Qt.PenCapStyle.FlatCap)
            self._painter.setPen(pen)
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
        if self._direct or text.size * self._scale > _LARGEST_STAMPED_TYPE:
            self._write(text)
            return
        image, dx, dy = _text_stamp(text.runs, text.size, text.align, self._scale)
        self._stamp(text.x, text.y, image, dx, dy)

    def _write(self, text: Text) -> None:
        painter = self._painter
        for x, y, run in text.placed():
            if run.outline:
                placing = QTransform(text.size, 0, 0, text.size, x, y)
                painter.fillPath(placing.map(_glyphs(run.outline)), _brush(run.colour))
            else:
                painter.setFont(font(text.size, run.bold))
                painter.setPen(_pen(run.colour))
                painter.drawText(QPointF(x, y), run.text)

    def _stamp(self, x: float, y: float, image: QImage, dx: float, dy: float) -> None:
        """Copy an image, pixel for pixel, to some pixels away from a place in the scene."""
        painter, (left, top) = self._painter, self._origin
        painter.setWorldTransform(self._pixels)
        painter.drawImage(
            round(left + x * self._scale + dx), round(top + y * self._scale + dy), image
        )
        painter.setWorldTransform(self._world)

    def _beads(self, beads: Beads) -> None:
        if self._vector:
            self.paint(beads.shapes())
            return
        painter, scale = self._painter, self._scale
        if painter.opacity() < 1 and len(beads.looks) > _MOST_FADED_SINGLY:
            self._stamp(0, 0, *_beads_sheet(_Same(beads), scale))
            return
        xs, ys = (
            np.rint(np.multiply(places, scale) + start).astype(int).tolist()
            for places, start in zip((beads.xs, beads.ys), self._origin, strict=True)
        )
        stamps = {
            key: _bead_stamp(look, scale)
            for key, look in dict(zip(map(id, beads.looks), beads.looks, strict=True)).items()
        }
        draw = painter.drawImage
        painter.setWorldTransform(self._pixels)
        for x, y, key in zip(xs, ys, map(id, beads.looks), strict=True):
            image, half = stamps[key]
            draw(x - half, y - half, image)
        painter.setWorldTransform(self._world)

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
        painter.translate(-scene.box.x, -scene.box.y)
        Painting(painter).paint(scene.shapes)
    return image


def _sheet(shapes: Iterable[Shape], box: Box, scale: float) -> _Sheet:
    """Paint what lies in a box on a clear image, and give the pixel at its top left."""
    left, top = floor(box.x * scale) - 1, floor(box.y * scale) - 1
    image = QImage(ceil(box.right * scale) + 1 - left, ceil(box.bottom * scale) + 1 - top, _FORMAT)
    image.fill(0)
    with QPainter(image) as painter:
        painter.translate(-left, -top)
        painter.scale(scale, scale)
        Painting(painter, direct=True).paint(shapes)
    return image, left, top


@lru_cache(maxsize=1500)
def _bead_stamp(look: Look, scale: float) -> tuple[QImage, int]:
    image, left, _ = _sheet(look.shapes(0, 0), Box.around(0, 0, look.r + 0.5), scale)
    return image, -left


@lru_cache(maxsize=600)
def _text_stamp(runs: tuple[Run, ...], size: int, align: float, scale: float) -> _Sheet:
    text = Text(0, 0, runs, size, align)
    return _sheet([text], text.ink, scale)


@dataclass(frozen=True, eq=False)
class _Same:
    """A key that is these very beads, which would be slow to compare with others."""

    beads: Beads

    def __hash__(self) -> int:
        return id(self.beads)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.beads is self.beads


@lru_cache(maxsize=18)
def _beads_sheet(same: _Same, scale: float) -> _Sheet:
    """An array fades as one image: all its pixels change in every frame, though it stands still."""
    return _sheet([same.beads], same.beads.box, scale)


@lru_cache(maxsize=4)
def _argb(palette: tuple[Colour, ...]) -> np.typing.NDArray[np.uint32]:
    return np.array([colour(name).rgba() for name in palette], np.uint32)


@lru_cache(maxsize=100)
def _glyphs(outline: Outline) -> QPainterPath:
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    moves = {"M": "moveTo", "L": "lineTo", "Q": "quadTo", "C": "cubicTo", "Z": "closeSubpath"}
    for command, values in outline.commands:
        getattr(path, moves[command])(*values)
    return path
