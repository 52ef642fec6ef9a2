"""Whole phrases right, for each method and peer, in each condition."""

from collections.abc import Sequence

from benchmarks import peers
from benchmarks.conditions import CONDITIONS
from benchmarks.run import BenchmarkRun
from benchmarks.sets import SpeechSet, evenly, pooled
from benchmarks.tables import percent, print_table, with_interval

RANKS = (1, 3, 5)
Groups = dict[str, list[SpeechSet]]
Rights = dict[tuple[str, str], list[bool]]  # by group and condition; empty if it cannot be run


def report(run: BenchmarkRun, sphinx: bool, whisper_limit: int) -> None:
    """Whisper hears `whisper_limit` files of each row's set; 0 leaves it out."""
    groups = pooled(run.sets)
    run.recognize_all(run.methods, run.sets)
    rights = {method: _own(run, groups, method) for method in run.methods}
    if sphinx:
        rights["pocketsphinx"] = _sphinx(run, groups)
    if whisper_limit:
        rights["whisper-base"] = _whisper(run, groups, whisper_limit)
    _print_accuracy(groups, rights)
    if whisper_limit:
        _print_whispers_files(groups, rights, whisper_limit)
    _print_ranks(run, groups)


def _own(run: BenchmarkRun, groups: Groups, method: str) -> Rights:
    return {
        (name, condition): [outcome.right for outcome in run.outcomes(sets, method, condition)]
        for name, sets in groups.items()
        for condition in CONDITIONS
    }


def _sphinx(run: BenchmarkRun, groups: Groups) -> Rights:
    tasks = {(name, c): (sets, c) for name, sets in groups.items() for c in CONDITIONS}
    return dict(zip(tasks, run.each(_sphinx_rights, tasks.values()), strict=True))


def _whisper(run: BenchmarkRun, groups: Groups, limit: int) -> Rights:
    tasks = {(name, c): (sets, c, limit) for name, sets in groups.items() for c in CONDITIONS}
    return dict(zip(tasks, run.each(_whisper_rights, tasks.values()), strict=True))


def _sphinx_rights(sets: Sequence[SpeechSet], condition: str) -> list[bool]:
    rights = []
    for speech in sets:
        sphinx = peers.Sphinx(speech.book)
        if sphinx.unknown_words:
            return []
        rights += [sphinx.recognize(t.samples) == t.words for t in speech.tests(condition)]
    return rights


def _whisper_rights(sets: Sequence[SpeechSet], condition: str, limit: int) -> list[bool]:
    tests = [(test, speech.book) for speech in sets for test in speech.tests(condition)]
    return [
        peers.same_words(peers.transcribe(test.samples, book), test.words, book)
        for test, book in evenly(tests, limit)
    ]


def _print_accuracy(groups: Groups, rights: dict[str, Rights]) -> None:
    rows = []
    for name, sets in groups.items():
        tests = sum(len(speech.rows()) for speech in sets)
        for condition in CONDITIONS:
            cells = [_cell(system[name, condition], tests) for system in rights.values()]
            rows.append([name, tests, condition, *cells])
    title = (
        "Whole phrases right, % (95% Wilson interval): the best guess, refusals aside. "
        "A dash: no prior for a guest, or no model for pocketsphinx, in the set's language. "
        "`classic` knows only the words that were recorded."
    )
    print_table(title, ["Set", "Tests", "Condition", *rights], rows)


def _cell(rights: list[bool], tests: int) -> str:
    return with_interval(rights) + (f", n={len(rights)}" if 0 < len(rights) < tests else "")


def _print_whispers_files(groups: Groups, rights: dict[str, Rights], limit: int) -> None:
    rows = []
    for name in groups:
        cells = [
            " / ".join(percent(evenly(system[name, c], limit)) for c in CONDITIONS)
            for system in rights.values()
        ]
        rows.append([name, *cells])
    title = (
        f"Only the files that whisper-base heard, at most {limit} of each set, evenly spaced: "
        f"% right, {' / '.join(CONDITIONS)}."
    )
    print_table(title, ["Set", *rights], rows)


def _print_ranks(run: BenchmarkRun, groups: Groups) -> None:
    rows = []
    for name, sets in groups.items():
        cells = []
        for method in run.methods:
            outcomes = run.outcomes(sets, method, "clean")
            shares = (
                percent([outcome.among_first(rank) for outcome in outcomes]) for rank in RANKS
            )
            cells.append(" / ".join(shares))
        rows.append([name, *cells])
    title = f"The right phrase is among the first {' / '.join(map(str, RANKS))}, %, clean."
    print_table(title, ["Set", *run.methods], rows)
