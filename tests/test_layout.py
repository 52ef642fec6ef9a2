"""The rules of docs/architecture.md that import-linter cannot check."""

import ast
from collections import defaultdict
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PACKAGES = ("app", "phrasebooks", "recognizer", "resources", "training")
MOST_AT_THE_TOP = 10


@pytest.mark.parametrize("package", PACKAGES)
def test_the_top_of_a_package_holds_few_modules(package):
    modules = [path.name for path in (ROOT / package).glob("*.py")]
    assert 0 < len(modules) <= MOST_AT_THE_TOP, modules


def test_no_public_class_name_is_used_twice():
    places = defaultdict(list)
    for package in (*PACKAGES, "benchmarks"):
        for path in (ROOT / package).rglob("*.py"):
            for node in ast.parse(path.read_text(encoding="utf-8")).body:
                if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                    places[node.name].append(path.relative_to(ROOT).as_posix())
    assert not {name: paths for name, paths in places.items() if len(paths) > 1}
