"""How long enrolling takes, what each part of the script adds, and what adaptation gains."""

import random
from collections.abc import Sequence

from benchmarks.conditions import add_noise
from benchmarks.sets import SpeechSet, train
from benchmarks.synthesis import DEMO_VOICE, UNHEARD_VOICE, paced_transmissions, speak
from benchmarks.tables import print_table
from phrasebooks import Phrasebook, load_phrasebook, shipped_names
from recognizer import Recognizer, Take
from training.enrollment.adaptation import MOST_ADAPTED
from training.enrollment.demo import DEMO_BOOK
from training.enrollment.readiness import misread_takes
from training.enrollment.script import SECONDS_BETWEEN_PROMPTS, make_script, reading_seconds
from training.recordings.audio import RATE, Samples

TRANSMISSIONS = 40
WRONG_LABELS = 3
MISREADINGS = 10
PADDING = 0.4  # seconds of silence that `speak` adds


def report(sets: Sequence[SpeechSet], transmissions: int = TRANSMISSIONS) -> None:
    script_lengths()
    misreadings()
    synthetic_accuracy(sets[0].noise(), transmissions)
    connected_phrases(sets)
    adaptation(sets)


def script_lengths() -> None:
    rows = []
    for name in shipped_names():
        book = load_phrasebook(name)
        script = make_script(book)
        kinds = [prompt.kind for prompt in script]
        counts = [kinds.count(kind) for kind in ("word", "phrase", "command")]
        read = "–"
        if book.language == "en":
            speech = sum(len(speak(prompt.text)) / RATE - PADDING for prompt in script)
            read = _clock(speech + SECONDS_BETWEEN_PROMPTS * len(script))
        rows.append([name, *counts, _clock(reading_seconds(script)), read])
    columns = ["Book", "Words", "Phrases", "Commands", "Estimated", "Read by a synthetic voice"]
    print_table("Length of the script: speech plus 1 s a prompt", columns, rows)


def misreadings() -> None:
    """In some prompts, one word is swapped for another of the book."""
    book = load_phrasebook(DEMO_BOOK)
    script, rows = make_script(book), []
    for voice in (DEMO_VOICE, UNHEARD_VOICE):
        chance = random.Random(7)
        said = [list(prompt.words) for prompt in script]
        wrong = set(chance.sample(range(len(script)), MISREADINGS))
        for index in sorted(wrong):
            others = [word for word in book.words if word not in said[index]]
            said[index][chance.randrange(len(said[index]))] = chance.choice(others)
        takes = [
            Take(speak(" ".join(words), voice, take=int(index in wrong)), prompt.words)
            for index, (words, prompt) in enumerate(zip(said, script, strict=True))
        ]
        asked = misread_takes(_train(takes, book).voice)
        right = len(script) - len(wrong)
        rows.append(
            [voice, f"{len(asked & wrong)} of {len(wrong)}", f"{len(asked - wrong)} of {right}"]
        )
    print_table("Synthetic voices: takes asked again", ["Voice", "Misread", "Read right"], rows)


def synthetic_accuracy(noise: Samples, transmissions: int) -> None:
    book = load_phrasebook(DEMO_BOOK)
    script = make_script(book)
    parts = {
        "Words alone": ("word",),
        "Words and made-up phrases": ("word", "phrase"),
        "The whole script": ("word", "phrase", "command"),
    }
    rows = []
    for voice in (DEMO_VOICE, UNHEARD_VOICE):
        tests = [
            Take(speak(text, voice, pace), tuple(text.split()))
            for text, pace in paced_transmissions(book, transmissions)
        ]
        for part, kinds in parts.items():
            takes = [Take(speak(p.text, voice), p.words) for p in script if p.kind in kinds]
            recognizer = _train(takes, book)
            in_noise = _share(_right(recognizer, tests, noise), tests)
            rows.append([voice, part, _share(_right(recognizer, tests), tests), in_noise])
    title = (
        f"Synthetic voices, {transmissions} transmissions at 0.8 to 1.15 times the pace: % right"
    )
    print_table(title, ["Voice", "Enrolled", "Clean", "Noisy"], rows)


def connected_phrases(sets: Sequence[SpeechSet]) -> None:
    rows = []
    for speech in sets:
        book, takes, tests = speech.book, speech.enrollment(), speech.tests()
        words = [take for take in takes if len(take.words) == 1]
        if 0 < len(words) < len(takes):
            shares = [_share(_right(_train(some, book), tests), tests) for some in (words, takes)]
            rows.append([speech.name, len(tests), *shares])
    print_table(
        "Real speech: % right", ["Set", "Tests", "Words alone", "With connected phrases"], rows
    )


def adaptation(sets: Sequence[SpeechSet]) -> None:
    """Each half of a test list is learned, as far as the cap allows, and the other is tested."""
    rows = []
    for speech in sets:
        book, takes, tests = speech.book, speech.enrollment(), speech.tests()
        # A set with words to choose among hundreds never says the same one twice.
        if not speech.connected or speech.outside():
            continue
        before, after, misled = _right(_train(takes, book), tests), 0, 0
        for learned, tested in ((tests[::2], tests[1::2]), (tests[1::2], tests[::2])):
            kept = [Take(take.samples, take.words) for take in learned[-MOST_ADAPTED:]]
            after += _right(_train(takes + kept, book), tested)
            misled += _right(_train(takes + _mislabelled(kept, book), book), tested)
        rows.append([speech.name, len(tests), *(_share(n, tests) for n in (before, after, misled))])
    columns = ["Set", "Tests", "Enrolled", "Adapted", f"Adapted, {WRONG_LABELS} labels wrong"]
    print_table(
        "Real speech, adapted on one half of the tests: % of the other right", columns, rows
    )


def _mislabelled(takes: list[Take], book: Phrasebook) -> list[Take]:
    """The first few get another phrase of the book for their label."""
    chance = random.Random(0)
    wrong = [Take(t.samples, book.sample(chance)) for t in takes[:WRONG_LABELS]]
    return wrong + takes[WRONG_LABELS:]


def _train(takes: list[Take], book: Phrasebook) -> Recognizer:
    return Recognizer(train(takes), book)


def _right(recognizer: Recognizer, tests: list[Take], noise: Samples | None = None) -> int:
    right = 0
    for seed, test in enumerate(tests):
        samples = test.samples if noise is None else add_noise(test.samples, noise, seed)
        right += recognizer.recognize(samples).words == test.words
    return right


def _share(right: int, tests: list[Take]) -> str:
    return f"{100 * right / len(tests):.0f}"


def _clock(seconds: float) -> str:
    return "{}:{:02}".format(*divmod(round(seconds), 60))
