"""Painting a list's row once: Qt repaints every row in sight whenever one is added."""

from collections.abc import Callable, Hashable

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QPixmap, QPixmapCache

from app.look.theme import colors


def paint_cached(
    painter: QPainter, box: QRect, content: Hashable, paint: Callable[[QPainter], None]
) -> None:
    """`content` must hold all that `paint` shows, apart from the size and the theme."""
    density = painter.device().devicePixelRatioF()
    key = str(hash((content, box.width(), box.height(), density, colors())))
    pixmap = QPixmap()
    if not QPixmapCache.find(key, pixmap):
        pixmap = QPixmap(box.size() * density)
        pixmap.setDevicePixelRatio(density)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as own:
            own.setFont(painter.font())
            own.translate(-box.topLeft())
            paint(own)
        QPixmapCache.insert(key, pixmap)
    painter.drawPixmap(box.topLeft(), pixmap)
