"""The light and the dark look: colours, palette and style sheet."""

from dataclasses import asdict, dataclass
from importlib.resources import files
from pathlib import Path
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QWidget

ICONS = Path(str(files("resources"))) / "icons"
SMALLEST_FONT = 10  # points; the screen is read at arm's length, with a headset on


@dataclass(frozen=True)
class Colors:
    """A theme's colours. `text` and `good` are readable on `good_soft`, and so for each pair."""

    window: str
    surface: str
    rail: str
    border: str
    text: str
    muted: str
    accent: str
    accent_soft: str
    on_accent: str
    good: str
    good_soft: str
    warning: str
    warning_soft: str
    error: str
    error_soft: str


LIGHT = Colors(
    window="#f4f6f9", surface="#ffffff", rail="#e8ecf2", border="#d0d7e1",
    text="#182230", muted="#566376",
    accent="#155fc4", accent_soft="#dce9fb", on_accent="#ffffff",
    good="#12703f", good_soft="#ddf3e5",
    warning="#875400", warning_soft="#fcefd0",
    error="#b3261e", error_soft="#fce4e2",
)  # fmt: skip
DARK = Colors(
    window="#12171f", surface="#1b222d", rail="#0c1016", border="#323d4d",
    text="#e6ebf2", muted="#9aa8ba",
    accent="#62a8ff", accent_soft="#1a3252", on_accent="#07172b",
    good="#5ad48f", good_soft="#153324",
    warning="#f2bd57", warning_soft="#3a2e13",
    error="#ff8c82", error_soft="#421e1d",
)  # fmt: skip


def colors() -> Colors:
    """The colours in use now. Ask when painting: they change with the system's."""
    window = QApplication.palette().color(QPalette.ColorRole.Window)
    return DARK if window.lightness() < 128 else LIGHT


def set_role(widget: QWidget, role: str) -> None:
    """Give a widget one of the looks that `resources/theme.qss` names."""
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def apply_theme(choice: str) -> None:
    """Set the palette and style sheet. `choice` is "light", "dark" or "system"."""
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    system_is_dark = app.styleHints().colorScheme() == Qt.ColorScheme.Dark
    chosen = DARK if choice == "dark" or (choice != "light" and system_is_dark) else LIGHT
    template = Template((ICONS.parent / "theme.qss").read_text(encoding="utf-8"))
    sheet = template.substitute(asdict(chosen), icons=ICONS.as_posix())
    if sheet == app.styleSheet():
        return
    if not app.styleSheet():
        app.setStyle("Fusion")
        font = app.font()
        font.setPointSizeF(max(font.pointSizeF(), SMALLEST_FONT))
        app.setFont(font)
    app.setPalette(_palette(chosen))
    app.setStyleSheet(sheet)


def _palette(chosen: Colors) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(chosen.surface), QColor(chosen.window))
    for color, roles in (
        (chosen.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (chosen.surface, (role.Base, role.Button, role.ToolTipBase)),
        (chosen.window, (role.Window, role.AlternateBase)),
        (chosen.accent, (role.Highlight, role.Accent, role.Link, role.LinkVisited)),
        (chosen.on_accent, (role.HighlightedText,)),
        (chosen.muted, (role.PlaceholderText,)),
        (chosen.border, (role.Mid, role.Midlight)),
    ):
        for each in roles:
            palette.setColor(each, QColor(color))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(chosen.muted))
    return palette
