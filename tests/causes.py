"""Finds the English sentences that reach the window from code without Qt (see app/i18n/causes.py).

A cause is often put together far from where it is raised, so this takes all the prose of each
module that deals in causes, rather than follow the arguments of InputError.
"""

import ast
import re
from itertools import count
from pathlib import Path

ROOT = Path(__file__).parent.parent
PACKAGES = ("phrasebooks", "training", "app")
ENGLISH_ONLY = ("app/cli/", "app/audio/hands_free.py", "app/launch.py", "training/api.py")
DEALS_IN_CAUSES = re.compile(r'(InputError|EngineError|\.error)\(|Notice\(.*"remark"')
PROSE = re.compile(r"[a-z]{2} [\w{<'\"\[]|[\w}>'\"] [a-z]{2}")
CODE = re.compile(r"(?i)(select|insert|update|delete from|pragma|begin|vacuum)\b|.*(= [?:]|\\)")
NOT_FOR_USERS = {
    "compile",
    "fullmatch",
    "match",
    "sub",
    "split",
    "findall",
    "Lark",
    "tr",
    "translate",
}
NOT_CAUSES = {  # names, keys of files and other programs' words
    "3 NM, 1000 ft",
    "BlueSky link",
    "Junk after the last page",
    "atc-trainer encoder 1",
    "circuit level",
    "go around",
    "lacks an end-of-stream bit",
    "no room for the model",
    "wrong readbacks",
}
NAME_A_THING = {"unknown", "one_of"}  # their first argument may be a single word


def find_causes():
    """As templates, with {0}, {1} and so on for what varies."""
    found = set()
    for path in (path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        source = path.read_text(encoding="utf-8")
        shown = not path.relative_to(ROOT).as_posix().startswith(ENGLISH_ONLY)
        if shown and DEALS_IN_CAUSES.search(source):
            found.update(causes_in(ast.parse(source)))
    return sorted(found - NOT_CAUSES)


def causes_in(node):
    if isinstance(node, ast.Assert) or (isinstance(node, ast.Expr) and _template(node.value)):
        return
    if isinstance(node, ast.Call):
        called = ast.unparse(node.func).rpartition(".")[2]
        if called in NOT_FOR_USERS:
            return
        if called in NAME_A_THING and (thing := _template(node.args[0])).isalpha():
            yield thing
    text = _template(node)
    if PROSE.search(text) and not CODE.match(text) and "\n" not in text:
        yield text
    for child in ast.iter_child_nodes(node):
        if not (text and isinstance(child, ast.Constant)):
            yield from causes_in(child)


def _template(node):
    if isinstance(node, ast.JoinedStr):
        numbers = count()
        return "".join(_template(part) or f"{{{next(numbers)}}}" for part in node.values)
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return node.value.replace("{", "{{").replace("}", "}}")
    return ""
