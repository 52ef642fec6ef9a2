"""The leads of words that no trial has tested, predicted from how alike their templates are."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from phrasebooks import Phrasebook
from phrasebooks.pronunciation import lexicon
from recognizer.arrays import FRAME_SECONDS, Floats, Progress
from recognizer.frontend.features import FEATURES
from recognizer.search.distances import student_costs
from recognizer.search.steps import NEVER, word_costs
from recognizer.templates.bank import Space, Templates, join_templates
from recognizer.templates.building import LENGTH, Lexicon, ways_to_say, word_templates
from recognizer.templates.voice import Voice

Leads = NDArray[np.float64]  # (said, rival), in cost a second

# A real lead over the predicted one, until trials say otherwise, and how many trials that is worth.
SCALE, SCALE_TRIALS = 1.0, 3
_COMPARED = 60  # of the speaker's commonest words, on which the prediction is tried
_AT_ONCE = 24  # words; more would only take more memory


def predict_leads(voice: Voice, book: Phrasebook, progress: Progress | None = None) -> Leads | None:
    """Of the book's words; NaN for one with no template. None for `classic`, which builds none."""
    if voice.method == "classic":
        return None
    ways = lexicon(book)
    leads = _template_leads(voice, {word: ways.get(word, ()) for word in book.words}, progress)
    return leads * _scale(voice)


def _scale(voice: Voice) -> float:
    """How the trials' leads over their nearest rivals compare with the same, as predicted."""
    counts = Counter(trial.word for trial in voice.trials if trial.left_out)
    words = [*dict(counts.most_common(_COMPARED))]
    ratios = [SCALE] * SCALE_TRIALS
    if len(words) > 1:
        predicted = _template_leads(voice, {word: ways_to_say(word) for word in words})
        np.fill_diagonal(predicted, np.inf)
        nearest = dict(zip(words, predicted.min(axis=1).tolist(), strict=True))
        columns = {word: voice.words.index(word) for word in words}
        for trial in voice.trials:
            if trial.left_out and nearest.get(trial.word, 0) > 0:
                rivals = [column for word, column in columns.items() if word != trial.word]
                lead = trial.costs[rivals].min() - trial.costs[columns[trial.word]]
                ratios.append(lead / max(trial.end - trial.start, 0.1) / nearest[trial.word])
    return max(float(np.median(ratios)), 0.0)


def _template_leads(voice: Voice, ways: Lexicon, progress: Progress | None = None) -> Leads:
    """Each word's first template is heard as if it were a take, and matched against all."""
    templates = _built(word_templates(voice, ways), voice.space)
    layout = templates.layout
    place = {word: index for index, word in enumerate(ways)}
    known = [place[word] for word in layout.words]
    leads = np.full((len(ways), len(ways)), np.nan)
    streams = _streams(templates.rows, voice.space)
    for first in range(0, len(known), _AT_ONCE):
        if progress:
            progress(first / len(known))
        said = [layout.frames(k) for k in layout.first_template[:-1][first : first + _AT_ONCE]]
        for word, cost in enumerate(_take_costs(streams, said), first):
            spoken = cost[np.arange(0, len(cost), LENGTH).astype(int).clip(max=len(cost) - 1)]
            costs = word_costs(spoken, np.full(len(spoken), NEVER / 1e6, np.float32), layout)
            leads[known[word], known] = (costs - costs[word]) / (len(spoken) * FRAME_SECONDS)
    return leads


def _built(templates: Templates, space: Space) -> Templates:
    """A recorded template stays only where its word has no other."""
    words = {word: templates.of(index) for index, word in enumerate(templates.layout.words)}
    built = {word: [t for t in own if not t[1].source] or own for word, own in words.items()}
    return join_templates(built, space.width)


def _streams(rows: Floats, space: Space) -> list[Floats]:
    """The spectra and the encoder's features, whose costs add up."""
    both = space.whitened(rows, np.zeros_like(space.noise)), rows[:, FEATURES:]
    return [np.ascontiguousarray(stream) for stream in both if stream.shape[1]]


def _take_costs(streams: Sequence[Floats], said: Sequence[slice]) -> list[Floats]:
    """A real take strays from its template by 1 in each dimension, which one more stands for."""
    total: Floats = np.zeros((1, 1), np.float32)
    for centres in streams:
        points = np.concatenate([centres[frames] for frames in said])
        stray = np.sqrt(centres.shape[1], dtype=np.float32)
        widened = np.pad(points, ((0, 0), (0, 1)), constant_values=stray)
        total = total + student_costs(widened, np.pad(centres, ((0, 0), (0, 1))))
    return np.split(total, np.cumsum([frames.stop - frames.start for frames in said])[:-1])
