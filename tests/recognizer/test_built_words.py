"""Words that the speaker never recorded, on a synthetic voice."""

import numpy as np
import pytest

from phrasebooks import read_phrasebook
from phrasebooks.pronunciation import lexicon
from recognizer import Recognizer
from recognizer.search.vocabulary import Vocabulary
from recognizer.templates.building import build
from recognizer.templates.phones import PAUSE, Saying
from recognizer.templates.voice import guest_voice
from tests.recognizer.espeak_speaker import BOOK, recognizer, say, voice
from training.model import load_prior, prior_file

NAMES = ["marble", "pepper", "window", "salmon", "tulip", "chicken", "voyage", "granite"]
DIRECT = read_phrasebook(f"public <p> = proceed direct ({' | '.join(NAMES)});", "names")


@pytest.mark.parametrize("name", NAMES)
def test_a_name_that_was_never_recorded_is_recognized(name):
    listener = Recognizer(voice(), DIRECT)
    assert name in listener.built_words
    assert listener.recognize(say(f"proceed direct {name}")).words[-1] == name


def test_only_the_words_of_the_book_are_matched():
    listener = Recognizer(voice(), DIRECT)
    assert set(listener.vocabulary.templates.layout.words) == set(DIRECT.words)
    heard = listener.recognize(say("turn left heading two five zero")).heard
    assert {match.word for match in heard} <= set(DIRECT.words)


def test_a_recorded_word_keeps_its_own_templates_beside_the_built_one():
    templates = recognizer().vocabulary.templates
    origins = [origin for _, origin in templates.of(templates.layout.words.index("two"))]
    assert {origin.source is None for origin in origins} == {True, False}
    assert all(origin.phones for origin in origins)


def test_a_respelled_name_is_expected_as_it_sounds():
    book = BOOK.with_names(fixes=["REIMS"], respellings={"reims": ["rance"]})
    result = Recognizer(voice(), book).recognize(say("speedbird one two proceed direct rance"))
    assert [command.value for command in result.alternatives[0].commands] == ["REIMS"]


def test_a_template_lasts_as_its_phones_do():
    def frames(word, *neighbours):
        return len(build(voice().phones, [Saying(word, lexicon(BOOK)[word][0], *neighbours)])[0])

    assert frames("at") < frames("seven") < frames("established")
    assert frames("seven", "n", "t") < frames("seven", PAUSE, PAUSE)


def test_the_codebook_of_a_large_book_changes_no_answer():
    exact = Vocabulary(voice(), lexicon(BOOK), most_codes=None)
    assert exact.words.codes is None
    assert len(recognizer().vocabulary.words.rows) < len(exact.words.rows) / 2
    samples = say("lufthansa four one turn left heading two five zero")
    coded, whole = (
        r.recognize(samples) for r in (recognizer(), Recognizer(voice(), BOOK, vocabulary=exact))
    )
    assert coded.commands == whole.commands != ()


def test_the_prior_is_small_and_gives_a_guest_every_word():
    assert len(prior_file("en").read_bytes()) < 5e6
    templates = Vocabulary(guest_voice(load_prior("en")), lexicon(BOOK)).templates
    assert set(templates.layout.words) >= set(BOOK.words)
    assert np.isfinite(templates.rows).all()
    assert load_prior("ru") is None
