"""How far each of a speaker's words stays ahead of its rivals, and how often it will not.

A few dozen takes seldom hold an error to count. Their margins say how near they came to one.
Where a word or its rival was never recorded, the lead is predicted from their templates.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from phrasebooks.text import fold
from recognizer.search.distances import usual_cost
from recognizer.templates.voice import Trial, Voice

Floats = NDArray[np.float64]

# What is assumed until the takes say otherwise, and how many takes each assumption is worth.
SPREAD, SPREAD_TAKES = 0.3, 4  # of margins from take to take, as a share of the typical margin
CONNECTED, CONNECTED_WORDS = 0.9, 2  # the share of a margin that survives in connected speech
OWN_TEMPLATE = 0.5  # the share that survives when the take has met its own template
BUILT = 0.8  # the share that survives when the word has no template but a built one
# The typical lead of a voice with no trials, a guest's, in a frame's usual costs.
UNTRIED_LEAD = 5.0


class Margins:
    """Words are numbered as in `words`, which may hold some that were never recorded."""

    def __init__(
        self, voice: Voice, words: Sequence[str], connected: bool, predicted: Floats | None = None
    ) -> None:
        """Without the leads `predicted` by `predict_leads`, only recorded words are known."""
        place = {fold(word): index for index, word in enumerate(voice.words)}
        columns = np.array([place.get(fold(word), -1) for word in words])
        self.recorded = columns >= 0
        self.known = self.recorded if predicted is None else np.isfinite(predicted.diagonal())
        self.built = self.known & ~self.recorded
        in_phrase = {take for take, n in Counter(t.take for t in voice.trials).items() if n > 1}
        trials = defaultdict(list)
        for trial in voice.trials:
            trials[place[fold(trial.word)]].append(trial)
        self.takes = np.array([len({trial.take for trial in trials[c]}) for c in columns])
        self._joined = [np.array([t.take in in_phrase for t in trials[c]], bool) for c in columns]
        self._leads = [_leads(trials[column], column, columns) for column in columns]
        share = self._connected_share()
        for word, joined in enumerate(self._joined):
            # Takes of the other kind say little, and are used only when these are too few.
            if (fitting := joined == connected).sum() >= 2:
                self._leads[word], self._joined[word] = self._leads[word][fitting], joined[fitting]
        nearest = [leads.min(axis=1) for leads in self._leads if len(leads)]
        nearest = [margins for margins in nearest if np.isfinite(margins).all()]
        if predicted is not None:
            predicted = np.where(np.eye(len(words)) + np.isnan(predicted), np.inf, predicted)
        seen = np.concatenate(nearest) if nearest else _nearest_of(predicted)
        self._typical = abs(float(np.median(seen)))
        self._variance = _pooled(nearest, (SPREAD * self._typical) ** 2)
        if connected:
            self._shrink_isolated(share)
        if predicted is not None:
            self._add_predicted(predicted)

    def only_alone(self, word: int) -> bool:
        """Recorded, but never inside a phrase."""
        return bool(self.recorded[word] and not self._joined[word].any())

    def chance_right(self, word: int, rivals: NDArray[np.intp]) -> float:
        """That a new take of the word is ahead of all these rivals."""
        if not self.known[word]:
            return 0.0
        leads = self._leads[word][:, rivals]
        if not self.known[rivals[rivals != word]].any():
            return 1.0
        margins = leads.min(axis=1) if len(leads) else np.array([OWN_TEMPLATE * self._typical])
        return float(_ahead(margins.mean() / self._spread(word, margins)))

    def confusions(self) -> Floats:
        """(said, heard): a word's errors are shared out by how near each rival comes."""
        words = np.arange(len(self.recorded))
        matrix = np.zeros((len(words), len(words)))
        for word, leads in enumerate(self._leads):
            right = self.chance_right(word, words)
            rivals = self.known & (words != word)
            near = np.ones(rivals.sum())
            if len(leads) and rivals.any():
                near = _ahead(
                    -leads[:, rivals].mean(axis=0) / self._spread(word, leads.min(axis=1))
                )
            near += 1e-12
            matrix[word, rivals] = (1 - right) * near / near.sum()
            matrix[word, word] = right
        return matrix

    def _add_predicted(self, predicted: Floats) -> None:
        """A built word gets one predicted take. A real take keeps its luck against built rivals."""
        for word, leads in enumerate(self._leads):
            if self.built[word]:
                self._leads[word] = BUILT * predicted[word][None]
            elif len(leads):
                nearest = np.nan_to_num(leads.min(axis=1, keepdims=True), posinf=0)
                leads[:, self.built] = predicted[word, self.built] + nearest - nearest.mean()

    def _spread(self, word: int, margins: Floats) -> float:
        """Of the next take about the mean of these, which is itself unsure when they are few."""
        variance = _pooled([margins], self._variance) * (1 + 1 / len(margins))
        if self.built[word]:  # a log likelihood ratio's variance is in step with its mean
            variance = (
                self._variance * float(margins.clip(0, None).mean()) / max(self._typical, 1e-9)
            )
        return max(float(np.sqrt(variance)), 1e-9)

    def _shrink_isolated(self, share: float) -> None:
        """Words run together keep only this share of their mean lead, and vary just as much."""
        for leads, joined in zip(self._leads, self._joined, strict=True):
            if not joined.all():
                mean = np.nan_to_num(leads[~joined].mean(axis=0), posinf=0)
                leads[~joined] -= (1 - share) * np.maximum(mean, 0)

    def _connected_share(self) -> float:
        shares = [CONNECTED] * CONNECTED_WORDS
        for leads, joined in zip(self._leads, self._joined, strict=True):
            if joined.any() and not joined.all():
                nearest = leads.min(axis=1)
                if 0 < (alone := nearest[~joined].mean()) < np.inf:
                    shares.append(nearest[joined].mean() / alone)
        return float(np.clip(np.median(shares), 0.1, 1))


