import json

import pytest
import soundfile

from recognizer import RATE
from tests.recordings import PHRASES, WORDS, write_book, write_list
from tests.synthetic import say


@pytest.fixture
def anna(run_cli, tmp_path):
    book = write_book(tmp_path)
    takes = write_list(tmp_path / "takes", [*WORDS, *WORDS, *PHRASES])
    assert run_cli("enroll", "anna", "--phrasebook", book, "--from", takes).exit_code == 0
    return "--speaker", "anna", "--phrasebook", book


def slowly(path, text):
    soundfile.write(path, say(text, pause=0.5), RATE)
    return path


def test_forecast_prints_a_share_and_a_report(run_cli, anna):
    result = json.loads(run_cli("forecast", *anna, "--json").stdout)
    assert 0.9 < result["phrase_accuracy"] <= 1
    assert result["length"] == 2
    assert "Mean words in a message: 9, assumed" in run_cli("forecast", *anna, "--length", 9).stdout


def test_forecast_names_an_unknown_speaker(run_cli):
    result = run_cli("forecast", "--speaker", "nobody", "--phrasebook", "approach-en")
    assert result.exit_code == 1
    assert "nobody" in result.stderr


def test_word_by_word_recognizes_diagnoses_and_evaluates(run_cli, anna, tmp_path):
    files = slowly(tmp_path / "a.wav", "turn left"), slowly(tmp_path / "b.wav", "left turn")
    lines = run_cli("recognize", *anna, "--word-by-word", "--json", *files).stdout.splitlines()
    right, wrong = map(json.loads, lines)
    assert (right["status"], right["diagnosis"]) == ("accepted", None)
    assert wrong["status"] == "say_again"
    assert wrong["diagnosis"]["nearest"] == ["turn", "left"]
    plain = run_cli("recognize", *anna, "--word-by-word", files[1]).stdout
    assert "Said wrongly: wrong order" in plain

    (tmp_path / "test.tsv").write_text("path\ttext\na.wav\tturn left\n")
    options = "--word-by-word", "--correction", "total", "--ngram", 2, "--json"
    summary = json.loads(run_cli("evaluate", *anna, *options, tmp_path / "test.tsv").stdout)
    assert summary["phrases"]["accepted_right"] == 1


def test_its_options_need_the_mode(run_cli):
    result = run_cli("recognize", "--speaker", "a", "--phrasebook", "b", "--ngram", 2, "c.wav")
    assert result.exit_code == 2
    assert "--ngram needs --word-by-word" in result.stderr
