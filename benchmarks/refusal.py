"""What is accepted that should not be, and what is refused that should not be."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from benchmarks import sounds
from benchmarks.conditions import CONDITIONS
from benchmarks.peers import DIGITS
from benchmarks.run import Outcome, Run, encoder_for, open_recognizer
from benchmarks.sets import SpeechSet, evenly, pooled, train
from benchmarks.tables import counted, percent, print_table, with_interval
from phrasebooks import read_phrasebook
from phrasebooks.export import to_jsgf
from recognizer import Settings, Voice, verdict
from training.audio import Samples, read_audio
from training.forecast import forecast

METHODS = ("mel", "auto")
PROBES = 15  # for each set: recordings outside the book, and phrases with a hesitation
STRICTNESSES = (0, 0.25, 0.5, 0.75, 1)
DIGITS_OUT = (5, 2, 9, 0, 7, 4, 1, 8, 3, 6)  # the order in which they are taken out


def report(run: Run, digits_out: int, picture: Path) -> None:
    methods = [method for method in METHODS if method in run.methods] or list(run.methods)
    run.recognize_all(methods)
    sets = [speech for speech in run.sets if speech.connected] or list(run.sets)
    print(f"Pooled over {', '.join(speech.name for speech in sets)}.\n")
    _print_verdicts(run, sets, methods)
    _print_strictness(run, sets, methods)
    _draw_curves(run, sets, methods, picture)
    _print_not_in_book(run, sets, methods)
    _print_hesitations(run, sets, methods)
    _print_digit_out(run, sets, methods, digits_out)
    _print_forecast(run, methods)


def _errors(outcomes: Sequence[Outcome], strictness: float | None = None) -> list[list[bool]]:
    """Wrong but accepted, of all; and refused, of the right ones. None is the recorded verdict."""

    def accepted(outcome: Outcome) -> bool:
        if strictness is None:
            return outcome.accepted
        found = outcome.recognition
        heard = found.status != "no_speech" and bool(found.words)
        return heard and found.confidence >= verdict.bar(strictness)

    return [
        [accepted(outcome) and not outcome.right for outcome in outcomes],
        [not accepted(outcome) for outcome in outcomes if outcome.right],
    ]


def _print_verdicts(run: Run, sets: Sequence[SpeechSet], methods: Sequence[str]) -> None:
    columns = ["Tests", "Wrong but accepted, % of all", "Right but refused, % of the right"]

    def cells(outcomes: list[Outcome]) -> list[object]:
        return [len(outcomes), *map(with_interval, _errors(outcomes))]

    rows = [[m, c, *cells(run.outcomes(sets, m, c))] for m in methods for c in CONDITIONS]
    print_table(
        "The default setting (95% Wilson interval).", ["Method", "Condition", *columns], rows
    )
    rows = [[m, s.name, *cells(run.outcomes([s], m, "clean"))] for m in methods for s in sets]
    print_table("The same, clean, set by set.", ["Method", "Set", *columns], rows)


def _print_strictness(run: Run, sets: Sequence[SpeechSet], methods: Sequence[str]) -> None:
    rows = []
    for method in methods:
        for condition in CONDITIONS:
            outcomes = run.outcomes(sets, method, condition)
            cells = (" / ".join(map(percent, _errors(outcomes, s))) for s in STRICTNESSES)
            rows.append([method, condition, *cells])
    title = "From lenient (0) to strict (1): wrong but accepted / right but refused, %."
    print_table(title, ["Method", "Condition", *map(str, STRICTNESSES)], rows)


def _draw_curves(run: Run, sets: Sequence[SpeechSet], methods: Sequence[str], path: Path) -> None:
    from matplotlib.figure import Figure

    def point(outcomes: list[Outcome], strictness: float) -> list[float]:
        return [100 * sum(flags) / max(1, len(flags)) for flags in _errors(outcomes, strictness)]

    figure = Figure(figsize=(1 + 4 * len(methods), 3.8), layout="constrained")
    panels = figure.subplots(1, len(methods), sharex=True, sharey=True, squeeze=False)[0]
    for panel, method in zip(panels, methods, strict=True):
        for condition, style in zip(CONDITIONS, ("-", "--", ":"), strict=True):
            outcomes = run.outcomes(sets, method, condition)
            wrong, refused = np.transpose([point(outcomes, s) for s in np.linspace(0, 1, 51)])
            [line] = panel.plot(refused, wrong, style, label=condition, clip_on=False)
            default = point(outcomes, Settings().strictness)
            panel.plot(*default[::-1], "o", color=line.get_color(), clip_on=False)
        panel.set(title=method, xlabel="Right but refused, % of the right ones")
        panel.grid(alpha=0.3)
    panels[0].set(ylabel="Wrong but accepted, % of all", xlim=(0, None), ylim=(0, None))
    panels[-1].legend()
    figure.suptitle("From lenient (upper left) to strict; a dot is the default setting")
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path, dpi=110)
    print(f"The whole curves are in {path}.\n")


def _print_not_in_book(run: Run, sets: Sequence[SpeechSet], methods: Sequence[str]) -> None:
    accepted = {}
    for method in methods:
        tasks = [(speech, run.voice(speech, method), run.sets) for speech in sets]
        accepted[method] = run.each(_accepted_outside, tasks)
    rows = [
        [kind, *(counted([a for found in accepted[m] for a in found[kind]]) for m in methods)]
        for kind in accepted[methods[0]][0]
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
    return {
        kind: [recognizer.recognize(clip).status == "accepted" for clip in clips]
        for kind, clips in probes.items()
    }


def _print_hesitations(run: Run, sets: Sequence[SpeechSet], methods: Sequence[str]) -> None:
    rows = []
    for method in methods:
        tasks = [(s, run.voice(s, method), run.outcomes([s], method, "clean")) for s in sets]
        outcomes = [outcome for some in run.each(_hesitate, tasks) for outcome in some]
        skipped = sum(outcome.accepted and outcome.right for outcome in outcomes)
        refused = sum(not outcome.accepted for outcome in outcomes)
        rows.append([method, len(outcomes), skipped, refused, len(outcomes) - skipped - refused])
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


def _print_digit_out(
    run: Run, sets: Sequence[SpeechSet], methods: Sequence[str], count: int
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
            _, refused = _errors([outcome for outside, outcome in outcomes if not outside])
            rows.append([method, name, counted(caught), counted(refused)])
    title = (
        "One digit is taken out of the book, and every take that holds it out of the enrollment."
    )
    columns = ["Method", "Set and digit", "Phrases with it: caught", "Right without it: refused"]
    print_table(title, columns, rows)


def _digits(speech: SpeechSet, first: int, count: int) -> list[str]:
    names = DIGITS.get(speech.book.language, DIGITS["en"])
    spoken = {word for words in speech.said() for word in words}
    turn = np.roll(DIGITS_OUT, -first)
    return [names[digit] for digit in turn if names[digit] in spoken][:count]


def _without_digit(speech: SpeechSet, digit: str, method: str) -> list[tuple[bool, Outcome]]:
    """Each phrase that holds the digit, marked True, and a few that do not."""
    grammar = re.sub(rf"(?<=[\s(\[|]){digit}(?=[\s)\]|;])", "<VOID>", to_jsgf(speech.book)[0])
    takes = [take for take in speech.enrollment() if digit not in take.words]
    voice = train(takes, method, encoder_for(method))
    recognizer = open_recognizer(voice, read_phrasebook(grammar, speech.name))
    tests = speech.tests()
    holding = [test for test in tests if digit in test.words]
    control = evenly([test for test in tests if digit not in test.words], PROBES)
    return [
        (digit in test.words, Outcome(test.words, recognizer.recognize(test.samples)))
        for test in holding + control
    ]


def _print_forecast(run: Run, methods: Sequence[str]) -> None:
    rows = []
    for name, sets in pooled(run.sets).items():
        cells = []
        for method in methods:
            forecasts = [forecast(run.voice(s, method), s.book).phrase_accuracy for s in sets]
            rights = [[o.right for o in run.outcomes([s], method, "clean")] for s in sets]
            pairs = [(100 * f, 100 * np.mean(r)) for f, r in zip(forecasts, rights, strict=True)]
            expected, measured = max(pairs, key=lambda pair: abs(pair[0] - pair[1]))
            cells.append(f"{expected:.1f} / {measured:.1f} ({expected - measured:+.1f})")
        rows.append([name if len(sets) == 1 else f"{name}, the farthest", *cells])
    title = "Whole phrases right, clean, %: the forecast / as measured (the difference)."
    print_table(title, ["Set", *methods], rows)
