"""The one error that users meet."""


class InputError(Exception):
    """Something the user supplied cannot be used. It reads as one sentence: file, line, cause."""

    def __init__(self, cause: str, file: object = None, line: int | None = None) -> None:
        self.cause = cause
        self.file = None if file is None else str(file)
        self.line = line
        place = ", ".join(part for part in (self.file, line and f"line {line}") if part)
        super().__init__(f"{place}: {cause}" if place else cause)
