"""The six letter groups: how the sounds at a word's edges behave (Velichko, 1991)."""

import tomllib
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import IntEnum
from importlib.resources import files
from pathlib import Path

from phrasebooks.errors import InputError, Message
from phrasebooks.text import fold, read_text


class LetterGroup(IntEnum):
    STABLE = 1  # vowels and r: found reliably
    PLOSIVE = 2  # the closure is missed at the start, the burst may be at the end
    WEAK = 3  # lost, unless it is next to a vowel
    VOICED = 4
    VOICELESS = 5
    SILENT = 6  # no sound of its own: the next letter decides


@dataclass
class LetterGroups:
    """Spellings and words of every alphabet together, since a speaker may use several."""

    starts: dict[str, LetterGroup] = field(default_factory=dict)
    ends: dict[str, LetterGroup] = field(default_factory=dict)
    words: dict[str, tuple[LetterGroup, LetterGroup]] = field(default_factory=dict)

    def start(self, word: str) -> LetterGroup:
        word = fold(word)
        if word in self.words:
            return self.words[word][0]
        word = word.lstrip(_silent(self.starts))
        return _longest(self.starts, (word[:size] for size in range(len(word), 0, -1)))

    def end(self, word: str) -> LetterGroup:
        word = fold(word)
        if word in self.words:
            return self.words[word][1]
        word = word.rstrip(_silent(self.ends))
        return _longest(self.ends, (word[skip:] for skip in range(len(word))))

    def closures(self, words: Iterable[str]) -> frozenset[str]:
        """The words that a moment of silence precedes inside a phrase."""
        return frozenset(word for word in words if self.start(word) is LetterGroup.PLOSIVE)


def load_letter_groups(home: Path | None = None) -> LetterGroups:
    """The shipped tables, then the user's own from `home`/letters, which override them."""
    groups = LetterGroups()
    folders = [Path(str(files("resources") / "letters")), *([home / "letters"] if home else [])]
    for folder in folders:
        for path in sorted(folder.glob("*.toml")):
            text = read_text(path)
            try:
                _add_tables(groups, tomllib.loads(text))
            except (InputError, ValueError, RecursionError) as error:
                cause = error.message if isinstance(error, InputError) else error
                raise InputError(
                    Message("the letter groups cannot be read: {0}", cause), path
                ) from error
    return groups


def _add_tables(groups: LetterGroups, tables: dict[str, object]) -> None:
    edges = {"letters": (groups.starts, groups.ends), "start": (groups.starts,)}
    edges["end"] = (groups.ends,)
    for name, table in sorted(tables.items(), key=lambda item: item[0] != "letters"):
        if name not in (*edges, "words") or not isinstance(table, dict):
            raise InputError(
                Message("'{0}' is none of the tables letters, start, end and words", name)
            )
        for key, value in table.items():
            if name == "words":
                if not isinstance(value, list) or len(value) != 2:
                    raise InputError(
                        Message("'{0}' needs two groups, for its start and its end", key)
                    )
                groups.words[fold(key.lower())] = (_group(value[0]), _group(value[1]))
            elif isinstance(value, str):
                for edge in edges[name]:
                    edge.update(dict.fromkeys(fold(value.lower()).split(), _group(key)))
            else:
                raise InputError(
                    Message("'{0}' needs letters in quotes, with spaces between them", key)
                )


def _group(name: object) -> LetterGroup:
    if str(name).upper() not in LetterGroup.__members__:
        names = ", ".join(group.name.lower() for group in LetterGroup)
        raise InputError(Message("'{0}' is none of the groups {1}", name, names))
    return LetterGroup[str(name).upper()]


def _silent(table: dict[str, LetterGroup]) -> str:
    return "".join(letter for letter, group in table.items() if group is LetterGroup.SILENT)


def _longest(table: dict[str, LetterGroup], spellings: Iterable[str]) -> LetterGroup:
    return next(
        (table[spelling] for spelling in spellings if spelling in table), LetterGroup.STABLE
    )
