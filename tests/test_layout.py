"""The rules for the layout of the source, beyond the layers that import-linter enforces."""

import ast
import graphlib
import re
from collections import Counter
from importlib.util import resolve_name

import pytest

import onefactor
from support import ROOT

FOLDERS = {"src/onefactor": (), "checkers": ("checkers",), "constructions": ("constructions",)}


@pytest.fixture(scope="module")
def modules():
    """The syntax tree of each module, and the package in which its relative imports start."""
    found = {}
    for folder, prefix in FOLDERS.items():
        for path in (ROOT / folder).rglob("*.py"):
            *package, name = ("onefactor", *prefix, *path.relative_to(ROOT / folder).with_suffix("").parts)
            module = ".".join(package if name == "__init__" else [*package, name])
            found[module] = ast.parse(path.read_bytes()), ".".join(package)
    return found


def imported(tree, package, modules):
    """Imports count wherever they stand, also in a function or under TYPE_CHECKING."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            source = resolve_name("." * node.level + (node.module or ""), package)
            for alias in node.names:
                yield f"{source}.{alias.name}" if f"{source}.{alias.name}" in modules else source


def circle(modules):
    graph = {name: set(imported(*each, modules)) - {name} for name, each in modules.items()}
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return error.args[1]
    return None


def test_there_is_no_import_circle(modules):
    assert circle(modules) is None


def test_a_circle_through_a_function_is_found():
    sources = {"p.a": "def f():\n    from . import b", "p.b": "from p.a import f"}
    assert circle({name: (ast.parse(text), "p") for name, text in sources.items()})


def test_each_class_name_has_one_meaning(modules):
    nodes = (node for tree, _ in modules.values() for node in tree.body)
    names = Counter(node.name for node in nodes if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_the_packages_of_the_paper_hold_no_code(modules):
    for name, (tree, package) in modules.items():
        if name == package and name.startswith("onefactor.paper"):
            assert len(tree.body) == 1 and ast.get_docstring(tree), name


def test_the_citation_names_this_version():
    citation = (ROOT / "CITATION.cff").read_text(encoding="utf-8")
    assert re.findall(r'(?m)^version: "(.*)"', citation) == [onefactor.__version__]
