"""What a phrase means to an aircraft."""

from dataclasses import asdict, dataclass


@dataclass(frozen=True)
class Command:
    """One instruction. A level, heading, speed or pressure is an integer in the spoken unit."""

    callsign: str | None
    type: str
    value: int | float | str | None = None
    unit: str | None = None
    qualifier: str | None = None

    def as_json(self) -> dict[str, object]:
        return asdict(self)
