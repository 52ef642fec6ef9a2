"""A private PulseAudio daemon whose microphone hears whatever a test plays."""

import os
import subprocess
import time

import soundfile

from training.recordings.audio import RATE


class VirtualMicrophone:
    def __init__(self, folder):
        self.folder = folder
        self.server = f"unix:{folder}/pa.sock"
        self._environment = os.environ | {
            "HOME": str(folder),
            "XDG_CONFIG_HOME": str(folder),
            "XDG_RUNTIME_DIR": str(folder),
            "PULSE_SERVER": self.server,
        }
        self._environment.pop("PULSE_LATENCY_MSEC", None)
        self._daemon = None
        self._module = None
        self._players = []

    def start(self):
        socket = f"module-native-protocol-unix socket={self.folder}/pa.sock auth-anonymous=1"
        sink = "module-null-sink rate=48000 channels=1 format=s16le norewinds=1 sink_name="
        self._daemon = subprocess.Popen(
            [
                *("pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1"),
                *("--use-pid-file=no", "--disable-shm=yes"),
                *("-L", socket, "-L", sink + "feed", "-L", sink + "loudspeaker"),
            ],
            env=self._environment,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        deadline = time.monotonic() + 30
        while self._pactl("set-default-sink", "loudspeaker", check=False).returncode:
            assert self._daemon.poll() is None and time.monotonic() < deadline, "no PulseAudio"
            time.sleep(0.05)

    def stop(self):
        self.hush()
        self._daemon.terminate()
        self._daemon.wait()

    def plug(self):
        if self._module is None:
            # Qt does not list monitors, so the feed's monitor is remapped as a source.
            source = ("module-remap-source", "master=feed.monitor", "source_name=mic")
            self._module = self._pactl("load-module", *source).stdout.strip()
            self._pactl("set-default-source", "mic")

    def unplug(self):
        if self._module is not None:
            self._pactl("unload-module", self._module)
            self._module = None

    def play(self, samples):
        """Starts at once and runs in real time; wait until `playing` is false."""
        path = self.folder / f"{len(self._players)}.wav"
        soundfile.write(path, samples, RATE, subtype="PCM_16")
        command = ["paplay", "-d", "feed", "--latency-msec=500", str(path)]
        self._players.append(subprocess.Popen(command, env=self._environment))

    @property
    def playing(self):
        return any(player.poll() is None for player in self._players)

    def hush(self):
        for player in self._players:
            player.kill()
            player.wait()
        self._players.clear()

    def _pactl(self, *arguments, check=True):
        return subprocess.run(
            ["pactl", *arguments],
            env=self._environment,
            capture_output=True,
            text=True,
            check=check,
        )
