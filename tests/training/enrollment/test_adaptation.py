import json

import pytest
import soundfile

from phrasebooks import InputError
from tests.training.enrollment.sounds import good_take
from training.enrollment import adaptation
from training.enrollment.adaptation import (
    MOST_ADAPTED,
    adapt,
    adapted_takes,
    start_speaker,
    undo_adaptation,
)
from training.recordings.audio import RATE
from training.store import NewTake


@pytest.fixture
def enrolled(store):
    store.add_takes("Ann", [NewTake(good_take(999).samples, "speedbird one two identified")])
    return store.takes("Ann")


def test_past_the_cap_the_oldest_goes_and_the_enrollment_stays(store, enrolled):
    with store.writing():
        ids = [adapt(store, "Ann", good_take(n).samples, ["one"]) for n in range(MOST_ADAPTED + 2)]
    assert [take.id for take in store.takes("Ann")] == [enrolled[0].id, *ids[2:]]


def test_undo_forgets_the_latest_or_all(store, enrolled):
    for seed, word in enumerate(["one", "two", "speedbird"]):
        adapt(store, "Ann", good_take(seed).samples, [word])
    assert [take.text for take in undo_adaptation(store, "Ann", 1)] == ["speedbird"]
    assert len(undo_adaptation(store, "Ann")) == 2
    assert store.takes("Ann") == enrolled


def test_a_corrected_label_replaces_the_first(store, enrolled):
    for word in ("one", "two", "two"):
        adapt(store, "Ann", good_take(0).samples, [word])
    assert [take.text for take in adapted_takes(store, "Ann")] == ["two"]


@pytest.mark.parametrize(("speaker", "words"), [("Ann", []), ("Bob", ["one"])])
def test_no_words_and_unknown_speakers_are_refused(store, enrolled, speaker, words):
    with pytest.raises(InputError):
        adapt(store, speaker, good_take(0).samples, words)
    assert [each.takes for each in store.speakers()] == [1]


def test_the_commands_adapt_and_undo(run_cli, store, enrolled, tmp_path):
    soundfile.write(tmp_path / "a.wav", good_take(0).samples, RATE)
    book = ("--phrasebook", "approach-en")
    run_cli("speaker", "adapt", "Ann", tmp_path / "a.wav", "BAW12 identified", *book)
    assert json.loads(run_cli("speaker", "list", "--json").stdout)["adapted"] == 1
    assert "speedbird one two identified" in run_cli("speaker", "unadapt", "Ann").stdout
    assert store.takes("Ann") == enrolled


def test_the_command_learns_built_words_but_none_outside_the_book(
    run_cli, store, enrolled, tmp_path
):
    soundfile.write(tmp_path / "a.wav", good_take(0).samples, RATE)
    command = ("speaker", "adapt", "Ann", tmp_path / "a.wav", "--phrasebook", "approach-en")
    refused = run_cli(*command, "BAW12 idnetified")
    assert refused.exit_code == 1 and "idnetified" in refused.stderr
    run_cli(*command, "BAW34 identified")
    assert [take.text for take in adapted_takes(store, "Ann")] == [
        "speedbird three four identified"
    ]


def test_a_guests_transmissions_start_a_speaker(store):
    confirmed = [(good_take(0).samples, ["turn", "left"]), (good_take(1).samples, ["climb"])]
    assert start_speaker(store, " Bob ", confirmed) == "Bob"
    assert [take.text for take in adapted_takes(store, "Bob")] == ["turn left", "climb"]
    unlabelled = [*confirmed, (good_take(2).samples, [])]
    for name, transmissions in [("bob", confirmed), ("Eve", []), ("Eve", unlabelled)]:
        with pytest.raises(InputError):
            start_speaker(store, name, transmissions)
    assert [(each.name, each.takes) for each in store.speakers()] == [("Bob", 2)]


def test_a_voice_of_confirmed_transmissions_takes_over_when_there_are_enough(store, monkeypatch):
    monkeypatch.setattr(adaptation, "FEWEST_FOR_A_VOICE", 2)
    assert adaptation.own_voice(store, "Vera", "en") is None
    adaptation.start_speaker(store, "Vera", [(good_take(0).samples, ["turn", "left"])])
    assert adaptation.own_voice(store, "Vera", "en") is None
    adaptation.adapt(store, "Vera", good_take(1).samples, ["turn", "right"])
    assert adaptation.own_voice(store, "Vera", "en") == "Vera"
    assert not adaptation.has_enrolled(store, "Vera", "en")


def test_a_speaker_of_the_other_language_is_heard_as_a_guest(store):
    texts = ["qnh", *["давление qnh тысяча"] * 11]
    store.add_takes("Пётр", [NewTake(good_take(n).samples, text) for n, text in enumerate(texts)])
    assert [adaptation.own_voice(store, "Пётр", each) for each in ("ru", "en")] == ["Пётр", None]
