import json

from phrasebooks import read_phrasebook
from tests.synthetic import say
from training.enrollment.demo import install_demo_speaker
from training.enrollment.readiness import review_takes
from training.speakers import load_voice
from training.store import NewTake

BOOK = read_phrasebook("turn left\nturn right\nturn port\nclimb now", "small")


def enroll(store, sounds_like):
    texts = [*BOOK.words, *2 * BOOK.source.splitlines()]
    said = [[sounds_like.get(word, word) for word in text.split()] for text in texts]
    takes = [NewTake(say(words, seed), texts[seed]) for seed, words in enumerate(said)]
    store.add_takes("Ann", takes)


def review(store):
    return review_takes(store.takes("Ann"), load_voice(store, "Ann", "mel"), BOOK)


def test_words_that_sound_alike_in_one_place_are_named(store):
    enroll(store, {"port": "left", "now": "right"})
    found = review(store).confusions
    assert {frozenset((pair.word, pair.rival)) for pair in found} == {frozenset(("left", "port"))}


def test_only_the_misread_take_is_doubted(store):
    enroll(store, {})
    assert review(store).doubtful == set()
    wrong = store.add_takes("Ann", [NewTake(say("turn climb", 99), "turn left")])
    assert review(store).doubtful == set(wrong)


def test_speaker_show_tells_built_words_from_missing_ones(store, run_cli, tmp_path):
    name = install_demo_speaker(store)

    def show(text, *flags):
        (tmp_path / "fixes.txt").write_text(text, encoding="utf-8")
        printed = run_cli("speaker", "show", name, "--phrasebook", tmp_path / "fixes.txt", *flags)
        if not flags:
            return printed.stdout
        return [json.loads(printed.stdout)[key] for key in ("ready", "built_words", "missing")]

    assert show("direct zagreb", "--json") == [True, ["zagreb"], []]
    assert show("direct zagreb\ndirect 北京", "--json") == [False, ["zagreb"], ["北京"]]
    assert "not enrolled in this language" in show("прямо на загреб qnh")
