"""What a phrase means to an aircraft."""

from dataclasses import asdict, dataclass

Details = tuple[tuple[str, int | float | str], ...]


@dataclass(frozen=True)
class Command:
    """One instruction as it was said: what is printed, stored and sent to other programs.

    A level, heading, speed or pressure is an integer in the spoken unit. `details` holds the rest,
    such as ("limit", "OR_GREATER"), sorted by name. `phrasebooks.instructions` says which fields
    each type has, and reads a command into typed values.
    """

    callsign: str | None
    type: str
    value: int | float | str | None = None
    unit: str | None = None
    qualifier: str | None = None
    details: Details = ()

    def __post_init__(self) -> None:
        if self.details:  # so that the order in which they were said makes no difference
            ordered = tuple(sorted(self.details, key=lambda detail: detail[0]))
            object.__setattr__(self, "details", ordered)

    def as_json(self) -> dict[str, object]:
        fields = asdict(self)
        details = dict(fields.pop("details"))
        return {**fields, "details": details} if details else fields
