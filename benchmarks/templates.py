"""What recorded templates, built ones and the second pass each add, on real speech."""

from dataclasses import replace

from benchmarks.run import BenchmarkRun, encoder_for
from benchmarks.sets import SpeechSet, pooled
from benchmarks.tables import percent, print_table
from recognizer import Recognizer, Voice
from recognizer.method import Analysis
from recognizer.search.vocabulary import Vocabulary
from recognizer.templates.bank import join_templates

METHODS = ("mel", "auto")
CONDITIONS = ("clean", "noisy")
COLUMNS = ("Recorded alone", "Built alone", "Both, one pass", "Both")


def report(run: BenchmarkRun) -> None:
    methods = [method for method in METHODS if method in run.methods] or ["mel"]
    sets = [speech for speech in run.sets if speech.connected] or run.sets
    run.train_all(methods, sets)
    cases = [(speech, method, c) for method in methods for speech in sets for c in CONDITIONS]
    tasks = [(speech, run.voice(speech, method), c) for speech, method, c in cases]
    rights = dict(zip(cases, run.each(_rights, tasks), strict=True))

    def cell(some: list[SpeechSet], method: str, column: str) -> str:
        lists = ([r for s in some for r in rights[s, method, c][column]] for c in CONDITIONS)
        return " / ".join(map(percent, lists))

    rows = [
        [method, name, *(cell(some, method, column) for column in COLUMNS)]
        for method in methods
        for name, some in pooled(sets).items()
    ]
    title = (
        f"Whole phrases right, %, {' / '.join(CONDITIONS)}. The second pass builds its templates, "
        "so recorded ones alone have none. A dash: some words of the book were never recorded."
    )
    print_table(title, ["Method", "Set", *COLUMNS], rows)


def _rights(speech: SpeechSet, voice: Voice, condition: str) -> dict[str, list[bool]]:
    book, encoder = speech.book, encoder_for(voice.method)
    both = Recognizer(voice, book, encoder=encoder)
    no_takes = replace(voice, recorded=join_templates({}, voice.space.width))
    built, recorded = Recognizer(no_takes, book, encoder=encoder), None
    if not both.built_words:
        unspelled = Vocabulary(voice, dict.fromkeys(book.words, ()))
        recorded = Recognizer(voice, book, encoder=encoder, vocabulary=unspelled)
    rights: dict[str, list[bool]] = {column: [] for column in COLUMNS}
    for test in speech.tests(condition):
        analysis = both.analyse(test.samples)
        heard = {
            "Built alone": built.recognize(test.samples).words,
            "Both, one pass": _first_pass(both, analysis),
            "Both": analysis.recognition.words,
        }
        if recorded:
            heard["Recorded alone"] = _first_pass(recorded, recorded.analyse(test.samples))
        for column, words in heard.items():
            rights[column].append(words == test.words)
    return rights


def _first_pass(recognizer: Recognizer, analysis: Analysis) -> tuple[str, ...]:
    graph = recognizer.method.graph
    arcs = analysis.found.paths[0].arcs if analysis.found and analysis.paths else ()
    return tuple(graph.words[graph.word[arc]] for arc in arcs)
