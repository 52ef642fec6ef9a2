import json
import signal
import subprocess
import sys

import numpy as np
import pytest

from app.audio.hands_free import PauseSplitter
from app.cli.listen import find_microphone
from phrasebooks.errors import InputError
from tests.app.anna import DESCEND, TURN
from tests.synthetic import say
from training.recordings.audio import RATE


def stream(*parts, noise=0.002):
    """Seconds of silence and of sound, by turns, in a room's hiss."""
    swell = lambda n: 0.3 * np.sin(np.arange(n) * 0.1) * np.sin(np.arange(n) * 5e-4)  # noqa: E731
    pieces = [swell(int(seconds * RATE)) * (at % 2) for at, seconds in enumerate(parts)]
    sound = np.concatenate(pieces)
    return (sound + np.random.default_rng(0).normal(0, noise, len(sound))).astype(np.float32)


def split(sound, warnings=None):
    splitter = PauseSplitter(0.8, lambda: warnings.append("too long"))
    chunks = np.array_split(sound, len(sound) // 700)
    return [len(found) / RATE for chunk in chunks for found in splitter.feed(chunk)]


@pytest.mark.parametrize("noise", [0, 0.002, 0.02])
def test_a_long_pause_ends_a_transmission_and_a_short_one_does_not(noise):
    lengths = split(stream(1, 1, 0.5, 1, 1.5, 2, 1.5, noise=noise))
    assert lengths == pytest.approx([2.5 + 0.6, 2 + 0.6], abs=0.2)


def test_a_click_and_a_quiet_room_are_no_transmission():
    sound = stream(20)
    sound[RATE : RATE + 50] = 0.9
    assert split(sound) == []


def test_speech_past_the_limit_is_dropped_whole():
    warnings = []
    assert split(stream(1, 63, 2, 1, 2), warnings) == pytest.approx([1.6], abs=0.2)
    assert warnings == ["too long"]


def test_a_microphone_is_found_by_part_of_its_name():
    names = {"a": "USB Headset", "b": "USB Camera"}
    assert find_microphone("headset", names) == "a"
    for vague in ("usb", "radio"):
        with pytest.raises(InputError, match="USB Headset; USB Camera"):
            find_microphone(vague, names)


def listen(book):
    command = [sys.executable, "-m", "app", "listen", "--speaker", "Anna", "--phrasebook", book]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def test_spoken_commands_come_out_as_json_lines(virtual_microphone, anna):
    gap = np.zeros(int(1.2 * RATE), np.float32)
    with listen("approach-en") as program:
        try:
            assert any("Listening" in line for line in program.stderr)
            virtual_microphone.play(np.concatenate([say(TURN, 7), gap, say(DESCEND, 8)]))
            first, second = (json.loads(program.stdout.readline()) for _ in range(2))
            program.send_signal(signal.SIGINT)
            assert program.wait(30) == 0
        finally:
            program.kill()
    assert first["status"] == "accepted" and tuple(first["words"]) == TURN
    assert second["commands"] == [
        {"callsign": "BAW121", "type": "DESCEND", "value": 80, "unit": "FL", "qualifier": None}
    ]


def test_without_a_microphone_it_says_so(sound_server, anna):
    with listen("approach-en") as program:
        output, errors = program.communicate(timeout=120)
    assert (program.returncode, output) == (1, "")
    assert "No microphone was found" in errors and "Traceback" not in errors
