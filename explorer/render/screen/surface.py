"""The pixels of one canvas, painted a region at a time."""

from collections.abc import Iterable
from math import ceil

from PySide6.QtCore import QRect, QSize
from PySide6.QtGui import QImage, QPainter, QRegion

from explorer.figures.drawing.shapes import Shape
from explorer.figures.drawing.theme import Colour
from explorer.render.painting import colour
from explorer.render.raster import Raster
from explorer.render.screen.changes import Shown
from explorer.render.screen.tiles import Grid


class Surface:
    def __init__(self, size: QSize, scale: float, paper: Colour, shapes: Iterable[Shape]) -> None:
        self._size, self._scale, self._paper = size, scale, colour(paper)
        self._grid = Grid(size.width(), size.height(), scale)
        self._shown = Shown(self._grid)
        self._shown.change_to(shapes)
        self._draft = QImage()

    def change_to(self, shapes: Iterable[Shape]) -> QRegion:
        """Take the next scene's shapes, and give the region that must be painted again."""
        region = QRegion()
        for rectangle in self._grid.rectangles(self._shown.change_to(shapes)):
            region = region.united(QRect(*rectangle))
        return region

    def paint(self, target: QPainter, region: QRegion) -> None:
        """Paint a region, to which `target` must be clipped.

        Qt smooths a clipped line a little differently, which would leave seams. So each shape is
        painted whole on a draft, of which only the region is right, and only the region is copied.
        """
        ratio, tiles = target.device().devicePixelRatioF(), 0
        size = QSize(ceil(self._size.width() * ratio), ceil(self._size.height() * ratio))
        if ratio % 1:
            # Here a canvas may start in the middle of a pixel.
            size += QSize(1, 1)
        if self._draft.size() != size:
            self._draft = QImage(size, QImage.Format.Format_RGB32)
        with QPainter(self._draft) as painter:
            painter.scale(ratio, ratio)
            for part in region:  # type: ignore[attr-defined]
                painter.fillRect(part.adjusted(-1, -1, 1, 1), self._paper)
                tiles |= self._grid.of_pixels(*part.getCoords())
            painter.resetTransform()
            Raster(painter, ratio * self._scale).paint(self._shown.on(tiles))
        target.scale(1 / ratio, 1 / ratio)
        target.drawImage(0, 0, self._draft)
