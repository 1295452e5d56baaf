"""This module has z3 decide a statement that was read, and compare its hypothesis with ours."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from onefactor.checkers.arithmetic import terms
from onefactor.checkers.arithmetic.solver import problem, solve
from onefactor.checkers.objects.verdict import Undecided
from onefactor.manuscripts.results import Truth
from onefactor.manuscripts.statements.logic import Assertion, Logic, joined, value_of, variables_in
from onefactor.manuscripts.statements.parsing import StatementRead
from onefactor.model.claims import Claim

Point = dict[str, int]
Test = Callable[[Mapping[str, terms.Value]], terms.Value]

_SEARCHED = 60
"""Cases are tried one by one up to this sum of the variables. Beyond it, z3 finds the smallest."""
_LARGEST = 2**40


@dataclass(frozen=True)
class StatementVerdict:
    truth: Truth
    reason: str
    witness: Point | None = None
    lacks_design: bool = field(default=False, kw_only=True)
    """The statement promises a design that does not exist, so that no construction can be right."""


def smallest_case(names: Sequence[str], test: Test) -> Point | None:
    """Return the positive integers of least sum that pass the test, or None if z3 proves that none do.

    >>> smallest_case(["n", "g"], lambda at: at["n"] > 500 + at["g"])
    {'n': 502, 'g': 1}
    """
    variables = {name: terms.Term(name) for name in names}
    facts = [test(variables), *(each >= 1 for each in variables.values())]

    def possible(*more: terms.Value) -> str:
        return solve(problem(list(names), [terms.smt(each) for each in (*facts, *more)]))

    if possible() == "unsat":
        return None
    if not names:
        return {}
    if found := next((point for point in terms.points(list(names), _SEARCHED) if test(point)), None):
        return found
    least = []
    for value in (sum(variables.values()), *reversed(variables.values())):
        low, high = 0, _LARGEST
        while high - low > 1:
            if (answer := possible(value <= (middle := (low + high) // 2))) == "unknown":
                raise Undecided("z3 does not decide it")
            low, high = (low, middle) if answer == "sat" else (middle, high)
        facts.append(value == high)
        least.append(high)
    if not test(point := dict(zip(names, reversed(least[1:]), strict=True))):  # z3 knows no prime powers
        raise Undecided("it is not proved, but no case was found in which it fails")
    return point


def case_of(formula: Logic, names: Sequence[str]) -> Point | None:
    return smallest_case(names, lambda at: value_of(formula, at))


def decide(read: StatementRead) -> StatementVerdict:
    """A statement with two readings is judged only if they agree."""
    try:
        wide, narrow = _decided(read.wide), _decided(read.narrow) if read.narrow != read.wide else None
    except Undecided as error:
        return StatementVerdict("not-judged", f"The statement is not judged, as {error}.")
    if narrow and narrow.truth != wide.truth:
        doubt = "whether a word such as “odd” applies to the next variable too"
        return StatementVerdict(
            "not-judged", f"The statement is not judged, as its truth depends on {doubt}."
        )
    return wide


def _decided(assertions: Sequence[Assertion]) -> StatementVerdict:
    doubts = []
    for each in assertions:
        try:
            if (point := case_of(joined("and", each.domain(), _failing(each)), each.variables)) is not None:
                return _refuted(each, point)
            if case_of(joined("and", each.domain(), each.scope), each.variables) is None:
                raise Undecided("no case with $g ≥ 2$ meets its hypothesis")
            if case_of(joined("and", each.domain(1), _failing(each)), each.variables) is not None:
                raise Undecided("it fails only for parts of size 1, which the paper leaves aside")
            one_part = joined("and", each.domain(least_parts=1), _failing(each))
            if each.design[0] == "OF" and case_of(one_part, each.variables) is not None:
                raise Undecided("it fails only for a graph with a single part, which has no OF")
        except Undecided as doubt:  # a later part may still be false
            doubts.append(doubt)
    if doubts:
        raise doubts[0]
    kinds = {each.design[0] for each in assertions}
    grounds = [
        name
        for kind, name in (("OF", "the existence theorem"), ("ODAR", "the audited Theorems 3.1 and 3.2"))
        if kind in kinds
    ]
    return StatementVerdict("true", f"The statement is true, by {' and '.join(grounds)}.")


def _failing(assertion: Assertion) -> Logic:
    lacking = joined("and", assertion.promised, ("not", assertion.design))
    if assertion.condition is None:
        return lacking
    return joined(
        "or", lacking, joined("and", assertion.scope, ("not", assertion.condition), assertion.design)
    )


def _refuted(assertion: Assertion, point: Point) -> StatementVerdict:
    kind, parts, size = assertion.design
    n, g = value_of(parts, point), value_of(size, point)
    exists = value_of(assertion.design, point)
    if exists:
        why = f"an ${kind}({n},{g})$ exists, though the condition fails"
    elif kind == "ODAR":
        why = f"there is no $ODAR({n},{g})$, which by definition has at most {g} parts"
    else:
        cause = f"it would need more than {g} parts" if n <= g else f"{n * g} vertices cannot be paired"
        why = f"there is no $OF({n},{g})$, since {cause}"
    subject = f"Part {assertion.label} of the statement" if assertion.label else "The statement"
    case = f" Its smallest failing case is {assigned(point)}" if point else " The reason"
    return StatementVerdict(
        "false", f"{subject} is false.{case}: {why}.", {"n": n, "g": g}, lacks_design=not exists
    )


def assigned(point: Mapping[str, int]) -> str:
    return ", ".join(f"${name} = {value}$" for name, value in point.items())


def with_mathematics(message: str) -> str:
    """Put dollar signs around the edges and the names of classes in a checker's message.

    >>> with_mathematics("in A_{1}, 5_1 6_1 occurs twice")
    'in $A_{1}$, $5_{1} 6_{1}$ occurs twice'
    """
    message = re.sub(r"\b[A-Z]_\{[^{}]*\}(\^\{\d+\})?", r"$\g<0>$", message)
    return re.sub(r"\b(\d+)_(\d+) (\d+)_(\d+)\b", r"$\1_{\2} \3_{\4}$", message)


def promised_cases(assertions: Sequence[Assertion]) -> Logic:
    """Return the cases in which some part says that the design exists. All must be about one design."""
    return joined("and", joined("or", *(each.promised for each in assertions)), assertions[0].domain())


def repeats_hypothesis(opening: Logic | None, stated: Assertion) -> bool:
    """Tell whether the words that open a proof say just what is stated. They may also name the parts n."""
    names = list(dict.fromkeys([*stated.variables, *variables_in(opening)]))
    if opening is None or not set(names) <= {*stated.variables, "n"}:
        return False
    named = ("=", "n", stated.design[1]) if names != stated.variables else True
    promised = joined("and", stated.promised, named)
    differ = joined("or", ("and", opening, ("not", promised)), ("and", ("not", opening), promised))
    try:
        return case_of(joined("and", stated.domain(), differ), names) is None
    except Undecided:
        return False


def compare_hypothesis(
    assertions: Sequence[Assertion], claim: Claim
) -> Literal["same", "stronger", "weaker", "different"] | None:
    """Tell whether the statement promises the cases that the claim was proved for, fewer, or more."""
    first, promised = assertions[0], promised_cases(assertions)

    def proved(at: Mapping[str, terms.Value]) -> terms.Value:
        case = {**at, "n": value_of(first.design[1], at), "g": value_of(first.design[2], at)}
        return terms.evaluate(claim.hypothesis, case)

    try:
        more = smallest_case(
            first.variables, lambda at: terms.all_of(value_of(promised, at), terms.negate(proved(at)))
        )
        fewer = smallest_case(
            first.variables, lambda at: terms.all_of(proved(at), terms.negate(value_of(promised, at)))
        )
    except Undecided:
        return None
    return ("different" if fewer else "weaker") if more else "stronger" if fewer else "same"
