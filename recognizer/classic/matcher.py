"""What `Recognizer` does with a voice that was trained for `classic`."""

import numpy as np

from recognizer.arrays import Floats
from recognizer.classic.features import city_block, six_features, speech_only
from recognizer.classic.search import CUTOFF, search
from recognizer.classic.verdict import TIE, reasons, word_confidences
from recognizer.frontend.sound import Sound, prepare
from recognizer.recognize import Analysis, Recognizer, Sensible
from recognizer.results import Phrase, Recognition, WordMatch
from recognizer.search.distances import Distances
from recognizer.search.phrases import Path
from recognizer.templates.codebook import Codebook


def analyse(
    recognizer: Recognizer,
    codebook: Codebook,
    samples: Floats,
    sensible: Sensible | None,
    trace: bool,
) -> Analysis:
    settings, layout = recognizer.settings, codebook.layout
    sound = prepare(samples)
    if not sound.has_speech:
        return Analysis(Recognition("no_speech", method="classic"), sound)
    sound = speech_only(sound)
    distances = code_distances(codebook, sound)
    network = recognizer.network._replace(
        first_template=layout.first_template, first_frame=layout.first_frame
    )
    found = search(network, distances.cost, settings, trace)
    ranked = recognizer.rank(found.paths, sensible, TIE * codebook.typical)
    paths = tuple(path for _, path in ranked[: settings.alternatives])
    recognition = Recognition("say_again", method="classic")
    if ranked:
        # With no rival left, the lead is at least what cut the rivals off.
        alone = min(CUTOFF, CUTOFF if settings.cutoff is None else settings.cutoff)
        margin = ranked[1][0] - ranked[0][0] if len(ranked) > 1 else alone
        tests = reasons(paths[0], margin, distances.cost, codebook, sound, settings.strictness)
        recognition = Recognition(
            "accepted" if all(test.passed for test in tests) else "say_again",
            min(test.confidence for test in tests),
            tuple(_phrase(path, recognizer, distances.cost, codebook, sound) for path in paths),
            reasons=tests,
            method="classic",
        )
    return Analysis(recognition, sound, distances=distances, found=found, paths=paths)


def code_distances(codebook: Codebook, sound: Sound) -> Distances:
    """A frame's distance to each code is computed once, and looked up for the template frames."""
    inputs = six_features(sound.power)
    cost = city_block(inputs, codebook.vectors).take(codebook.codes, axis=1)
    templates = codebook.vectors[codebook.codes]
    return Distances(
        layout=codebook.layout,
        cost=cost,
        pause=np.zeros(len(cost), np.float32),  # no path has a pause
        inputs=inputs[:, None],
        spectra=templates[:, None],
        speech_share=np.ones_like(templates),
    )


def _phrase(
    path: Path, recognizer: Recognizer, cost: Floats, codebook: Codebook, sound: Sound
) -> Phrase:
    words, confidences = recognizer.words_of(path), word_confidences(path.pieces, cost, codebook)
    matches = tuple(
        WordMatch(word, *sound.seconds(piece.start, piece.end), piece.cost, confidence)
        for word, piece, confidence in zip(words, path.pieces, confidences, strict=True)
    )
    return Phrase(matches, path.cost, recognizer.book.parse(words) or ())
