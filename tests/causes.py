"""Collects the templates of errors and messages for the catalogue (see phrasebooks/errors.py)."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parent.parent
PACKAGES = ("phrasebooks", "recognizer", "training", "app")
ENGLISH_ONLY = ("app/cli/", "training/api.py")
TAKE_A_TEMPLATE = {"Message", "InputError", "SimulatorError"}


def modules():
    """The syntax tree of each module whose messages may reach the window, by its path."""
    for path in (path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        name = path.relative_to(ROOT).as_posix()
        if not name.startswith(ENGLISH_ONLY):
            yield name, ast.parse(path.read_text(encoding="utf-8"))


def find_causes():
    return sorted({template for _, tree in modules() for template in templates_in(tree)})


def templates_in(tree):
    literals = (node.value for node in _first_arguments(tree) if isinstance(node, ast.Constant))
    return [text for text in literals if re.search("[a-zA-Z]", text)]


def untranslatable_in(tree):
    """The lines where a template is not a literal in the call, so the catalogue would miss it."""
    plain_names = {
        target.id
        for node in ast.walk(tree)
        if isinstance(node, ast.Assign) and _is_plain_text(node.value)
        for target in node.targets
        if isinstance(target, ast.Name)
    }
    return [
        node.lineno
        for node in _first_arguments(tree)
        if not isinstance(node, ast.Constant)
        and (_is_plain_text(node) or (isinstance(node, ast.Name) and node.id in plain_names))
    ]


def _first_arguments(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and node.args and _called(node) in TAKE_A_TEMPLATE:
            yield node.args[0]


def _called(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", None)


def _is_plain_text(node):
    match node:
        case ast.Constant(value=str()) | ast.JoinedStr():
            return True
        case ast.BinOp(left=one, right=other) | ast.IfExp(body=one, orelse=other):
            return _is_plain_text(one) or _is_plain_text(other)
        case ast.Call():
            return _called(node) in ("str", "format")
    return False
