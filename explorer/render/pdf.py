"""Writing scenes as the pages of a vector PDF."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter

from explorer.figures.drawing.scene import Scene
from explorer.render.cropping import cropped
from explorer.render.painting import Painting, colour
from explorer.version import NAME


class Pages:
    def __init__(self, writer: QPdfWriter, painter: QPainter) -> None:
        self._writer, self.painter = writer, painter
        self._begun = False

    def add(self, scene: Scene) -> None:
        if self._begun:
            self._writer.newPage()
        self._begun = True
        self.painter.fillRect(QRectF(*scene.box.inset(-2)), colour(scene.theme.panel))
        Painting(self.painter, vector=True).paint(cropped(scene.shapes))


@contextmanager
def pdf_pages(path: Path, width: float, height: float, title: str) -> Iterator[Pages]:
    # Qt would say nothing of a full disk, so the file is written from memory afterwards.
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setCreator(NAME)
    writer.setTitle(title)
    writer.setResolution(96)
    size = QSizeF(width * 0.75, height * 0.75)
    writer.setPageSize(
        QPageSize(size, QPageSize.Unit.Point, "", QPageSize.SizeMatchPolicy.ExactMatch)
    )
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        yield Pages(writer, painter)
    path.write_bytes(buffer.data().data())
