"""The one error that users meet, and the sentences that code without Qt writes for them."""

import json
from collections.abc import Callable, Sequence
from typing import Any, Self


class Message(str):
    """An English sentence that keeps its template and arguments, so that it can be translated.

    Write the template as a literal, as in `Message("there is no run {0}", number)`: the catalogue
    is collected from the source. An argument that is a Message is translated in its turn. Any
    other, such as the user's own text, is shown as it is.
    """

    template: str
    arguments: tuple[str, ...]

    def __new__(cls, template: str, *arguments: object) -> Self:
        texts = tuple(each if isinstance(each, Message) else str(each) for each in arguments)
        message = super().__new__(cls, template.format(*texts) if texts else template)
        message.template, message.arguments = template, texts
        return message

    def translated(self, look_up: Callable[[str], str]) -> str:
        """`look_up` gives the translation of a template."""
        texts = [a.translated(look_up) if isinstance(a, Message) else a for a in self.arguments]
        return look_up(self.template).format(*texts) if texts else look_up(self.template)

    def to_json(self) -> str:
        """For a message that is stored now, and shown later in any language."""

        def nested(text: str) -> object:
            if isinstance(text, Message):
                return [text.template, *map(nested, text.arguments)]
            return text

        return json.dumps(nested(self), ensure_ascii=False)

    @classmethod
    def from_json(cls, text: str) -> "Message":
        def build(parts: list[Any]) -> "Message":
            return cls(*(build(part) if isinstance(part, list) else part for part in parts))

        return build(json.loads(text))


def as_message(text: str) -> Message:
    """A plain sentence is a template without arguments."""
    return text if isinstance(text, Message) else Message(text)


def joined(separator: str, parts: Sequence[str]) -> Message:
    """Like `separator.join(parts)`, but messages among the parts can still be translated."""
    return Message(separator.join(f"{{{index}}}" for index in range(len(parts))), *parts)


class InputError(Exception):
    """Something the user supplied cannot be used. It reads as one sentence: file, line, cause.

    `cause` is a literal or a Message, never an f-string. `message` is the whole sentence.
    """

    def __init__(self, cause: str, file: object = None, line: int | None = None) -> None:
        self.cause = as_message(cause)
        self.file = None if file is None else str(file)
        self.line = line
        place = [part for part in (self.file, line and Message("line {0}", line)) if part]
        self.message = joined(": ", [joined(", ", place), self.cause]) if place else self.cause
        super().__init__(str(self.message))
