"""Runs in a process of its own: BlueSky's state is global, and its failures must not be ours.

Each line of input is JSON with "lines" to obey and "seconds" to fly. Each gets a line of JSON with
the "aircraft" and BlueSky's "complaints", or an "error". It ends when its input does.
"""

import json
import math
import os
import re
import sys
import tempfile
from importlib.resources import files
from pathlib import Path
from typing import Any

FOOT = 0.3048  # metres
KNOT = 1852 / 3600  # metres a second
SETTINGS = "\nenabled_plugins = []\n"


class Simulation:
    def __init__(self) -> None:
        import bluesky

        self._bluesky = bluesky
        self._complaints: list[str] = []
        # A new folder each time, so that no settings, plugins or pickled caches are ever read.
        with tempfile.TemporaryDirectory(prefix="atc-trainer-bluesky-") as folder:
            defaults = (files("bluesky") / "resources/default.cfg").read_text(encoding="utf-8")
            Path(folder, "settings.cfg").write_text(defaults + SETTINGS, encoding="utf-8")
            # Detached, it opens no socket. Its server would listen on every interface.
            bluesky.init(mode="sim", detached=True, workdir=folder)
        bluesky.sim.step()  # the commands that it gives itself at the start
        bluesky.net.send = self._hear
        bluesky.sim.op()

    def answer(self, lines: list[str], seconds: float) -> dict[str, object]:
        from bluesky.stack import simstack, stack

        complaints = []
        for line in lines:
            if defined := re.match("DEFWPT ([^,]+),[^,]+,", line):
                self._hide_namesakes(defined[1])
            stack(line, sender_id=b"trainer")
            simstack.process()
            complaints += [f"{line}: {text}" for text in self._complaints]
            self._complaints.clear()
        sim = self._bluesky.sim
        for _ in range(round(seconds / sim.simdt)):
            sim.step()
        complaints += self._complaints
        self._complaints.clear()
        aircraft = [self._state(index) for index in range(self._bluesky.traf.ntraf)]
        return {"aircraft": [each for each in aircraft if each], "complaints": complaints}

    def _hide_namesakes(self, name: str) -> None:
        """BlueSky takes the nearest place of a name, and the real world has eight TANGOs."""
        for names in (self._bluesky.navdb.wpid, self._bluesky.navdb.aptid):
            while name in names:
                names[names.index(name)] = ""

    def _hear(self, topic: object, data: Any = "", to_group: object = b"") -> None:
        if topic == "ECHO" and data["flags"]:
            self._complaints.append(" ".join(data["text"].split("Usage:")[0].split()))

    def _state(self, index: int) -> dict[str, object] | None:
        """In feet, knots and feet a minute; None if BlueSky has lost track of where it is."""
        traffic = self._bluesky.traf
        route = traffic.ap.route[index]
        numbers = {
            "latitude": traffic.lat[index],
            "longitude": traffic.lon[index],
            "altitude": traffic.alt[index] / FOOT,
            "heading": traffic.hdg[index],
            "course": traffic.trk[index],
            "speed": traffic.cas[index] / KNOT,
            "ground_speed": traffic.gs[index] / KNOT,
            "climb_rate": traffic.vs[index] / FOOT * 60,
            "selected_altitude": traffic.selalt[index] / FOOT,
            "selected_heading": traffic.ap.trk[index],
            # Below 2 it is a Mach number, both here and in the SPD command.
            "selected_speed": (speed := traffic.selspd[index]) / (KNOT if speed > 2 else 1),
        }
        if not all(map(math.isfinite, numbers.values())):
            return None
        return {
            **{name: float(number) for name, number in numbers.items()},
            "callsign": traffic.id[index],
            "type": traffic.type[index],
            "flies_as": str(traffic.perf.actype[index]),
            "navigating": bool(traffic.swlnav[index]),
            "route": list(route.wpname),
            "next_fix": max(0, int(route.iactwp)),
        }


def main() -> None:
    # BlueSky prints freely, so our answers get standard output to themselves.
    answers = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    try:
        simulator = Simulation()
        for request in sys.stdin:
            print(json.dumps(simulator.answer(**json.loads(request))), file=answers, flush=True)
    except Exception as error:
        print(json.dumps({"error": f"{type(error).__name__}: {error}"}), file=answers, flush=True)


if __name__ == "__main__":
    main()
