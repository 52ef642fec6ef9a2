"""Stored times, as the user's clock shows them."""

from datetime import datetime

from PySide6.QtCore import QDateTime, QLocale


def local_time(stamp: str) -> str:
    moment = QDateTime.fromSecsSinceEpoch(int(datetime.fromisoformat(stamp).timestamp()))
    return QLocale().toString(moment, "yyyy-MM-dd HH:mm")  # in this order, text sorts by time
