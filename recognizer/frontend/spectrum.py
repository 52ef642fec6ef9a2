"""Samples to power in mel bands, and the level and noise that can be read off it."""

from functools import cache

import numpy as np

from recognizer.arrays import HOP, RATE, Floats, Mask

BANDS = 32
_WINDOW = 512
_LOWEST, _HIGHEST = 60, 7600  # Hz
_PRE_EMPHASIS = 0.8
_VOICED = slice(2, BANDS * 3 // 4)  # the bands that every microphone passes
_TINY = 1e-12
_QUIETEST_SHARE = 0.05


def band_power(samples: Floats) -> Floats:
    """(frames, BANDS). Frame t is centred on the middle of samples t·HOP to (t+1)·HOP."""
    samples = np.asarray(samples, np.float32)
    if not np.isfinite(samples).all():
        samples = np.nan_to_num(samples, posinf=0, neginf=0)
    if len(samples) < HOP:
        samples = np.pad(samples, (0, HOP - len(samples)))
    margin = (_WINDOW - HOP) // 2
    padded = np.pad(samples - samples.mean(), margin, "reflect")
    windows = np.lib.stride_tricks.sliding_window_view(padded, _WINDOW)[::HOP]
    parts = np.fft.rfft(windows * _taper()).view(np.float32)
    return np.square(parts, out=parts) @ _bands() + np.float32(_TINY)


def energy(power: Floats) -> Floats:
    voiced = power[:, _VOICED]
    return voiced @ np.full(voiced.shape[1], 1 / voiced.shape[1], power.dtype)


def plain_energy(power: Floats) -> Floats:
    """As the microphone gave it, in all bands and with no pre-emphasis."""
    return power @ _de_emphasis()


def speech_level(power: Floats) -> float:
    """The typical energy of the loud frames. Pauses hardly count, however long."""
    frames = energy(power)
    weights = np.sqrt(frames)
    return float(np.exp(weights @ np.log(frames) / weights.sum()))


def dead_frames(power: Floats) -> Mask:
    """Digital silence, as from padding or a noise gate. It says nothing about the room."""
    frames = energy(power)
    return frames < frames.max() * 1e-8


def noise_floor(power: Floats) -> Floats:
    """The background in each band. A tightly cropped word has none, so this errs low."""
    alive = power[~dead_frames(power)]
    smooth = smoothed(alive)
    loudness = np.log(smooth + 1e-4).mean(axis=1)
    count = min(len(alive), max(3, int(len(alive) * _QUIETEST_SHARE)))
    quietest = np.argpartition(loudness, count - 1)[:count]
    low = np.sort(smooth, axis=0)[int(len(alive) * _QUIETEST_SHARE)]
    return np.minimum(np.minimum(alive[quietest].mean(axis=0), 2 * low), 0.3 * alive.max(axis=0))


def passed_bands(power: Floats) -> int:
    """How many bands hold anything, of power at level 1. A low sampling rate empties the top."""
    mean = power.mean(axis=0)
    if mean[-1] > 3e-4:
        return BANDS
    return int(np.flatnonzero(mean > 1e-3).max(initial=BANDS // 2))


def smoothed(frames: Floats) -> Floats:
    """Each frame averaged with its two neighbours."""
    padded = np.concatenate([frames[:1], frames, frames[-1:]])
    return (padded[:-2] + frames + padded[2:]) / 3


@cache
def _taper() -> Floats:
    return np.hanning(_WINDOW).astype(np.float32)


def mel_triangles() -> tuple[Floats, Floats]:
    """The frequency of each bin, and its weight in each band, (bins, BANDS)."""
    mels = np.linspace(np.log1p(_LOWEST / 700), np.log1p(_HIGHEST / 700), BANDS + 2)
    edges = 700 * np.expm1(mels)
    hertz = np.fft.rfftfreq(_WINDOW, 1 / RATE)
    return hertz, np.array([np.interp(hertz, edges[k : k + 3], [0, 1, 0]) for k in range(BANDS)]).T


@cache
def _de_emphasis() -> Floats:
    return (2 * mel_triangles()[1].sum(axis=0) / _bands().sum(axis=0)).astype(np.float32)


@cache
def _bands() -> Floats:
    """With pre-emphasis, and a row each for a bin's real and imaginary part."""
    hertz, triangles = mel_triangles()
    emphasis = np.abs(1 - _PRE_EMPHASIS * np.exp(-2j * np.pi * hertz / RATE)) ** 2
    return np.repeat(triangles * emphasis[:, None], 2, axis=0).astype(np.float32)
