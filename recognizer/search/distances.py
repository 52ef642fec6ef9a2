"""What it costs to match each input frame with each template frame."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.frontend.features import FEATURES, FLOOR, features, flat
from recognizer.frontend.sound import Sound
from recognizer.frontend.spectrum import BANDS, energy
from recognizer.templates.bank import Layout, Space

MASKING = 1.5  # the noise is topped up by this much, which steadies it
_NEGLIGIBLE = 3.0  # up to 6 dB more noise than at enrollment, the templates serve as they are
_DROWNED = 1e4  # noise that covers a band entirely
# In usual costs: a frame of a word that was not recorded, and a frame of pause as loud as speech.
_UNHEARD, _LOUD_PAUSE = 0.3, 0.3
_LOUD_RANGE = 1.5  # in tens of decibels; a pause so far under the speech costs nothing more
_TAILS = 40.0  # degrees of freedom of Student's t: one odd frame must not decide a word
_FRAMES_PER_FACT = 4  # neighbouring frames are not independent evidence of the microphone
_ENCODED_PRIOR = 50  # frames that it takes to believe half of a drift in the encoder's features


@dataclass(frozen=True)
class Channel:
    """How this recording's microphone and room differ from those of the enrollment."""

    gain: Floats  # (BANDS,), as a natural logarithm
    offset: Floats | float = 0.0  # of the encoder's features


SAME_CHANNEL = Channel(np.zeros(BANDS, np.float32))


@dataclass(frozen=True)
class Observation:
    """A recording in a speaker's space, with its channel taken out."""

    space: Space
    sound: Sound
    channel: Channel
    inputs: Floats  # (frames, BANDS): the log power, as it is compared
    points: Floats  # (frames, dimensions): the spectra, whitened
    encoded: Floats  # (frames, dimensions)
    added: Floats  # (BANDS,): the noise that the templates lack


@dataclass(frozen=True)
class Distances:
    """Costs are negative log likelihoods, but for a constant."""

    layout: Layout
    cost: Floats  # (input frames, template frames)
    pause: Floats  # (input frames,)
    inputs: Floats  # (input frames, bands), for plots
    spectra: Floats  # (template frames, bands), likewise
    usual: float = 1.0  # the cost of a frame that differs as much as the speaker's takes do
    added: Floats | float = 0.0  # the noise that was added to `spectra`, as power


def observe(space: Space, sound: Sound, channel: Channel = SAME_CHANNEL) -> Observation:
    # The channel is taken out of the input. Then it and the templates are both raised to the
    # louder of their two backgrounds.
    undo = np.exp(-channel.gain)
    noise, own = sound.noise * undo, space.noise + FLOOR
    added = np.maximum(noise * MASKING - own, 0)
    if (added < _NEGLIGIBLE * own).all():
        added[:] = 0
    if sound.bands < space.bands:  # what the recording cannot hold is no evidence
        added[sound.bands :] = _DROWNED
    inputs = features(sound.hops * undo + np.maximum(own + added - noise, 0))
    encoded: Floats = np.empty((len(inputs), 0), np.float32)
    if space.encoded and sound.encoded is not None:
        encoded = sound.encoded @ space.projection - channel.offset
    points = flat(inputs) @ space.whitening
    return Observation(space, sound, channel, inputs[:, 0], points, encoded, added)


def costs(heard: Observation, rows: Floats, centres: Floats | None = None) -> Floats:
    """(input frames, rows)"""
    if not heard.points.size:
        cost = student_costs(heard.encoded, rows[:, FEATURES:])
    else:
        if centres is None or heard.added.any():
            centres = heard.space.whitened(rows, heard.added)
        cost = student_costs(heard.points, centres)
        if heard.encoded.size:
            cost += student_costs(heard.encoded, rows[:, FEATURES:])
    recorded = heard.sound.recorded
    cost[: recorded.start] = cost[recorded.stop :] = _UNHEARD * usual_cost(heard.space)
    return cost


