"""Play recordings through the system's default output."""

from typing import TYPE_CHECKING

import numpy as np
import soxr
from PySide6.QtCore import QBuffer, QIODevice, QObject, Qt, Signal

from training.recordings.audio import RATE, Samples

if TYPE_CHECKING:
    from PySide6.QtMultimedia import QAudioSink

TAIL = 0.3  # seconds of silence: a sink reports the end while its last buffer is still sounding


def has_output() -> bool:
    try:
        from PySide6.QtMultimedia import QMediaDevices
    except ImportError:
        return False
    return not QMediaDevices.defaultAudioOutput().isNull()


class Player(QObject):
    """Plays one recording at a time; a new one replaces what is playing."""

    finished = Signal()  # played to the end, stopped, or could not be played
    failed = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._sink: QAudioSink | None = None

    @property
    def playing(self) -> bool:
        return self._sink is not None

    def play(self, samples: Samples) -> None:
        self.stop()
        if not self._start(samples):
            self.failed.emit(self.tr("No loudspeaker or headphones were found."))
            self.finished.emit()

    def stop(self) -> None:
        sink, self._sink = self._sink, None
        if sink is not None:
            sink.reset()
            sink.deleteLater()
            self.finished.emit()

    def _start(self, samples: Samples) -> bool:
        if not has_output():
            return False
        from PySide6.QtMultimedia import QAudioFormat, QAudioSink, QMediaDevices

        device = QMediaDevices.defaultAudioOutput()
        form = device.preferredFormat()
        form.setSampleFormat(QAudioFormat.SampleFormat.Float)
        mono = soxr.resample(np.pad(samples, (0, int(TAIL * RATE))), RATE, form.sampleRate())
        self._sink = QAudioSink(device, form, self)
        buffer = QBuffer(self._sink)
        buffer.setData(np.repeat(mono.astype(np.float32), form.channelCount()).tobytes())
        buffer.open(QIODevice.OpenModeFlag.ReadOnly)
        self._sink.stateChanged.connect(self._state_changed, Qt.ConnectionType.QueuedConnection)
        self._sink.start(buffer)
        return True

    def _state_changed(self) -> None:
        if self._sink is not None and self._sink.state().name in ("IdleState", "StoppedState"):
            self.stop()
