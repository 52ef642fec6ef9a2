import re
import shutil
from string import Formatter

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QDialogButtonBox, QFileDialog, QLabel

from app.i18n.language import LANGUAGES, install_language
from app.shell.window import MainWindow
from phrasebooks import load_phrasebook
from tests.app.conftest import dispose
from tests.translations import CATALOGUES, compile_catalogue, read_messages, update
from training.exercise.files.catalogue import list_exercises

MEND = "run `python -m tests.translations`"

each_catalogue = pytest.mark.parametrize("catalogue", CATALOGUES, ids=lambda path: path.stem)


def fixed_parts(text):
    """What a translation must carry over: placeholders, file patterns and having a mnemonic."""
    parts = Formatter().parse(text.replace(":,}", "}"))  # a comma may be a language's decimal point
    fields = sorted(part[1:3] for part in parts if part[1] is not None)
    return fields, re.findall(r"%n|\*\.\w+|;;", text), len(re.findall(r"&\w", text))


def test_every_language_on_offer_has_a_catalogue():
    assert {path.stem.rpartition("_")[2] for path in CATALOGUES} == set(LANGUAGES) - {"en"}


@each_catalogue
def test_no_string_is_missing_or_stale(catalogue, tmp_path):
    fresh = shutil.copy(catalogue, tmp_path)
    update(fresh)
    assert set(read_messages(fresh)) == set(read_messages(catalogue)), MEND


@each_catalogue
def test_every_string_is_translated(catalogue):
    assert not [m.source for m in read_messages(catalogue) if not m.finished]


@each_catalogue
def test_placeholders_agree(catalogue):
    messages = read_messages(catalogue)
    pairs = [(m.source, form) for m in messages if m.finished for form in m.forms]
    assert not [pair for pair in pairs if fixed_parts(pair[0]) != fixed_parts(pair[1])]


@each_catalogue
def test_the_compiled_file_is_up_to_date(catalogue, tmp_path):
    compile_catalogue(catalogue, tmp_path / "fresh.qm")
    assert (tmp_path / "fresh.qm").read_bytes() == catalogue.with_suffix(".qm").read_bytes(), MEND


@pytest.mark.parametrize(
    ("system", "choice", "settings", "cancel"),
    [
        ("ru_RU", "system", "Настройки", "Отмена"),
        ("de_DE", "system", "Settings", "Cancel"),
        ("ru_RU", "en", "Settings", "Cancel"),
        ("en_GB", "ru", "Настройки", "Отмена"),
    ],
)
def test_the_window_and_qts_own_dialogs_follow_the_system_or_the_choice(
    qapp, store, monkeypatch, system, choice, settings, cancel
):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    install_language(choice)
    window = MainWindow(store)
    try:
        assert window.buttons["settings"].text().strip() == settings
        box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, window)
        assert box.buttons()[0].text().replace("&", "") == cancel
    finally:
        window.shut_down()
        dispose(window)
        install_language("en")


def test_qts_file_dialog_has_no_english_caption_left(russian, qtbot, tmp_path):
    dialog = QFileDialog(directory=str(tmp_path), options=QFileDialog.Option.DontUseNativeDialog)
    qtbot.addWidget(dialog)
    captions = " ".join(each.text() for each in dialog.findChildren(QLabel))
    assert "файла" in captions and not re.search("[a-z]", captions)


def test_shipped_exercises_speak_the_language_of_their_phrasebook(store):
    exercises, _ = list_exercises(store.exercises_folder)
    languages = {name: load_phrasebook(name).language for name in {e.phrasebook for e in exercises}}
    assert set(languages.values()) == set(LANGUAGES)
    for exercise in exercises:
        for text in (exercise.title, exercise.briefing):
            assert bool(re.search("[а-я]", text)) == (languages[exercise.phrasebook] == "ru")