def pause_costs(heard: Observation) -> Floats:
    """Of each input frame, as the kind of pause that it is nearest to."""
    pause = np.zeros(len(heard.inputs), np.float32)
    if heard.points.size:
        pause += student_costs(heard.points, heard.space.pause_centres(heard.added)).min(axis=1)
    if heard.encoded.size:
        pause += student_costs(heard.encoded, _encoded_pauses(heard)).min(axis=1)
    sound = heard.sound
    above = np.maximum(sound.energy - 2 * energy(sound.noise[None]), 1e-6)
    pause += (
        _LOUD_PAUSE * usual_cost(heard.space) * np.clip(1 + np.log10(above) / _LOUD_RANGE, 0, 1)
    )
    pause[: sound.recorded.start] = pause[sound.recorded.stop :] = 0
    return pause


def usual_cost(space: Space) -> float:
    sizes = (space.whitening.shape[1], space.projection.shape[1])
    return float(sum((_TAILS + size) / 2 * np.log1p(size / _TAILS) for size in sizes))


def fit_channel(heard: Observation, rows: Floats, path: Ints) -> Channel:
    """One step from the channel that was assumed. `path` has each frame's row, or -1."""
    spoken = np.flatnonzero(path[heard.sound.recorded] >= 0) + heard.sound.recorded.start
    matched, channel = rows[path[spoken]], heard.channel
    gain = fit_gain(heard.inputs[spoken], matched[:, :BANDS], heard.added, channel.gain)
    if not heard.encoded.size:
        return Channel(gain)
    drift = (heard.encoded[spoken] + channel.offset - matched[:, FEATURES:]).sum(axis=0)
    return Channel(gain, drift / (len(spoken) + _ENCODED_PRIOR))


def fit_gain(inputs: Floats, expected: Floats, added: Floats, gain: Floats) -> Floats:
    """One Gauss-Newton step from `gain`, given log powers as heard and as `expected` in quiet."""
    speech = np.exp(expected)
    total = speech + added
    share = speech / total
    evidence = np.diag((share * share).sum(axis=0) / _FRAMES_PER_FACT)
    pull = (share * (inputs - np.log(total))).sum(axis=0) / _FRAMES_PER_FACT - _smoothness() @ gain
    return (gain + np.linalg.solve(evidence + _smoothness(), pull)).astype(np.float32)


def squared_distances(points: Floats, centres: Floats, scale: float = 1, plus: float = 0) -> Floats:
    """scale·|point - centre|² + plus for each pair."""
    width = points.shape[1]
    left, right = (np.ones((len(side), width + 2), np.float32) for side in (points, centres))
    # Two more columns carry the squares, so that one matrix product does it all.
    np.multiply(points, -2 * scale, out=left[:, :width])
    left[:, width] = np.einsum("ij,ij->i", points, points) * scale + plus
    right[:, :width] = centres
    right[:, width + 1] = np.einsum("ij,ij->i", centres, centres) * scale
    return left @ right.T


def student_costs(points: Floats, centres: Floats) -> Floats:
    cost = squared_distances(points, centres, 1 / _TAILS, 1)
    np.log(cost, out=cost)
    cost *= (_TAILS + points.shape[1]) / 2
    return cost


def _encoded_pauses(heard: Observation) -> Floats:
    """The encoder hears each room differently, so this recording's own quiet is a pause too."""
    loudness = heard.sound.energy
    quiet = loudness <= min(float(np.sort(loudness)[len(loudness) * 3 // 10]), 0.1)
    pauses = heard.space.pauses[:, FEATURES:]
    if quiet.sum() >= 4:
        return np.vstack([pauses, heard.encoded[quiet].mean(axis=0)])
    return pauses if len(pauses) else heard.encoded[[loudness.argmin()]]


@cache
def _smoothness() -> Floats:
    """The inverse covariance of microphones: any gain, and a response that bends slowly."""
    apart = np.subtract.outer(np.arange(BANDS), np.arange(BANDS)) / (BANDS / 8)
    return np.linalg.inv(0.5 + np.exp(-0.5 * apart**2) + 0.02 * np.eye(BANDS))
