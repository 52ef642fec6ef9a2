"""What the rules are given, and what they find."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from phrasebooks import Message
from phrasebooks.instructions import Instruction
from training.airspace.sector import Runway
from training.results.records import Target, UnsafeKind
from training.traffic.plan import Exercise
from training.traffic.simulator import Track


@dataclass(frozen=True)
class Scene:
    """The traffic at one moment."""

    time: float
    exercise: Exercise
    targets: dict[str, Target]

    def runway_of(self, track: Track) -> Runway | None:
        return self.exercise.sector.runways.get(track.runway or "")

    def others(self, callsign: str) -> list[Target]:
        return [target for name, target in self.targets.items() if name != callsign]


@dataclass(frozen=True)
class Clearance:
    """What one transmission tells one aircraft. `target` is as it was before that."""

    target: Target
    instructions: Sequence[Instruction[Any]]

    @property
    def callsign(self) -> str:
        return self.target.track.callsign

    def of(self, *types: str) -> Instruction[Any] | None:
        """The last instruction of these types."""
        return next((told for told in reversed(self.instructions) if told.type in types), None)


@dataclass(frozen=True)
class Breach:
    """Something unsafe."""

    kind: UnsafeKind
    callsign: str
    text: Message  # what happened, and what to do instead
    other: str | None = None