def typical_lead(voice: Voice) -> float:
    """By how much cost a word of this speaker usually beats its nearest rival."""
    leads = [
        np.diff(np.sort(trial.costs)[:2])[0] * (1 if trial.left_out else OWN_TEMPLATE)
        for trial in voice.trials
        if len(trial.costs) > 1
    ]
    return max(float(np.median(leads)), 1.0) if leads else UNTRIED_LEAD * usual_cost(voice.space)


def _leads(trials: list[Trial], own: int, columns: NDArray[np.intp]) -> Floats:
    """(trials, words): the lead over each word, a second. Infinite over what is no rival."""
    trials_leads = [
        (trial.costs[columns] - trial.costs[own])
        * (1 if trial.left_out else OWN_TEMPLATE)
        / max(trial.end - trial.start, 0.1)
        for trial in trials
    ]
    leads = np.array(trials_leads, float).reshape(len(trials), len(columns))
    leads[:, (columns == own) | (columns < 0)] = np.inf
    return leads


def _nearest_of(predicted: Floats | None) -> Floats:
    """Each word's lead over its nearest rival; some lead in any case."""
    nearest = np.ones(0) if predicted is None else predicted.min(axis=1)
    nearest = nearest[np.isfinite(nearest) & (nearest > 0)]
    return nearest if len(nearest) else np.ones(1)


def _pooled(groups: Sequence[Floats], assumed: float) -> float:
    """The variance within the groups, drawn towards an assumed one."""
    squares = sum(float(((group - group.mean()) ** 2).sum()) for group in groups)
    freedom = sum(len(group) - 1 for group in groups)
    return (squares + SPREAD_TAKES * assumed) / (freedom + SPREAD_TAKES)


def _ahead(deviations: Floats | float) -> Floats:
    """Student's distribution with 4 degrees of freedom and variance 1: odd takes are not rare."""
    x = deviations / np.sqrt(2 + np.square(deviations))
    return np.asarray(np.clip(0.5 + 0.75 * x - 0.25 * x**3, 0, 1))
