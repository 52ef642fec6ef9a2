from dataclasses import replace

import numpy as np
import pytest

from phrasebooks import read_phrasebook
from recognizer import RATE, Recognizer, Take, train_voice
from recognizer.templates.bank import spectra_of
from tests.recognizer.voices import DIGITS, GRAMMAR, PHRASES, WORDS, voice
from tests.synthetic import say, takes_for

PHRASE = ("turn", "right", "five", "eight")


def recognize(takes, words=PHRASE, book=GRAMMAR):
    return Recognizer(train_voice(takes), read_phrasebook(book, "book")).recognize(say(words))


@pytest.mark.parametrize("silence", [0, 3])
def test_one_take_a_word_is_enough_cropped_or_padded(silence):
    takes = [Take(say([word], seed=5, silence=silence), (word,)) for word in WORDS]
    result = recognize(takes)
    assert (result.status, result.words) == ("accepted", PHRASE)


def test_a_word_that_occurs_only_inside_phrases_is_cut_out():
    alone = [word for word in WORDS if word != "right"]
    assert recognize(takes_for(alone, ["turn right one", "two right six"])).words == PHRASE


def test_phrases_alone_are_enough():
    rng = np.random.default_rng(0)
    phrases = [tuple(map(str, rng.permutation(DIGITS))) for _ in range(5)]
    result = recognize(takes_for([], phrases), ["five"], "\n".join(DIGITS))
    assert result.words == ("five",)


def test_a_speaker_of_one_word():
    result = recognize(takes_for(["stop"], each=1), ["stop"], "stop")
    assert (result.status, result.words) == ("accepted", ("stop",))


def test_every_spoken_word_has_a_trial_and_wins_it():
    trials, words = voice().trials, voice().words
    spoken = [word for take in takes_for(WORDS, PHRASES) for word in take.words]
    assert [trial.word for trial in trials] == spoken
    assert [words[trial.costs.argmin()] for trial in trials] == spoken
    assert all(trial.left_out and not trial.suspect for trial in trials)


def test_a_misread_take_is_suspected_and_kept_out_of_the_templates():
    takes = takes_for(WORDS, each=3)
    wrong = [take.words for take in takes].index(("five",))
    takes[wrong] = replace(takes[wrong], samples=say("stop", seed=9))
    trained = train_voice(takes)
    assert [trial.take for trial in trained.trials if trial.suspect] == [wrong]
    result = Recognizer(trained, read_phrasebook(GRAMMAR, "book")).recognize(say(PHRASE))
    assert (result.status, result.words) == ("accepted", PHRASE)


@pytest.mark.parametrize("samples", [np.zeros(RATE), np.zeros(10), say("one")[5000:5400]])
def test_a_useless_take_spoils_only_its_own_words(samples):
    useless = Take(samples.astype(np.float32), ("climb", "and", "maintain"))
    assert recognize([*takes_for(WORDS), useless]).words == PHRASE


def test_a_plosive_said_alone_gets_its_closure():
    takes = takes_for(["two", "one"])
    plain, closed = (train_voice(takes, closures=frozenset(c)).recorded for c in ([], ["two"]))
    [(two, _)] = closed.of(closed.layout.words.index("two"))
    assert len(closed.rows) == len(plain.rows) + 1
    assert spectra_of(two)[0, 0].max() < spectra_of(two)[2:4, 0].mean()


def test_progress_rises_to_the_end_and_can_cancel():
    shares = []
    train_voice(takes_for(DIGITS[:3]), progress=shares.append)
    assert shares == sorted(shares)
    assert shares[-1] == pytest.approx(1)

    def cancel(share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        train_voice(takes_for(DIGITS[:3]), progress=cancel)
