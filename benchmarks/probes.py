"""Input that must not be obeyed: noises, other speech, hesitations, a word the book lacks."""

import random
import re
import tempfile
from collections.abc import Sequence
from itertools import product

import numpy as np

from benchmarks import sounds
from benchmarks.peers import DIGITS
from benchmarks.run import BenchmarkRun, Outcome, encoder_for, open_recognizer
from benchmarks.sets import SpeechSet, evenly, train
from benchmarks.synthesis import speak
from benchmarks.tables import counted, print_table
from phrasebooks import load_phrasebook, read_phrasebook
from phrasebooks.jsgf.export import to_jsgf
from recognizer import Recognition, Take, Voice
from training.enrollment.demo import DEMO_BOOK, install_demo_speaker
from training.recordings.audio import Samples, read_audio
from training.store import Store

PROBES = 15  # for each set: recordings outside the book, and phrases with a hesitation
DIGITS_OUT = (5, 2, 9, 0, 7, 4, 1, 8, 3, 6)  # the order in which they are taken out
SYNTHETIC_PROBES = 30
# It has no pronunciation, so in the place of a word it closes those ways through the book.
UNSAYABLE = "ωω"
CHAT_STARTS = ("could you bring", "i never found", "where is", "she has lost", "look at", "")
CHAT_ENDS = ("my coffee", "that yellow umbrella", "the window", "his sister's piano", "breakfast")


def print_not_in_book(run: BenchmarkRun, sets: Sequence[SpeechSet], methods: Sequence[str]) -> None:
    accepted = {}
    for method in methods:
        tasks = [(s, run.voice(s, method), run.sets) for s in sets if run.serves(s, method)]
        accepted[method] = run.each(_accepted_outside, tasks)
    kinds = {kind: 0 for own in accepted.values() for found in own for kind in found}
    rows = [
        [kind, *(counted([a for of in accepted[m] for a in of.get(kind, ())]) for m in methods)]
        for kind in kinds
    ]
    title = (
        "Sounds that hold no phrase of the book: accepted. Silence, hiss and tones are synthetic."
    )
    print_table(title, ["Sound", *methods], rows)


def _accepted_outside(
    speech: SpeechSet, voice: Voice, others: Sequence[SpeechSet]
) -> dict[str, list[bool]]:
    recognizer = open_recognizer(voice, speech.book)
    own = [read_audio(row.path) for _, row in evenly(speech.rows(), PROBES)]
    probes: dict[str, list[Samples]] = {
        kind: sounds.non_speech(kind, speech.noise()) for kind in sounds.KINDS
    }
    foreign = [
        row
        for other in others
        for (_, row), words in zip(other.rows(), other.said(), strict=True)
        if len(words) > 1 and speech.book.parse(words) is None
    ]
    probes["other speakers' phrases, outside this book"] = [
        read_audio(row.path) for row in evenly(foreign, PROBES)
    ]
    probes["the speaker's phrases, backwards"] = [samples[::-1].copy() for samples in own]
    if outside := speech.outside():
        probes[f"outside.tsv of {speech.name}"] = [read_audio(row.path) for row in outside]
    return {
        kind: [recognizer.recognize(clip).status == "accepted" for clip in clips]
        for kind, clips in probes.items()
    }


def print_hesitations(run: BenchmarkRun, sets: Sequence[SpeechSet], methods: Sequence[str]) -> None:
    rows = []
    for method in methods:
        tasks = [(s, run.voice(s, method), run.outcomes([s], method, "clean")) for s in sets]
        outcomes = [outcome for some in run.each(_hesitate, tasks) for outcome in some]
        rows.append([method, *_verdict_counts(outcomes)])
    title = 'A synthetic "ah" spliced between two words of a real phrase that was accepted right.'
    print_table(title, ["Method", "Phrases", "Skipped", "Refused", "Accepted wrong"], rows)


def _hesitate(speech: SpeechSet, voice: Voice, clean: Sequence[Outcome]) -> list[Outcome]:
    recognizer = open_recognizer(voice, speech.book)
    good = [
        (row, outcome)
        for row, outcome in zip(speech.rows(), clean, strict=True)
        if outcome.accepted and outcome.right and len(outcome.said) > 1
    ]
    outcomes = []
    for (number, recording), outcome in evenly(good, PROBES):
        before, after = outcome.recognition.matches[number % (len(outcome.said) - 1) :][:2]
        between = (before.end + after.start) / 2
        samples = sounds.with_hesitation(read_audio(recording.path), between, number)
        outcomes.append(Outcome(outcome.said, recognizer.recognize(samples)))
    return outcomes


