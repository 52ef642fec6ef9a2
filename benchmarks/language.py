"""What the language corrects in word-by-word speech."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from benchmarks.peers import DIGITS
from benchmarks.sets import SpeechSet, train
from phrasebooks import Phrasebook, read_phrasebook
from recognizer import RATE, Recognizer, Take, Voice
from recognizer.wordwise import WordByWord, WordwiseSettings
from training.evaluation import align
from training.forecast import forecast

SPOKEN_WORD_BY_WORD = ("digits-russian",)
SETTINGS = {
    "sequences, 2-grams": WordwiseSettings(ngram=2),
    "sequences, 3-grams (default)": WordwiseSettings(),
    "sequences, 4-grams": WordwiseSettings(ngram=4),
    "total probability": WordwiseSettings(correction="total"),
    "confusion matrix": WordwiseSettings(columns="confusions"),
    "rows normalized": WordwiseSettings(by_row=True),
}
PAUSE = 0.5
HISS_DB = 10  # below the speech


def report(sets: Sequence[SpeechSet], strings: int = 30) -> None:
    """`strings` are spliced for each speaker of single words."""
    print(
        "Real digits spliced into flight numbers from a list of 40. Hard: one take of each word "
        f"enrolled, and hiss {HISS_DB} dB below the speech. A string that is no phrase counts as "
        "it was heard. Outside: strings one digit away from the list that were obeyed.\n"
    )
    print(
        "| Speech | Correction | Words wrong before | After | Predicted before, after "
        "| Accepted right | Accepted wrong | Outside |\n|---|---|---|---|---|---|---|---|"
    )
    if digits := [s for s in sets if set(s.said()) == {(digit,) for digit in DIGITS["en"]}]:
        for hard in (False, True):
            _report_spliced(digits, strings, hard)
    for speech in (speech for speech in sets if speech.name in SPOKEN_WORD_BY_WORD):
        voice = train(speech.enrollment())
        totals = _score(voice, speech.book, WordwiseSettings(), speech.tests(), [])
        _print_row(f"{speech.name}, any digits", "default", totals)


def _report_spliced(sets: Sequence[SpeechSet], strings: int, hard: bool) -> None:
    draw = random.Random(0)
    numbers = [tuple(draw.choices(DIGITS["en"], k=4)) for _ in range(40)]
    book = read_phrasebook("\n".join(map(" ".join, numbers)), "flight numbers")
    totals = {name: Counter[str]() for name in SETTINGS}
    for speech in sets:
        enrollment, words = speech.enrollment(), speech.tests()
        voice = train(list({t.words: t for t in enrollment}.values()) if hard else enrollment)
        said = draw.choices(numbers, k=strings)
        tests = [_splice(number, words, draw, hard) for number in said]
        outside = [_splice(number, words, draw, hard) for number in _spoiled(said, book, draw)]
        for name, settings in SETTINGS.items():
            totals[name].update(_score(voice, book, settings, tests, outside))
    for name, total in totals.items():
        _print_row("spliced, hard" if hard else "spliced, clean", name, total)


def _spoiled(
    numbers: Sequence[tuple[str, ...]], book: Phrasebook, draw: random.Random
) -> Iterator[tuple[str, ...]]:
    """One digit changed, dropped or added."""
    for number in numbers:
        place = draw.randrange(len(number))
        dropped, added = draw.choice([(1, 1), (1, 0), (0, 1)])
        wrong = (*number[:place], *draw.sample(DIGITS["en"], added), *number[place + dropped :])
        if book.parse(wrong) is None:
            yield wrong


def _splice(number: tuple[str, ...], words: list[Take], draw: random.Random, hard: bool) -> Take:
    spoken = [draw.choice([t.samples for t in words if t.words == (word,)]) for word in number]
    spoken = [0.3 * word / np.abs(word).max() for word in spoken]  # the files differ by 20 dB
    pause = np.zeros(int(PAUSE * RATE))
    samples = np.concatenate([pause, *(part for word in spoken for part in (word, pause))])
    hiss = np.concatenate(spoken).std() * 10 ** (-(HISS_DB if hard else 45) / 20)
    samples += np.random.default_rng(draw.getrandbits(32)).normal(0, hiss, len(samples))
    return Take(samples.astype(np.float32), number)


def _score(
    voice: Voice,
    book: Phrasebook,
    settings: WordwiseSettings,
    tests: Sequence[Take],
    outside: Sequence[Take],
) -> Counter[str]:
    wordwise = WordByWord(Recognizer(voice, book), book, settings)
    predicted = forecast(voice, book).word_by_word
    totals: Counter[str] = Counter()
    for test in tests:
        result = wordwise.recognize(test.samples)
        heard = tuple(match.word for match in result.heard)
        for name, words in (("before", heard), ("after", result.words or heard)):
            totals[name] += sum(said != found for said, found in align(test.words, words))
        if result.status == "accepted":
            totals["right" if result.words == test.words else "wrong"] += 1
        totals.update(strings=1, words=len(test.words))
    totals.update({"predicted before": predicted.before * totals["words"]})
    totals.update({"predicted after": predicted.after[settings.ngram] * totals["words"]})
    totals["outside"] = len(outside)
    totals["obeyed"] = sum(wordwise.recognize(t.samples).status == "accepted" for t in outside)
    return totals


def _print_row(speech: str, correction: str, totals: Counter[str]) -> None:
    def share(name: str, of: str = "words") -> str:
        return f"{totals[name] / totals[of]:.1%}"

    cells = (
        speech,
        correction,
        share("before"),
        share("after"),
        f"{share('predicted before')}, {share('predicted after')}",
        share("right", "strings"),
        share("wrong", "strings"),
        f"{totals['obeyed']} of {totals['outside']}" if totals["outside"] else "",
    )
    print(f"| {' | '.join(cells)} |")
