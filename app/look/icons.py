"""The line icons of `resources/icons`, in the theme's colours."""

from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import QApplication

from app.look.theme import ICONS, colors

GREY = "#7c8a9d"  # shows on light and on dark, so a button need not follow the theme


def pixmap(name: str, size: int, color: str | None = None) -> QPixmap:
    """The icon at `size` logical pixels, sharp on the densest screen."""
    scale = max(screen.devicePixelRatio() for screen in QApplication.screens())
    pixels = round(size * scale)
    svg = (ICONS / f"{name}.svg").read_text(encoding="utf-8")
    svg = svg.replace("currentColor", color or colors().muted)
    svg = svg.replace("<svg ", f'<svg width="{pixels}" height="{pixels}" ', 1)
    picture = QPixmap()
    picture.loadFromData(svg.encode())
    picture.setDevicePixelRatio(scale)
    return picture


def icon(name: str, size: int = 20) -> QIcon:
    """For a button; it takes the accent colour while the button is checked."""
    both = QIcon(pixmap(name, size, GREY))
    both.addPixmap(pixmap(name, size, colors().accent), QIcon.Mode.Normal, QIcon.State.On)
    return both