def print_digit_out(
    run: BenchmarkRun, sets: Sequence[SpeechSet], methods: Sequence[str], count: int
) -> None:
    cases = [
        (s, digit) for place, s in enumerate(sets) for digit in _digits(s, place * count, count)
    ]
    tasks = [(speech, digit, method) for method in methods for speech, digit in cases]
    results = dict(zip(tasks, run.each(_without_digit, tasks), strict=True))
    rows = []
    for method in methods:
        found = {f"{s.name}, {digit}": results[s, digit, method] for s, digit in cases}
        found["pooled"] = [outcome for outcomes in found.values() for outcome in outcomes]
        for name, outcomes in found.items():
            caught = [not outcome.accepted for outside, outcome in outcomes if outside]
            refused = [not o.accepted for outside, o in outcomes if not outside and o.right]
            rows.append([method, name, counted(caught), counted(refused)])
    title = (
        "One digit is taken out of the book, and every take that holds it out of the enrollment."
    )
    columns = ["Method", "Set and digit", "Phrases with it: caught", "Right without it: refused"]
    print_table(title, columns, rows)


def _digits(speech: SpeechSet, first: int, count: int) -> list[str]:
    names = DIGITS.get(speech.book.language, DIGITS["en"])
    spoken = {word for words in speech.said() for word in words}
    if len(set(names) & set(speech.book.words)) <= len(names) // 2 or speech.outside():
        return []  # its phrases are not about digits
    turn = np.roll(DIGITS_OUT, -first)
    return [names[digit] for digit in turn if names[digit] in spoken][:count]


def _without_digit(speech: SpeechSet, digit: str, method: str) -> list[tuple[bool, Outcome]]:
    """Each phrase that holds the digit, marked True, and a few that do not."""
    grammar = re.sub(rf"(?<![\w<-]){digit}(?![\w>-])", UNSAYABLE, to_jsgf(speech.book)[0])
    takes = [take for take in speech.enrollment() if digit not in take.words]
    voice = train(takes, method, encoder_for(method))
    recognizer = open_recognizer(voice, read_phrasebook(grammar, speech.name))
    assert UNSAYABLE in recognizer.missing_words
    tests = speech.tests()
    holding = [test for test in tests if digit in test.words]
    control = evenly([test for test in tests if digit not in test.words], PROBES)
    return [
        (digit in test.words, Outcome(test.words, recognizer.recognize(test.samples)))
        for test in holding + control
    ]


def print_synthetic(run: BenchmarkRun, methods: Sequence[str]) -> None:
    """Only a synthetic speaker can be asked to say new things in the enrolled voice."""
    book = load_phrasebook(DEMO_BOOK)
    rng = random.Random(0)
    count = min(SYNTHETIC_PROBES, run.sets[0].limit or SYNTHETIC_PROBES)
    sampled = [book.sample(rng) for _ in range(count)]
    places = [rng.randrange(1, max(2, len(words))) for words in sampled]
    pairs = list(zip(sampled, places, strict=True))
    chat = [tuple(f"{start} {end}".split()) for start, end in product(CHAT_STARTS, CHAT_ENDS)]
    chat = evenly(chat, count)
    said = {
        "Transmissions as they are": sampled,
        'The same with "ah" inside': [(*w[:at], "ah,", *w[at:]) for w, at in pairs],
        "Everyday sentences": chat,
    }
    # Spoken here, so that two workers do not synthesize the same thing.
    clips = [[speak(" ".join(words)) for words in phrases] for phrases in said.values()]
    results = run.each(_hear_as_demo_speaker, [(method, clips) for method in methods])
    rows = []
    for method, result in zip(methods, results, strict=True):
        for name, meant, heard in zip(said, (sampled, sampled, chat), result, strict=True):
            outcomes = [Outcome(w, found) for w, found in zip(meant, heard, strict=True)]
            rows.append([method, name, *_verdict_counts(outcomes)])
    columns = ["Method", "Speech", "Phrases", "Accepted right", "Refused", "Accepted wrong"]
    print_table(f"The synthetic demo speaker on {DEMO_BOOK}.", columns, rows)


def _hear_as_demo_speaker(method: str, clips: list[list[Samples]]) -> list[list[Recognition]]:
    with tempfile.TemporaryDirectory() as home, Store.open(home) as store:
        stored = store.takes(install_demo_speaker(store))
        takes = [Take(store.take_samples(take.id), take.words) for take in stored]
    voice = train(takes, method, encoder_for(method))
    recognizer = open_recognizer(voice, load_phrasebook(DEMO_BOOK))
    return [[recognizer.recognize(clip) for clip in some] for some in clips]


def _verdict_counts(outcomes: Sequence[Outcome]) -> list[int]:
    """All; accepted right; refused; accepted wrong."""
    right = sum(outcome.accepted and outcome.right for outcome in outcomes)
    refused = sum(not outcome.accepted for outcome in outcomes)
    return [len(outcomes), right, refused, len(outcomes) - right - refused]
