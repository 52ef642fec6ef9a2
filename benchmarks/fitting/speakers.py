"""Synthetic speakers, each with a book, an enrollment and transmissions to fit the verdict on."""

import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import soxr

from benchmarks.fitting.rooms import other_speaker
from benchmarks.synthesis import DEMO_VOICE, OTHER_VOICE, speak
from phrasebooks import Phrasebook, load_phrasebook, read_phrasebook
from phrasebooks.pronunciation import synthesize
from recognizer import RATE, Take
from recognizer.arrays import Floats

Speak = Callable[[str, float], Floats]  # a text, at a pace

_DIGITS = "zero | one | two | three | four | five | six | seven | eight | nine"
_RUSSIAN_DIGITS = "ноль | один | два | три | четыре | пять | шесть | семь | восемь | девять"
# Short words that sound alike, for the near ties that long commands seldom have.
_RHYMES = """public <phrase> = (take | make | check | pick) (lane | line | row | mile)
    (to | at | on)
    (b | c | d | e | f | g | j | k | m | n | p | s | t | v | bay | day | key | may | ten)
    (fifteen | fifty | sixteen | sixty | nine | five | one | none) (now | north | south | slow);"""
TESTS, SLIPS = 40, 8


@dataclass(frozen=True)
class SyntheticSpeaker:
    name: str
    book: Phrasebook
    enrollment: list[Take]
    tests: list[Take]


def speakers() -> Iterator[SyntheticSpeaker]:
    digits = read_phrasebook(f"public <phrase> = ({_DIGITS})+;", "digits")
    words = read_phrasebook(f"public <phrase> = {_DIGITS};", "words")
    books = [load_phrasebook("approach-en"), digits, read_phrasebook(_RHYMES, "rhymes"), words]
    for seed, (voice, speed) in enumerate([(DEMO_VOICE, 0.84), (OTHER_VOICE, 1.1)]):
        for book in books:
            yield _speaker(voice, book, _piper(voice, speed), seed)
    russian = read_phrasebook(f"public <phrase> = ({_RUSSIAN_DIGITS})+;", "цифры")
    for book, language in ((russian, "ru"), (load_phrasebook("tower-ru"), "ru"), (digits, "en")):
        yield _speaker("espeak-ng", book, _espeak(language), 2)


def _speaker(name: str, book: Phrasebook, say: Speak, seed: int) -> SyntheticSpeaker:
    chance = random.Random(f"{seed} {book.name}")

    def phrases(count: int, paces: tuple[float, ...]) -> list[Take]:
        said = [_phrase(book, chance) for _ in range(count)]
        return [Take(say(" ".join(words), chance.choice(paces)), words) for words in said]

    few = len(book.words) <= 10
    alone = [Take(samples, (word,)) for word in book.words * few for samples in _alone(word, say)]
    enrollment = alone + phrases(5 if few else 30 if book.types else 80, (0.9, 1.0))
    tests = phrases(TESTS, (0.8, 1, 1.15, 1.35))
    slips = [_slip(_phrase(book, chance), chance) for _ in range(SLIPS)]
    slips += [_near_miss(_phrase(book, chance), chance) for _ in range(SLIPS * bool(book.types))]
    tests += [Take(say(" ".join(words), 1), words) for words in slips]
    return SyntheticSpeaker(f"{name}, {book.name}", book, enrollment, tests)


def _alone(word: str, say: Speak) -> list[Floats]:
    """Two readings. Piper sometimes babbles on after a lone word, so the longest are left out."""
    return sorted((say(word, pace) for pace in (0.82, 0.85, 0.88, 0.9, 0.93, 0.96)), key=len)[:2]


def _phrase(book: Phrasebook, chance: random.Random) -> tuple[str, ...]:
    if None in book.sizes.values() and not book.types:  # any string of digits
        return tuple(chance.choices(book.words, k=chance.randint(2, 8)))
    return min((book.sample(chance) for _ in range(2)), key=len)


def _slip(words: tuple[str, ...], chance: random.Random) -> tuple[str, ...]:
    """With a word too few, or a word too many."""
    place = chance.randrange(len(words))
    if len(words) > 1 and chance.random() < 0.5:
        return words[:place] + words[place + 1 :]
    return (*words[: place + 1], chance.choice(words), *words[place + 1 :])


def _near_miss(words: tuple[str, ...], chance: random.Random) -> tuple[str, ...]:
    """With one of its longer words begun by another sound, as an unlisted name may be."""
    place = chance.choice(sorted(range(len(words)), key=lambda place: len(words[place]))[-3:])
    letters = "bfglmnrst" if words[place].isascii() else "бглмнрстф"
    word = chance.choice(letters.replace(words[place][0], "")) + words[place][1:]
    return (*words[:place], word, *words[place + 1 :])


def _piper(voice: str, speed: float) -> Speak:
    """With a throat of another size, so that the prior does not know the voice as it is."""
    return lambda text, pace: other_speaker(speak(text, voice, pace), speed)


def _espeak(language: str) -> Speak:
    """It says a text alike each time, so its pitch wanders. Slow speech is word by word."""
    chance = random.Random(0)

    def say(text: str, pace: float) -> Floats:
        text = text.replace(" ", ", ") if pace < 0.85 else text
        rate, pitch = round(165 * pace), chance.randint(35, 65)
        samples, own_rate = synthesize(f", {text},", language, rate=rate, pitch=pitch)
        return soxr.resample(samples, own_rate, RATE)

    return say
