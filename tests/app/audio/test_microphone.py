from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.audio import microphone as microphone_module
from app.audio.pcm import FORMATS, Converter
from training.recordings.audio import RATE


def tone(seconds, rate=RATE):
    return (0.5 * np.sin(2 * np.pi * 440 * np.arange(int(seconds * rate)) / rate)).astype("f4")


def pitch(samples):
    return np.abs(np.fft.rfft(samples)).argmax() * RATE / len(samples)


@pytest.mark.parametrize("sample_format", FORMATS)
@pytest.mark.parametrize(
    ("rate", "gains"), [(16000, [1]), (8000, [1]), (44100, [0, 1]), (48000, [1, -1])]
)
def test_any_device_format_gives_the_same_sound(sample_format, rate, gains):
    kind, silence, scale = FORMATS[sample_format]
    data = (np.outer(tone(1, rate), gains) * scale + silence).astype(kind).tobytes()
    samples = Converter(sample_format, rate, len(gains)).convert(data)
    assert samples.dtype == np.float32
    assert len(samples) == pytest.approx(RATE, rel=0.12)  # the resampler holds back a little
    assert pitch(samples) == pytest.approx(440, abs=2)
    assert samples.std() == pytest.approx(0.5 / np.sqrt(2), rel=0.02)


@given(st.lists(st.integers(0, 3200), max_size=8))
def test_the_stream_may_be_cut_inside_a_frame(cuts):
    data = tone(0.05).tobytes()
    converter = Converter("Float", RATE, 1)
    edges = [0, *sorted(cuts), len(data)]
    pieces = [converter.convert(data[a:b]) for a, b in pairwise(edges)]
    assert np.concatenate(pieces).tobytes() == data


def test_captures_what_is_played_and_loses_none(virtual_microphone, workspace, wait):
    chunks = []
    workspace.microphone.chunk.connect(chunks.append)
    workspace.microphone.acquire("test")
    wait(lambda: workspace.microphone.live)
    virtual_microphone.play(np.concatenate([tone(0.6), np.full(RATE // 4, 0.9)]))
    wait(lambda: chunks[-1].min() > 0.8)
    heard = np.concatenate(chunks)
    heard = heard[np.argmax(heard > 0.1) : np.argmax(heard > 0.8)]
    assert len(heard) == pytest.approx(0.6 * RATE, abs=20)
    assert pitch(heard) == pytest.approx(440, abs=2)
    workspace.microphone.release("test")
    assert not workspace.microphone.live


def test_no_microphone_is_a_message(workspace, wait):
    workspace.microphone.acquire("test")
    wait(lambda: workspace.microphone.problem)
    assert "Plug" in workspace.microphone.problem
    assert not workspace.microphone.live


def test_an_unplugged_microphone_is_reported_and_reopens(virtual_microphone, workspace, wait):
    microphone = workspace.microphone
    microphone.acquire("test")
    wait(lambda: microphone.live)
    virtual_microphone.unplug()
    wait(lambda: microphone.problem)
    assert "unplugged" in microphone.problem
    assert not microphone.live
    virtual_microphone.plug()
    wait(lambda: microphone.live)
    assert not microphone.problem


def test_another_device_never_stands_in_for_the_chosen_one(virtual_microphone, workspace, wait):
    workspace.choose(microphone="headset")
    workspace.microphone.acquire("test")
    wait(lambda: "not connected" in workspace.microphone.problem)
    workspace.choose(microphone="mic")
    wait(lambda: workspace.microphone.live)


def test_a_device_that_sends_nothing_is_reported(virtual_microphone, workspace, wait, monkeypatch):
    monkeypatch.setattr(microphone_module, "PATIENCE", 1)
    workspace.microphone._watchdog.setInterval(20)
    monkeypatch.setattr(Converter, "convert", lambda self, data: np.zeros(0, np.float32))
    workspace.microphone.acquire("test")
    wait(lambda: "stopped sending" in workspace.microphone.problem)


def test_the_player_plays_to_the_end(virtual_microphone, workspace, qtbot):
    with qtbot.waitSignal(workspace.player.finished, timeout=30_000):
        workspace.player.play(tone(0.1))
        assert workspace.player.playing
    assert not workspace.player.playing
