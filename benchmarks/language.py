"""What the language corrects in word-by-word speech, and how well the forecast holds."""

import random
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from phrasebooks import Phrasebook, load_phrasebook, read_phrasebook
from recognizer import RATE, Recognizer, Take, Voice, train_voice
from recognizer.wordwise import WordByWord, WordwiseSettings
from training.audio import read_audio
from training.evaluation import align
from training.forecast import forecast
from training.lists import read_list

DIGITS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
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


def report(speech_folder: Path, strings: int = 30) -> None:
    """`strings` are spliced for each speaker of single words."""
    _report_forecast(speech_folder)
    print("\n## Word by word\n")
    print(
        "Real digits spliced into flight numbers from a list of 40. Hard: one take of each word "
        f"enrolled, and hiss {HISS_DB} dB below the speech. A string that is no phrase counts as "
        "it was heard. Outside: strings one digit away from the list that were obeyed.\n"
    )
    print(
        "| Speech | Correction | Words wrong before | After | Predicted before, after "
        "| Accepted right | Accepted wrong | Outside |\n|---|---|---|---|---|---|---|---|"
    )
    for hard in (False, True):
        _report_spliced(sorted(speech_folder.glob("words-*")), strings, hard)
    folder = speech_folder / "digits-russian"
    book, enrollment, tests = _load(folder)
    totals = _score(train_voice(enrollment), book, WordwiseSettings(), tests, [])
    _print_row(f"{folder.name}, any digits", "default", totals)


def _report_forecast(speech_folder: Path) -> None:
    print("## Forecast\n\nWhole phrases right: `mel`, clean, default length.\n")
    print("| Set | Forecast | Measured | Difference, points |\n|---|---|---|---|")
    for folder in sorted(path.parent for path in speech_folder.glob("*/test.tsv")):
        book, enrollment, tests = _load(folder)
        voice = train_voice(enrollment)
        recognizer = Recognizer(voice, book)
        measured = np.mean([recognizer.recognize(t.samples).words == t.words for t in tests])
        expected = forecast(voice, book).phrase_accuracy
        gap = 100 * (expected - measured)
        print(f"| {folder.name} | {expected:.1%} | {measured:.1%} | {gap:+.1f} |")


def _report_spliced(folders: Sequence[Path], strings: int, hard: bool) -> None:
    draw = random.Random(0)
    numbers = [tuple(draw.choices(DIGITS, k=4)) for _ in range(40)]
    book = read_phrasebook("\n".join(map(" ".join, numbers)), "flight numbers")
    totals = {name: Counter[str]() for name in SETTINGS}
    for folder in folders:
        _, enrollment, words = _load(folder)
        voice = train_voice(list({t.words: t for t in enrollment}.values()) if hard else enrollment)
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
        wrong = (*number[:place], *draw.sample(DIGITS, added), *number[place + dropped :])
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


def _load(folder: Path) -> tuple[Phrasebook, list[Take], list[Take]]:
    book = load_phrasebook(folder / "grammar.jsgf")
    enrollment, tests = (
        [Take(read_audio(row.path), book.spoken(row.text)) for row in read_list(folder / name)]
        for name in ("enroll.tsv", "test.tsv")
    )
    return book, enrollment, tests


if __name__ == "__main__":
    report(Path(sys.argv[1]))
