"""A synthetic voice that the prior has not heard reads the script, and gives transmissions."""

from collections.abc import Sequence

from benchmarks.conditions import apply_condition
from benchmarks.run import encoder_for, is_charged, open_recognizer
from benchmarks.sets import SpeechSet, train
from benchmarks.synthesis import UNHEARD_VOICE, paced_transmissions, speak
from benchmarks.tables import percent, print_table
from phrasebooks import load_phrasebook
from recognizer import Take
from training.enrollment.demo import DEMO_BOOK
from training.enrollment.script import make_script

METHODS = ("mel", "auto", "guest")
CONDITIONS = ("clean", "noisy")
TRANSMISSIONS = 100


def report(speech: SpeechSet, methods: Sequence[str], count: int = TRANSMISSIONS) -> None:
    """`speech` gives the noise."""
    book, noise, rows = load_phrasebook(DEMO_BOOK), speech.noise(), []
    takes = [Take(speak(prompt.text, UNHEARD_VOICE), prompt.words) for prompt in make_script(book)]
    spoken = paced_transmissions(book, min(count, TRANSMISSIONS))
    recognizers = {
        method: open_recognizer(train(takes, method, encoder_for(method)), book)
        for method in [method for method in METHODS if method in methods] or methods
    }
    for condition in CONDITIONS:
        marks: dict[str, list[tuple[bool, ...]]] = {method: [] for method in recognizers}
        for row, (text, pace) in enumerate(spoken):
            samples = apply_condition(condition, speak(text, UNHEARD_VOICE, pace), noise, row)
            meant = book.parse(said := tuple(text.split()))
            for method, recognizer in recognizers.items():
                heard = recognizer.recognize(samples)
                obeyed, as_meant = bool(heard.understood), heard.understood == meant
                charged = is_charged(heard, book)
                marks[method].append(
                    (obeyed and as_meant, obeyed and not as_meant, charged, heard.words == said)
                )
        rows += [[m, condition, *map(percent, zip(*own, strict=True))] for m, own in marks.items()]
    title = (
        f"The synthetic voice {UNHEARD_VOICE}, on which the prior was not fitted, enrolled by the "
        f"script: % of {len(spoken)} sampled {DEMO_BOOK} transmissions at varied pace."
    )
    columns = ["Obeyed as meant", "Obeyed otherwise", "Charged as said wrongly", "Words right"]
    print_table(title, ["Method", "Condition", *columns], rows)
