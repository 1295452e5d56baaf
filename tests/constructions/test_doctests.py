"""Each generator has an example, and gives what it shows."""

import doctest
import pkgutil
from importlib import import_module

import pytest

import onefactor.constructions

NAMES = [module.name for module in pkgutil.iter_modules(onefactor.constructions.__path__)]
GENERATORS = [name for name in NAMES if name.startswith(("lemma", "theorem", "proposition", "detachment"))]


@pytest.mark.parametrize("name", GENERATORS)
def test_the_example_in_the_docstring(name):
    failed, attempted = doctest.testmod(import_module(f"onefactor.constructions.{name}"))
    assert attempted and not failed
