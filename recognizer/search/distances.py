"""What it costs to match each input frame with each template frame."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from recognizer.arrays import Floats, Ints
from recognizer.frontend.features import FLOOR, features, flat
from recognizer.frontend.sound import Sound
from recognizer.frontend.spectrum import BANDS, energy
from recognizer.search.loop import free_loop
from recognizer.templates.bank import Encoded, Layout, Templates

MASKING = 1.5  # the noise is topped up by this much, which steadies it
_NEGLIGIBLE = 3.0  # up to 6 dB more noise than at enrollment, the templates serve as they are
_DROWNED = 1e4  # noise that covers a band entirely
_TAILS = 40.0  # degrees of freedom of Student's t: one odd frame must not decide a word
_FRAMES_PER_FACT = 8  # neighbouring frames are not independent evidence of the microphone
_ENCODED_PRIOR = 100  # frames
_SHORT = 100  # frames; so little speech has none to spare


@dataclass(frozen=True)
class Distances:
    """Costs are negative log likelihoods, but for a constant."""

    layout: Layout
    cost: Floats  # (input frames, template frames)
    pause: Floats  # (input frames,)
    inputs: Floats  # (input frames, STREAMS, BANDS), as they were compared
    spectra: Floats  # (template frames, STREAMS, BANDS), likewise
    speech_share: Floats  # (template frames, BANDS): what the noise does not cover
    usual: float = 1.0  # the cost of a frame that differs as much as the speaker's takes do


@dataclass(frozen=True)
class Channel:
    """How this recording's microphone and room differ from those of the enrollment."""

    gain: Floats  # (BANDS,), as a natural logarithm
    offset: Floats | float = 0.0  # of the encoder's features


SAME_CHANNEL = Channel(np.zeros(BANDS, np.float32))


def adapted_distances(templates: Templates, sound: Sound) -> Distances:
    """Match roughly with no grammar, learn the channel from what was matched, and match again."""
    coarse, stride = (templates.halved, 2) if len(sound.power) > _SHORT else (templates, 1)
    rough = distances(coarse, sound, SAME_CHANNEL, stride)
    path = free_loop(rough.cost, rough.pause, rough.layout).path
    return distances(
        templates, sound, fit_channel(coarse, sound, rough, path, SAME_CHANNEL, stride)
    )


def distances(templates: Templates, sound: Sound, channel: Channel, stride: int = 1) -> Distances:
    """Of every `stride`-th input frame."""
    # The channel is taken out of the input. Then it and the templates are both raised to the
    # louder of their two backgrounds.
    undo = np.exp(-channel.gain)
    noise, own = sound.noise * undo, templates.noise + FLOOR
    added = np.maximum(noise * MASKING - own, 0)
    if (added < _NEGLIGIBLE * own).all():
        added[:] = 0
    if sound.bands < templates.bands:  # what the recording cannot hold is no evidence
        added[sound.bands :] = _DROWNED
    heard = templates.in_noise(added)
    inputs = features(sound.power * undo + np.maximum(own + added - noise, 0), stride)
    points = flat(inputs) @ templates.whitening
    cost = _costs(points, heard.centres)
    pause = _costs(points, heard.pauses).min(axis=1)
    usual = _usual_cost(points)
    if templates.encoded and sound.encoded is not None:
        points = sound.encoded[::stride] @ templates.encoded.projection - channel.offset
        encoded_cost = _costs(points, templates.encoded.frames)
        cost += encoded_cost
        loudness = energy(sound.power[::stride])
        pause += _encoded_pause(templates.encoded, loudness, points, encoded_cost)
        usual += _usual_cost(points)
    return Distances(
        templates.layout, cost, pause, inputs, heard.spectra, heard.speech_share, usual
    )


def fit_channel(
    templates: Templates,
    sound: Sound,
    found: Distances,
    path: Ints,
    channel: Channel,
    stride: int = 1,
) -> Channel:
    """One Gauss-Newton step from `channel`. `path` has each frame's template frame, or -1."""
    spoken = np.flatnonzero(path >= 0)
    share = found.speech_share[path[spoken]]
    misfit = found.inputs[spoken, 0] - found.spectra[path[spoken], 0]
    weight = stride / _FRAMES_PER_FACT
    evidence = np.diag((share * share).sum(axis=0) * weight)
    pull = (share * misfit).sum(axis=0) * weight - _smoothness() @ channel.gain
    gain = (channel.gain + np.linalg.solve(evidence + _smoothness(), pull)).astype(np.float32)
    if not templates.encoded or sound.encoded is None:
        return Channel(gain)
    points = sound.encoded[spoken * stride] @ templates.encoded.projection
    drift = (points - templates.encoded.frames[path[spoken]]).sum(axis=0)
    return Channel(gain, drift / (len(spoken) + _ENCODED_PRIOR / stride))


def squared_distances(points: Floats, centres: Floats, scale: float = 1, plus: float = 0) -> Floats:
    """scale·|point - centre|² + plus for each pair, as one matrix product."""
    left = np.column_stack(
        [points, np.einsum("ij,ij->i", points, points), np.ones_like(points[:, 0])]
    )
    right = np.empty((len(centres), points.shape[1] + 2), points.dtype)
    np.multiply(centres, -2 * scale, out=right[:, :-2])
    right[:, -2] = scale
    right[:, -1] = np.einsum("ij,ij->i", centres, centres) * scale + plus
    return left @ right.T


def _costs(points: Floats, centres: Floats) -> Floats:
    cost = squared_distances(points, centres, 1 / _TAILS, 1)
    np.log(cost, out=cost)
    cost *= (_TAILS + points.shape[1]) / 2
    return cost


def _usual_cost(points: Floats) -> float:
    dimensions = points.shape[1]
    return float((_TAILS + dimensions) / 2 * np.log1p(dimensions / _TAILS))


def _encoded_pause(encoded: Encoded, loudness: Floats, points: Floats, word_cost: Floats) -> Floats:
    """The encoder hears each room differently, so this recording's own quiet is a pause too."""
    quiet = loudness <= min(float(np.percentile(loudness, 30)), 0.1)
    pauses = encoded.pauses
    if quiet.sum() >= 8:
        pauses = np.vstack([pauses, points[quiet].mean(axis=0)])
    return (_costs(points, pauses) if len(pauses) else word_cost).min(axis=1)


@cache
def _smoothness() -> Floats:
    """The inverse covariance of microphones: any gain, and a response that bends slowly."""
    apart = np.subtract.outer(np.arange(BANDS), np.arange(BANDS)) / (BANDS / 8)
    return np.linalg.inv(0.5 + np.exp(-0.5 * apart**2) + 0.02 * np.eye(BANDS))
