from unittest.mock import Mock

import numpy as np
import pytest
import soundfile

from phrasebooks import load_phrasebook
from phrasebooks.errors import InputError
from tests.recordings import WORDS, write_book, write_list
from tests.synthetic import say
from training import speakers
from training.recordings.audio import RATE
from training.speakers import enroll_from_list, load_recognizer, load_voice


@pytest.fixture
def book(tmp_path):
    return load_phrasebook(write_book(tmp_path))


@pytest.fixture
def trainings(monkeypatch):
    """Grows by one each time that a voice is trained."""
    calls = []
    train = speakers.train_voice
    monkeypatch.setattr(
        speakers, "train_voice", lambda *a, **options: calls.append(a) or train(*a, **options)
    )
    return calls


def test_the_voice_is_cached_at_enrollment_until_something_changes(
    store, book, tmp_path, trainings, monkeypatch
):
    enroll_from_list(store, "Ann", book, write_list(tmp_path, WORDS))
    load_recognizer(store, "Ann", book)
    load_voice(store, "Ann", "mel")
    assert len(trainings) == 1
    store.delete_takes([store.takes("Ann")[0].id])
    assert WORDS[0] not in load_voice(store, "Ann").words
    monkeypatch.setattr(speakers, "VOICE_VERSION", "next")
    load_voice(store, "Ann")
    load_voice(store, "Ann")
    assert len(trainings) == 3


def test_a_damaged_cache_is_rebuilt(store, book, tmp_path):
    enroll_from_list(store, "Ann", book, write_list(tmp_path, WORDS))
    with store.writing() as db:
        db.execute("UPDATE voices SET voice = substr(voice, 1, 1000)")
    assert set(load_voice(store, "Ann").words) == set(WORDS)


@pytest.mark.parametrize(("recorded", "as_guest"), [(WORDS[:2], True), (WORDS[:4], False)])
def test_with_the_model_too_little_speech_gives_way_to_the_prior(
    store, book, tmp_path, monkeypatch, recorded, as_guest
):
    enroll_from_list(store, "Ann", book, write_list(tmp_path, recorded))
    own, warnings = load_voice(store, "Ann"), []
    monkeypatch.setattr(speakers.model, "load_encoder", Mock())
    monkeypatch.setattr(speakers, "_voice", lambda *_: own)
    monkeypatch.setattr(speakers, "Recognizer", lambda voice, *_: voice)
    assert load_recognizer(store, "Ann", book, warn=warnings.append).is_guest == as_guest
    assert warnings == ["too_little_speech"] * as_guest
    assert load_recognizer(store, "Ann", book, "mel") is own


def test_a_second_list_adds_only_what_is_new(store, book, tmp_path, trainings):
    first = enroll_from_list(store, "Ann", book, write_list(tmp_path, WORDS[:3]))
    assert set(first.built_words) == set(WORDS[3:])
    assert first.too_little_speech and not first.missing_words
    second = enroll_from_list(store, "ANN", book, write_list(tmp_path, WORDS))
    assert (second.added, second.known, second.missing_words) == (3, 3, ())
    assert [take.text for take in store.takes("Ann")] == WORDS
    load_voice(store, "Ann")
    assert len(trainings) == 2


def test_a_corrected_text_replaces_the_wrong_one(store, book, tmp_path):
    recordings = write_list(tmp_path, ["turn", "left"])
    right_text = recordings.read_text()
    recordings.write_text(right_text.replace("left", "right"))
    enroll_from_list(store, "Ann", book, recordings)
    recordings.write_text(right_text)
    (doubt,) = enroll_from_list(store, "Ann", book, recordings).doubts
    assert (doubt.kind, doubt.words) == ("relabelled", ("right",))
    assert [take.text for take in store.takes("Ann")] == ["turn", "left"]


def test_doubtful_takes_are_kept_and_named(store, book, tmp_path):
    recordings = write_list(tmp_path, [*WORDS, "turn", "left", "climb now", "hello"])
    soundfile.write(tmp_path / "006.wav", np.zeros(RATE), RATE)
    soundfile.write(tmp_path / "007.wav", np.clip(50 * say(["left"]), -1, 1), RATE)
    soundfile.write(tmp_path / "008.wav", np.sin(np.arange(80)) / 2, RATE)
    done = enroll_from_list(store, "Ann", book, recordings)
    doubts = [(d.recording.line, d.kind) for d in done.doubts if d.kind != "mismatch"]
    assert doubts == [(8, "silent"), (9, "clipped"), (10, "short"), (11, "outside_book")]
    assert len(store.takes("Ann")) == 10


def test_an_unreadable_file_or_cancelling_changes_nothing(store, book, tmp_path):
    def cancel_late(share):
        if share > 0.2:
            raise KeyboardInterrupt

    enroll_from_list(store, "Ann", book, write_list(tmp_path, WORDS[:2]))
    before = store.path.read_bytes()
    recordings = write_list(tmp_path, WORDS, seed=20)
    with pytest.raises(KeyboardInterrupt):
        enroll_from_list(store, "Ann", book, recordings, cancel_late)
    (tmp_path / "005.wav").write_text("not a sound")
    for name in ("Ann", "Bob"):
        with pytest.raises(InputError, match=r"line 7: .*005\.wav: this is not"):
            enroll_from_list(store, name, book, recordings)
    assert store.path.read_bytes() == before


def test_a_speaker_without_takes_is_explained(store, book):
    store.add_speaker("Ann")
    with pytest.raises(InputError, match="no recordings yet"):
        load_recognizer(store, "Ann", book)


def test_a_take_with_far_more_speech_than_text_is_named_but_not_a_padded_one(store, book, tmp_path):
    recordings = write_list(tmp_path, [*WORDS, "turn", "left"])
    soundfile.write(tmp_path / "006.wav", say(WORDS * 4), RATE)
    soundfile.write(tmp_path / "007.wav", say(["left"], silence=5), RATE)
    done = enroll_from_list(store, "Ann", book, recordings)
    assert [doubt.recording.line for doubt in done.doubts if doubt.kind == "long"] == [8]


def test_enrolling_without_the_memory_says_so_and_stores_nothing(
    store, book, tmp_path, monkeypatch
):
    monkeypatch.setattr(speakers, "train_voice", Mock(side_effect=MemoryError))
    with pytest.raises(InputError, match="not enough memory"):
        enroll_from_list(store, "Ann", book, write_list(tmp_path, WORDS))
    assert not store.has_speaker("Ann")
