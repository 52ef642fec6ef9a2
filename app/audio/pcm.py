"""Between a device's bytes and the recognizer's samples."""

import numpy as np
import soxr

from training.recordings.audio import RATE, Samples

# By the names of QAudioFormat.SampleFormat: type, the value of silence, full scale.
FORMATS: dict[str, tuple[np.dtype, float, float]] = {
    "UInt8": (np.dtype(np.uint8), 128.0, 128.0),
    "Int16": (np.dtype(np.int16), 0.0, 32768.0),
    "Int32": (np.dtype(np.int32), 0.0, 2147483648.0),
    "Float": (np.dtype(np.float32), 0.0, 1.0),
}


class Converter:
    """Turns a stream of interleaved frames, cut anywhere, into mono samples at `RATE`."""

    def __init__(self, sample_format: str, rate: int, channels: int) -> None:
        self._type, self._silence, self._scale = FORMATS[sample_format]
        self._channels = channels
        self._energy = np.zeros(channels)
        self._channel = 0
        self._rest = b""
        self._resampler = soxr.ResampleStream(rate, RATE, 1) if rate != RATE else None

    def convert(self, data: bytes) -> Samples:
        data = self._rest + data
        whole = len(data) - len(data) % (self._type.itemsize * self._channels)
        self._rest = data[whole:]
        frames = np.frombuffer(data[:whole], self._type).reshape(-1, self._channels)
        if not len(frames):
            return np.zeros(0, np.float32)
        mono = self._loudest((frames.astype(np.float32) - self._silence) / self._scale)
        return mono if self._resampler is None else self._resampler.resample_chunk(mono)

    def _loudest(self, frames: Samples) -> Samples:
        """A headset may be wired to one channel, or to both in opposite phase: never average."""
        self._energy = 0.99 * self._energy + frames.var(axis=0) * len(frames)
        if self._energy.max() > 4 * self._energy[self._channel]:
            self._channel = int(self._energy.argmax())
        return np.ascontiguousarray(frames[:, self._channel])
