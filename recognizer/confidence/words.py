"""The kernels behind the signs of each word. `spans` has each word's template, start and end."""

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.kernels import kernel
from recognizer.search.steps import accumulate, warp

WINDOW = 4  # frames: about one phone
_LONGEST_STUB, BREAK = 15, 3  # frames: a false start, and the pause after it


@kernel
def word_signs(cost: Floats, first: Ints, spans: Ints, frames: Floats, usual: float) -> Floats:
    """(words, the first seven signs). `cost` is (input frames, template frames).

    `frames` has for each input frame: the cost of the best phone and of the middling one, its
    loudness, and whether it lies inside the recording.
    """
    signs = np.zeros((len(spans), 7))
    for word in range(len(spans)):
        template, start, end = spans[word]
        own = cost[start:end, first[template] : first[template + 1]].copy()
        _fit(own, frames[start:end], usual, signs[word])
        if word + 1 < len(spans) and end - start <= _LONGEST_STUB:
            following, resumed, _ = spans[word + 1]
            if resumed - end >= BREAK:
                beginning = first[following] + (first[following + 1] - first[following]) * 3 // 4
                stub = accumulate(cost[start:end, first[following] : beginning].copy())[-1].min()
                gain = (accumulate(own)[-1, -1] - stub) / usual / (end - start)
                signs[word, 6] = min(max(gain + 0.05, 0.0), 0.3)
    return signs


@kernel
def _fit(cost: Floats, frames: Floats, usual: float, signs: Floats) -> None:
    """The signs that need no other word. `cost` is (its input frames, its template frames)."""
    path = warp(cost)
    dwell, stall = np.zeros(cost.shape[1]), np.zeros(cost.shape[1])
    loud = frames[:, 2].max() / 2
    for t in range(len(cost)):
        dwell[path[t]] += 1
        stall[path[t]] += frames[t, 2] > loud
    # Each template frame counts once, or a steady sound would hide on the one frame that it fits.
    behind, shares, weights = np.zeros(len(cost)), 1e-6, 0.0
    for t in range(len(cost)):
        best, middling, loudness, heard = frames[t]
        own, share = cost[t, path[t]] / usual, heard / dwell[path[t]]
        behind[t] = own - best / usual
        signs[0] += (own - 1) * share
        signs[1] += behind[t] * share
        signs[3] += (own - middling / usual) * loudness / dwell[path[t]]
        shares += share
        weights += loudness / dwell[path[t]]
    signs[:2] /= shares
    starts = range(max(len(behind) - WINDOW, 0) + 1)
    signs[2] = max([behind[t : t + WINDOW].sum() for t in starts]) / WINDOW
    signs[3] /= weights
    signs[4] = max(np.log(cost.shape[1] / len(cost)), 0.0)
    signs[5] = np.log(max(stall.max() / 2, 1.0))


@kernel
def restart_signs(level: Floats, spans: Ints, words: Ints) -> Floats:
    """(words, 3): the signs that a word which is said again after a pause was a false start."""
    firsts, lasts = np.empty(len(spans), np.int64), np.empty(len(spans), np.int64)
    for word in range(len(spans)):
        own = level[spans[word, 1] : spans[word, 2]]
        spoken = spans[word, 1] + np.flatnonzero(own >= own.max() / 30)  # within 15 dB
        firsts[word], lasts[word] = spoken[0], spoken[-1]
    gaps, lengths = firsts[1:] - lasts[:-1] - 1, lasts - firsts + 1
    signs = np.zeros((len(spans), 3))
    for word in range(len(gaps)):
        if gaps[word] < BREAK or words[word] != words[word + 1]:
            continue
        other_gaps, last = (gaps.sum() - gaps[word]) / max(len(gaps) - 1, 1), lasts[word]
        drop = np.log10(level[max(last - 1, 0)] / level[last + 1 : last + 3].min())
        signs[word, 0] = max(np.log(lengths[word + 1] / lengths[word]), 0.0)
        signs[word, 1] = min(max((gaps[word] - other_gaps) / 8, 0.0), 1.0)
        signs[word, 2] = min(max(drop - 1.5, 0.0), 1.5)
    return signs
