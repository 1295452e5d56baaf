"""By mutation: a checker that overlooks a rule, or half of one, fails the audit and not only the tests."""

import ast
import copy
import inspect
import types

import pytest

from onefactor.checkers.objects import arrays, codes, decomposition, frames, latin, reference
from onefactor.evidence.built import Built
from onefactor.model.outcome import guarded
from onefactor.registry import catalogue
from support import results, run

CHECKERS = [
    *(getattr(decomposition, name) for name in ("_scan", "_check_classes", "_narrow")),
    decomposition.check_decomposition,
    decomposition.check_optimal_codes,
    reference.check_by_definition,
    codes.closest_pair,
    codes.check_code,
    codes.check_optimal_code,
    latin.check_latin_squares,
    arrays.check_orthogonal_array,
    frames.check_frames,
]
# None of these makes its checker accept anything more.
HARMLESS = {
    # With no repeats and at the right distance, there cannot be too many.
    "check_decomposition": ["edges != total -> edges < total"],
    "check_optimal_code": ["len(words) != optimal -> len(words) < optimal"],
    # Short cuts, which the comparison of all pairs makes up for.
    "closest_pair": ["len(words) < 2", "_equal_rows(words)"],
    # These guard the parameters, which come from the claim and not from the object.
    "check_latin_squares": ["not squares.size"],
    "check_orthogonal_array": ["1 <= strength <= columns", "q < 1", "index < 1"],
}


def weakenings(node):
    """Each way to make this node ask less, as changes to its fields."""
    false = ast.Constant(False)
    match node:
        case ast.If(body=[ast.Return(), *_]) | ast.IfExp(body=ast.Call()):
            yield {"test": false}
        case ast.For(body=[ast.Return()]):
            yield {"iter": ast.List([], ast.Load())}
        case ast.BoolOp(op=ast.Or(), values=values):
            yield from ({"values": [*values[:k], false, *values[k + 1 :]]} for k in range(len(values)))
        case ast.BinOp(op=ast.BitOr() | ast.BitAnd(), left=ast.Compare(), right=ast.Compare()):
            yield from ({"left": node.right}, {"right": node.left})
        case ast.Compare(ops=[ast.NotEq()], comparators=[ast.Name() | ast.BinOp()]):
            yield from ({"ops": [ast.Lt()]}, {"ops": [ast.Gt()]})
        case ast.Assign(targets=[ast.Tuple(elts=[ast.Name("first"), *_])], value=ast.Tuple(elts=slots)):
            for gone in {ast.unparse(slot) for slot in slots}:
                kept = [slot for slot in slots if ast.unparse(slot) != gone]
                yield {"value": ast.Tuple((kept * 3)[:3], ast.Load())}


def mutants(function):
    tree = ast.parse(inspect.getsource(function))
    for place, node in enumerate(ast.walk(tree)):
        for changes in weakenings(node):
            mutant = copy.deepcopy(tree)
            changed = list(ast.walk(mutant))[place]
            vars(changed).update(copy.deepcopy(changes))
            module = compile(ast.fix_missing_locations(mutant), "mutant", "exec")
            [code] = [each for each in module.co_consts if isinstance(each, types.CodeType)]
            pairs = (
                zip(node.values, changed.values, strict=True) if "values" in changes else [(node, changed)]
            )
            shown = ([ast.unparse(each).splitlines()[0] for each in pair] for pair in pairs)
            yield next(f"{before} -> {after}" for before, after in shown if before != after), code


def all_rejected():
    """What an audit asks of its controls. The newest are the smallest, so they go first."""
    controls = sorted(
        [*Built.controls(), *catalogue()["detachment"].controls], key=lambda control: -control.since
    )
    return all(guarded(lambda c=control: c.run(catalogue())).status == "failed" for control in controls)


@pytest.fixture
def uncompiled(monkeypatch):
    monkeypatch.setattr(decomposition, "scan", decomposition._scan)


def test_the_true_checkers_reject_every_control(uncompiled):
    assert all_rejected()


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("function", CHECKERS, ids=lambda function: function.__name__)
def test_a_weakened_checker_lets_a_control_through(function, uncompiled, monkeypatch):
    tried, survivors = 0, set()
    for name, code in mutants(function):
        monkeypatch.setattr(function, "__code__", code)
        tried += 1
        survivors |= {name} if all_rejected() else set()
    assert tried
    harmless = HARMLESS.get(function.__name__, [])
    assert [name for name in survivors if not any(each in name for each in harmless)] == []
    assert len(survivors) == len(harmless)


def test_a_checker_that_looks_at_one_end_fails_the_audit(tmp_path):
    patch = """
import inspect
from onefactor.checkers.objects import decomposition
source = inspect.getsource(decomposition._scan)
assert "= x, y, y" in source
exec(source.replace("= x, y, y", "= x, x, x"), vars(decomposition))
decomposition.scan = decomposition._scan
"""
    done = run("audit", "--max-n", 4, "--max-g", 2, "--claim", "1.4", "--out", tmp_path, patch=patch)
    found = results(tmp_path)
    assert done.returncode == 1 and "cannot be relied on" in done.stdout
    assert "decomposition-distance-4-higher-ends" in [problem["check"] for problem in found["problems"]]
    assert found["claims"][0]["proofs"] == []
