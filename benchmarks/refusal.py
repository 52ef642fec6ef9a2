"""What is accepted that should not be, and what is refused that should not be."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from benchmarks import probes
from benchmarks.conditions import CONDITIONS
from benchmarks.run import BenchmarkRun, Outcome
from benchmarks.sets import SpeechSet, pooled
from benchmarks.tables import percent, print_table, with_interval
from recognizer import Settings
from recognizer.confidence import verdict
from training.forecast import forecast

METHODS = ("mel", "auto", "guest")
STRICTNESSES = (0, 0.25, 0.5, 0.75, 1)


def report(run: BenchmarkRun, digits_out: int, picture: Path) -> None:
    methods = [method for method in METHODS if method in run.methods] or list(run.methods)
    run.recognize_all(methods, run.sets)
    sets = [speech for speech in run.sets if speech.connected] or list(run.sets)
    print(f"Pooled over {', '.join(speech.name for speech in sets)}; a guest only in English.\n")
    _print_verdicts(run, sets, methods)
    _print_strictness(run, sets, methods)
    _draw_curves(run, sets, methods, picture)
    probes.print_not_in_book(run, sets, methods)
    if enrolled := [method for method in methods if method != "guest"]:
        probes.print_hesitations(run, sets, enrolled)
        probes.print_digit_out(run, sets, enrolled, digits_out)
        _print_forecast(run, enrolled)
        probes.print_synthetic(run, enrolled)


def _errors(outcomes: Sequence[Outcome], bar: float | None = None) -> list[list[bool]]:
    """Wrong but accepted, of all; and refused, of the right ones. None is the recorded verdict."""

    def accepted(outcome: Outcome) -> bool:
        if bar is None:
            return outcome.accepted
        found = outcome.recognition
        return found.status != "no_speech" and bool(found.words) and found.confidence >= bar

    return [
        [accepted(outcome) and not outcome.right for outcome in outcomes],
        [not accepted(outcome) for outcome in outcomes if outcome.right],
    ]


def _bars(run: BenchmarkRun, method: str, strictnesses: Sequence[float]) -> list[float]:
    """The confidence that is needed at each strictness, which is the same for all speakers."""
    served = [speech for speech in run.sets if run.serves(speech, method)]
    if method == "classic" or not served:
        return list(map(verdict.bar, strictnesses))
    voice = run.voice(served[0], method)
    return [verdict.Verdict(voice, strictness).to_obey for strictness in strictnesses]


def _print_verdicts(run: BenchmarkRun, sets: Sequence[SpeechSet], methods: Sequence[str]) -> None:
    columns = ["Tests", "Wrong but accepted, % of all", "Right but refused, % of the right"]

    def cells(outcomes: list[Outcome]) -> list[object]:
        return [len(outcomes), *map(with_interval, _errors(outcomes))]

    rows = [[m, c, *cells(run.outcomes(sets, m, c))] for m in methods for c in CONDITIONS]
    print_table(
        "The default setting (95% Wilson interval).", ["Method", "Condition", *columns], rows
    )
    served = [(m, s) for m in methods for s in sets if run.serves(s, m)]
    rows = [[m, s.name, *cells(run.outcomes([s], m, "clean"))] for m, s in served]
    print_table("The same, clean, set by set.", ["Method", "Set", *columns], rows)


def _print_strictness(run: BenchmarkRun, sets: Sequence[SpeechSet], methods: Sequence[str]) -> None:
    rows = []
    for method in methods:
        bars = _bars(run, method, STRICTNESSES)
        for condition in CONDITIONS:
            outcomes = run.outcomes(sets, method, condition)
            cells = (" / ".join(map(percent, _errors(outcomes, bar))) for bar in bars)
            rows.append([method, condition, *cells])
    title = "From lenient (0) to strict (1): wrong but accepted / right but refused, %."
    print_table(title, ["Method", "Condition", *map(str, STRICTNESSES)], rows)


def _draw_curves(
    run: BenchmarkRun, sets: Sequence[SpeechSet], methods: Sequence[str], path: Path
) -> None:
    from matplotlib.figure import Figure

    def point(outcomes: list[Outcome], bar: float) -> list[float]:
        return [100 * sum(flags) / max(1, len(flags)) for flags in _errors(outcomes, bar)]

    figure = Figure(figsize=(1 + 4 * len(methods), 3.8), layout="constrained")
    panels = figure.subplots(1, len(methods), sharex=True, sharey=True, squeeze=False)[0]
    for panel, method in zip(panels, methods, strict=True):
        usual, *bars = _bars(run, method, [Settings().strictness, *np.linspace(0, 1, 51)])
        for condition, style in zip(CONDITIONS, ("-", "--", ":"), strict=True):
            outcomes = run.outcomes(sets, method, condition)
            wrong, refused = np.transpose([point(outcomes, bar) for bar in bars])
            [line] = panel.plot(refused, wrong, style, label=condition, clip_on=False)
            default = point(outcomes, usual)
            panel.plot(*default[::-1], "o", color=line.get_color(), clip_on=False)
        panel.set(title=method, xlabel="Right but refused, % of the right ones")
        panel.grid(alpha=0.3)
    panels[0].set(ylabel="Wrong but accepted, % of all", xlim=(0, None), ylim=(0, None))
    panels[-1].legend()
    figure.suptitle("From lenient (upper left) to strict; a dot is the default setting")
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path, dpi=110)
    print(f"The whole curves are in {path}.\n")


def _print_forecast(run: BenchmarkRun, methods: Sequence[str]) -> None:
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
