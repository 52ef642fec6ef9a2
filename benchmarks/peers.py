"""The recognizers that need no enrollment: pocketsphinx on the same grammar, and whisper-base.

`python -m benchmarks.peers SPEECH_FOLDER` repeats the tuning of pocketsphinx's insertion penalty.
"""

import re
import sys
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.sets import find_sets
from benchmarks.tables import percent, print_table
from phrasebooks import Phrasebook
from phrasebooks.jsgf.export import to_jsgf
from phrasebooks.pronunciation import Pronunciation, bare, lexicon
from phrasebooks.text import fold, split_words
from recognizer import RATE
from training.recordings.audio import Samples

Words = tuple[str, ...]

WHISPER = "openai/whisper-base"
INSERTION_PENALTY = 1e-4
# The penalty pushes some right words out of the stock beams. These are more accurate, and slower.
WIDE_BEAMS = {"beam": 1e-80, "pbeam": 1e-80, "wbeam": 1e-60}
PENALTIES_TRIED = (0.65, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8)
# pocketsphinx's names of phones, each with those of ours that it stands for.
SPHINX_PHONES = (
    "AA ɑː|AE æ|AH ʌ ə|AO ɔː|AW aʊ|AY aɪ|EH ɛ|ER ɚ ɜː|EY eɪ|IH ɪ|IY iː i|OW oʊ|OY ɔɪ|UH ʊ|UW uː|"
    "B b|CH tʃ|D d|DH ð|F f|G ɡ|HH h|JH dʒ|K k|L l|M m|N n|NG ŋ|P p|R ɹ|S s|SH ʃ|T t ʔ ɾ|TH θ|V v|"
    "W w|Y j|Z z|ZH ʒ"
)
_SPHINX_PHONE = {
    phone: name for name, *phones in map(str.split, SPHINX_PHONES.split("|")) for phone in phones
}
DIGITS = {
    "en": ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"),
    "ru": ("ноль", "один", "два", "три", "четыре", "пять", "шесть", "семь", "восемь", "девять"),
}
# Spellings of one sound. Whisper has no grammar to choose among them by, so none counts as wrong.
SAME_SOUND = (
    "a ay|b be bee|c see sea|d dee|e ee|f ef|g gee|i eye aye|j jay|k kay|l el|m em|n en|p pee pea|"
    "q cue queue|r are|s es|t tea tee|u you|v vee|x ex|y why|z zed zee|o oh|one won|two to too|"
    "four for fore|eight ate|nine niner|by buy bye|blue blew|red read|bin been|in inn|lay lei|"
    "ноль нуль"
)
_SPELLING = {word: group.split()[0] for group in SAME_SOUND.split("|") for word in group.split()}


class Sphinx:
    """pocketsphinx with its stock English model, and our pronunciations where it has none."""

    def __init__(
        self, book: Phrasebook, penalty: float = INSERTION_PENALTY, fast: bool = False
    ) -> None:
        from pocketsphinx import Decoder

        beams = {} if fast else WIDE_BEAMS
        # The lattice pass costs it both time and accuracy on these grammars.
        self._decoder = Decoder(lm=None, wip=penalty, bestpath=False, loglevel="FATAL", **beams)
        if book.language == "en":
            self._add_missing_words(book)
        self.unknown_words = [word for word in book.words if not self._decoder.lookup_word(word)]
        if not self.unknown_words:
            self._decoder.add_jsgf_string("book", to_jsgf(book)[0])
            self._decoder.activate_search("book")

    def _add_missing_words(self, book: Phrasebook) -> None:
        for word, ways in lexicon(book).items():
            if not self._decoder.lookup_word(word):
                for number, phones in enumerate(dict.fromkeys(map(sphinx_phones, ways)), 1):
                    self._decoder.add_word(word if number == 1 else f"{word}({number})", phones)

    def recognize(self, samples: Samples) -> Words:
        self._decoder.start_utt()
        pcm = (samples.clip(-1, 1) * 32767).astype(np.int16)
        self._decoder.process_raw(pcm.tobytes(), full_utt=True)
        self._decoder.end_utt()
        best = self._decoder.hyp()
        return tuple(best.hypstr.split()) if best else ()


def sphinx_phones(pronunciation: Pronunciation) -> str:
    """An English pronunciation as pocketsphinx's dictionary would write it."""
    return " ".join(_SPHINX_PHONE[bare(phone)] for phone in pronunciation)


def dictionary_words() -> list[str]:
    """English words of five to eight letters, from pocketsphinx's dictionary."""
    from pocketsphinx import Config

    return re.findall(r"^([a-z]{5,8}) ", Path(Config()["dict"]).read_text("utf-8"), re.MULTILINE)


def transcribe(samples: Samples, book: Phrasebook) -> str:
    """Whisper's text: greedy, in the book's language, with no grammar."""
    processor, model = _load_whisper()
    features = processor(samples, sampling_rate=RATE, return_tensors="pt").input_features
    tokens = model.generate(
        features,
        language=book.language,
        task="transcribe",
        max_new_tokens=min(400, 20 + 10 * len(samples) // RATE),  # it can repeat itself for ever
    )
    return processor.batch_decode(tokens, skip_special_tokens=True)[0]


def same_words(text: str, said: Sequence[str], book: Phrasebook) -> bool:
    """Whether a transcript is these words, however it spells numbers and letters."""
    wanted = _respell(said, book)
    return any(
        _respell(words, book) == wanted for words in (_spell_out(text, book), book.spoken(text))
    )


def _spell_out(text: str, book: Phrasebook) -> list[str]:
    """Digit by digit, also in B2 and 1,357."""
    digits = DIGITS.get(book.language, DIGITS["en"])
    return list(split_words(re.sub("[0-9]", lambda digit: f" {digits[int(digit[0])]} ", text)))


def _respell(words: Sequence[str], book: Phrasebook) -> list[str]:
    spelled = [_SPELLING.get(fold(word), fold(word)) for word in words]
    zero_is_oh = "o" not in book.words and "oh" not in book.words
    return ["zero" if word == "o" and zero_is_oh else word for word in spelled]


@cache
def _load_whisper() -> tuple[Any, Any]:
    import torch
    import transformers

    torch.set_num_threads(1)
    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    model = transformers.WhisperForConditionalGeneration.from_pretrained(WHISPER)
    return transformers.WhisperProcessor.from_pretrained(WHISPER), model.eval()


def tune(folder: Path) -> None:
    sets = [s for s in find_sets(folder) if s.connected and set(s.book.words) <= {*DIGITS["en"]}]
    rows = []
    for penalty in PENALTIES_TRIED:
        row = [f"{penalty:g}"]
        for speech in sets:
            sphinx = Sphinx(speech.book, penalty)
            row.append(percent([sphinx.recognize(t.samples) == t.words for t in speech.tests()]))
        rows.append(row)
    columns = ["Insertion penalty", *(speech.name for speech in sets)]
    print_table("pocketsphinx, clean: whole phrases right, %", columns, rows)


if __name__ == "__main__":
    tune(Path(sys.argv[1]))
