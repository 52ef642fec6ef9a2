"""Asking where to save a file."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget


def ask_where_to_save(parent: QWidget, title: str, suggestion: str, kinds: str) -> Path | None:
    """Without its suffix, the file would be hidden from the dialog that opens it again."""
    chosen, _ = QFileDialog.getSaveFileName(parent, title, suggestion, kinds)
    if not chosen:
        return None
    typed = Path(chosen)
    completed = typed if typed.suffix else typed.with_suffix(Path(suggestion).suffix)
    return typed if completed.exists() else completed  # nobody agreed to replace that one
