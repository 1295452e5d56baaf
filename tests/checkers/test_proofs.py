"""Break the code that decides verdicts, one condition at a time: the audit's own controls must notice."""

import ast
import copy
import inspect
import textwrap
import types

import pytest

from onefactor import formulas
from onefactor.checkers import proofs
from onefactor.evidence.formulas import Formulas
from onefactor.model import rulings
from onefactor.model.outcome import guarded
from onefactor.registry import PLAN, catalogue
from onefactor.sweep.plan import controls
from support import invoke, results

pytestmark = pytest.mark.slow

OF_OBJECTS = ("decomposition", "code", "squares", "array", "families")
DECIDERS = {
    proofs.promised: OF_OBJECTS,
    proofs.prove_case: ("formulas",),
    **dict.fromkeys(
        [
            proofs.result_of,
            proofs.status_of,
            *(function for _, function in inspect.getmembers(proofs.Rulings, inspect.isfunction)),
            rulings.rule,
            rulings.check_run,
        ],
        ("verdict",),
    ),
}
"""Each function, with the kinds of controls that should notice."""
HARMLESS = {
    "prove_case": ["if case: -> if False:"],  # the file's own statement is proved too
    "status_of": ["-> True and checks[0][1]"],  # it only calls more claims unchecked
}


def mutations(node):
    """Yield each way to break this node, as changes to its fields."""
    true, false = ast.Constant(True), ast.Constant(False)
    match node:
        case ast.If() | ast.IfExp():
            yield {"test": false}
        case ast.BoolOp(op=op, values=values):
            neutral = false if isinstance(op, ast.Or) else true
            yield from ({"values": [*values[:k], neutral, *values[k + 1 :]]} for k in range(len(values)))
        case ast.comprehension(ifs=[_, *_]):
            yield from ({"ifs": []}, {"ifs": [ast.BoolOp(ast.And(), [*node.ifs, false])]})
        case ast.AugAssign(op=ast.Add() | ast.BitOr(), target=ast.Name(name)):
            yield {"value": ast.Name(name, ast.Load())}
        case ast.Call(func=ast.Name("all" | "any" as name)):
            yield {"func": ast.Name("any" if name == "all" else "all", ast.Load())}
        case ast.SetComp() | ast.ListComp() | ast.GeneratorExp():
            first, *others = copy.deepcopy(node.generators)
            first.iter = ast.List([], ast.Load())
            yield {"generators": [first, *others]}


def mutants(function):
    tree = ast.parse(textwrap.dedent(inspect.getsource(function)))
    for place, node in enumerate(ast.walk(tree)):
        for changes in mutations(node):
            mutant = copy.deepcopy(tree)
            changed = list(ast.walk(mutant))[place]
            vars(changed).update(copy.deepcopy(changes))
            module = compile(ast.fix_missing_locations(mutant), "mutant", "exec")
            [code] = [each for each in module.co_consts if isinstance(each, types.CodeType)]
            yield " -> ".join(ast.unparse(each).strip().splitlines()[0] for each in (node, changed)), code


def offline_controls():
    claims = catalogue(PLAN, (), frozenset())
    return claims, controls(claims, PLAN).values()


def all_rejected(kinds):
    claims, listed = offline_controls()
    chosen = sorted((each for each in listed if each.kind in kinds), key=lambda each: -each.since)
    assert chosen
    return all(guarded(lambda c=each: c.run(claims)).status == "failed" for each in chosen)


@pytest.mark.parametrize("function", DECIDERS, ids=lambda function: function.__name__)
def test_a_broken_condition_lets_a_control_through(function, monkeypatch):
    assert all_rejected(DECIDERS[function])
    survivors = set()
    assert any(mutants(function))
    for name, code in mutants(function):
        monkeypatch.setattr(function, "__code__", code)
        if all_rejected(DECIDERS[function]):
            survivors.add(name)
    harmless = HARMLESS.get(function.__name__, [])
    assert [name for name in survivors if not any(each in name for each in harmless)] == []
    assert len(survivors) == len(harmless)


def test_every_function_of_the_module_is_broken_in_turn():
    functions = inspect.getmembers(proofs, inspect.isfunction)
    assert {each for _, each in functions if each.__module__ == proofs.__name__} <= DECIDERS.keys()


def test_every_control_runs_a_check_as_a_real_claim_does(monkeypatch):
    claims, listed = offline_controls()
    performed = []

    def recording(perform):
        return lambda *arguments: performed.append(perform) or perform(*arguments)

    for kind in claims.kinds:
        monkeypatch.setattr(kind, "perform", recording(kind.perform))
    bypassing = []
    for control in listed:
        performed.clear()
        assert control.run(claims).status == "failed", control.id
        if not performed:
            bypassing.append(control.id)
    assert bypassing == []


def test_an_audit_that_ignores_what_a_file_covers_proves_nothing(quick, monkeypatch, tmp_path):
    shipped, proved = formulas.shipped, Formulas.proved

    def careless(check, claim, text):
        return proved(Formulas(check.id, "", "", file=check.file, searched=False), claim, text)

    assert "n > g" in shipped("odd_parts")
    monkeypatch.setattr(formulas, "shipped", lambda stem: shipped(stem).replace("n > g", "n < 100, n > g"))
    monkeypatch.setattr(Formulas, "proved", careless)
    quick.update([("odd-parts", "formulas"), ("controls", "formulas-cover")])
    done = invoke("audit", "--max-n", 3, "--max-g", 2, "--claim", "odd-parts", "--out", tmp_path)
    assert done.returncode == 1 and "cannot be relied on" in done.stdout
    assert results(tmp_path)["claims"][0]["proofs"] == []
