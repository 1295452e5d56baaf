"""The public names, which every later release must keep."""

import doctest
import pkgutil
import subprocess
import sys
from importlib import import_module

import numpy as np
import pytest

import onefactor
from onefactor import (
    BadInput,
    DoesNotExist,
    LimitExceeded,
    NoConstructionKnown,
    OutsideHypothesis,
    build,
    check,
    explain,
)
from onefactor.checkers.objects.reference import check_by_definition

MODULES = ["onefactor", *(module.name for module in pkgutil.walk_packages(onefactor.__path__, "onefactor."))]
for _package in ("onefactor.checkers", "onefactor.constructions"):
    MODULES += [
        module.name for module in pkgutil.walk_packages(import_module(_package).__path__, _package + ".")
    ]


def test_doctests(quick):
    """By the installed names: Numba's cache would remember any other name that a file was imported under."""
    outcomes = [doctest.testmod(import_module(name)) for name in dict.fromkeys(MODULES)]
    assert sum(outcome.failed for outcome in outcomes) == 0
    assert sum(outcome.attempted for outcome in outcomes) > 20


def test_the_public_names():
    errors = [
        "BadInput",
        "DoesNotExist",
        "LimitExceeded",
        "NoConstructionKnown",
        "OnefactorError",
        "OutsideHypothesis",
    ]
    results = [
        "AuditResult",
        "CheckResult",
        "Derivation",
        "Design",
        "Explanation",
        "ManuscriptResult",
        "ProofResult",
        "Comparison",
    ]
    functions = ["audit", "build", "check", "compare", "explain", "manuscript", "prove", "read"]
    assert set(onefactor.__all__) == {*errors, *results, *functions, "__version__"}


@pytest.mark.slow
def test_light_commands_import_nothing_heavy():
    code = (
        "import sys; from onefactor.cli import app\n"
        "from onefactor.registry import catalogue; catalogue().kinds\n"
        "for line in ('--help', 'explain 18 4', 'claims', 'claims 4.9'): app(line.split(), "
        "standalone_mode=False)\n"
        "print({'numpy', 'numba', 'sympy', 'z3', 'lark', 'cryptography', 'jinja2'} & set(sys.modules), "
        "file=sys.stderr)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stderr == "set()\n"


@pytest.mark.parametrize("g", range(2, 7))
def test_build_always_answers_and_follows_the_explanation(g):
    for n in range(2, 4 * g + 3):
        design, cell = build(n, g, best_possible=True), explain(n, g)
        assert design.best_possible == (n > g and n * g % 2 == 1) == (cell.paper == "impossible")
        assert check(design).valid != design.best_possible
        assert check(design, best_possible=True).valid
        assert design.best_possible or design.derivation == cell.derivation == build(n, g).derivation
        if n * g <= 24:
            assert check_by_definition(n, g, 3, design.classes(), design.best_possible).valid


@pytest.mark.parametrize(
    ("arguments", "options", "error"),
    [
        ((5, 3), {}, DoesNotExist),
        ((5, 3), {"by": "detachment"}, DoesNotExist),
        ((5, 3), {"by": "4.11", "best_possible": True}, OutsideHypothesis),
        ((6, 4), {"by": "4.9"}, OutsideHypothesis),
        ((6, 4), {"by": "lemma-2.1"}, OutsideHypothesis),
        ((6, 4), {"by": "2.3"}, OutsideHypothesis),
        ((6, 4), {"by": "1.3"}, OutsideHypothesis),
        ((6, 4, 2), {"by": "detachment"}, OutsideHypothesis),
        ((6, 4), {"by": "4.11"}, NoConstructionKnown),
        ((12, 4), {"by": "4.5"}, NoConstructionKnown),
        ((1, 4), {}, BadInput),
        ((4, 1), {}, BadInput),
        ((4, 2, 5), {}, BadInput),
        ((4.0, 2), {}, BadInput),
        ((4, True, 2), {}, BadInput),
        ((4, 2), {"by": "4.12"}, BadInput),
        ((2001, 2), {}, LimitExceeded),
        ((1000, 100), {}, LimitExceeded),
        ((2000, 40, 2), {}, LimitExceeded),
        ((300, 200), {}, LimitExceeded),
    ],
)
def test_each_reason_has_its_exception(arguments, options, error):
    with pytest.raises(onefactor.OnefactorError) as raised:
        build(*arguments, **options)
    assert type(raised.value) is error


@pytest.mark.parametrize(
    ("n", "g", "by"), [(9, 2, "4.6"), (8, 2, "4.5"), (4, 4, "3.3"), (18, 4, "4.11"), (7, 2, "detachment")]
)
def test_by_chooses_the_result(n, g, by):
    design = build(np.int64(n), g, by=by)
    assert design.derivation.by.endswith("4.5" if by == "4.11" else by)
    assert check(design).valid


def test_classes_carry_the_printed_names():
    assert list(build(5, 2).names()) == [
        "A_{1}",
        "A_{2}",
        "A_{3}",
        "A_{4}",
        "A_{5}",
        "B_{1,2}",
        "B_{1,3}",
        "B_{1,4}",
    ]


def test_the_open_cases_up_to_16():
    cells = [explain(n, g) for g in range(2, 17) for n in range(2, 70)]
    assert sum(cell.paper == "open" for cell in cells) == 161
    reached = {(cell.n, cell.g) for cell in cells if cell.settled_by == "paper-lemmas"}
    assert reached == {(2 * g + 2, g) for g in range(4, 17) if g != 15}
    assert all(cell.settled_by == "paper" for cell in cells if cell.paper == "exists")
    assert (explain(8, 3).paper, explain(6, 5).paper, explain(16, 15).paper) == ("exists", "exists", "open")
