import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressBar

from app.services.preferences import load_preferences
from phrasebooks.errors import InputError
from training import model

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def offer(window, wait):
    window.open_page("exercise")
    window.model_offer.offer()
    wait(window.model_offer.isVisible)
    return window.model_offer


def test_one_click_downloads_with_progress_on_any_page(window, offer, qtbot, wait, monkeypatch):
    arrived, ready = threading.Event(), replace(window.workspace.model.status, state="ready")

    def download(home, progress):
        while not arrived.wait(0.005):
            progress(0.25)
        monkeypatch.setattr(model, "status", lambda home: ready)
        return ready

    monkeypatch.setattr(model, "download", download)
    assert "151 MB" in offer.buttons.download.text()
    qtbot.mouseClick(offer.buttons.download, LEFT)
    window.open_page("results")
    bar = offer.findChild(QProgressBar)
    wait(lambda: bar.isVisible() and bar.value() == bar.maximum() / 4 > 0)
    arrived.set()
    wait(lambda: "installed" in window.banner.text())
    assert not offer.isVisible()


def test_a_failure_is_explained_and_can_be_tried_again(offer, qtbot, wait, monkeypatch):
    def offline(*_):
        raise InputError("check the network")

    monkeypatch.setattr(model, "fetch", offline)
    qtbot.mouseClick(offer.buttons.download, LEFT)
    wait(lambda: "network" in offer.text.text())
    assert offer.buttons.download.isVisible() and offer.without_button.isVisible()


def test_going_on_without_is_remembered(window, offer, qtbot, wait, store):
    qtbot.mouseClick(offer.without_button, LEFT)
    assert load_preferences(store).model_declined and "Settings" in window.banner.text()
    offer.offer()
    window.open_page("settings")
    wait(lambda: not window.workspace.jobs.busy)
    assert not offer.isVisible()
