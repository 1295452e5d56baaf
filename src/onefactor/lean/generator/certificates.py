"""This module finds the certificates that `Linear.lean` checks.

A certificate is a tree of cases. At each leaf, multiples of the inequalities at hand add up to a false one.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from onefactor.checkers.formulas.polynomials import Polynomial

from .logic import LeanFact, LeanFormula, expanded
from .multiples import GAPS, Multiple
from .simplex import Inequality, Tableau

_BASE = 40503
"""The base in which `absurdSum` reads the multipliers."""
_MAX_CUTS = 12
"""The most splits on linear terms along one branch."""
_MAX_NODES = 20_000


class _GiveUpError(Exception):
    """The search has passed one of its limits, or has found a solution."""


@dataclass(eq=False)
class _Both:
    left: _Normal
    right: _Normal


@dataclass(eq=False)
class _Either:
    left: _Normal
    right: _Normal
    cut: Polynomial | None = None
    """The term t, if this is no fact but the split `t <= 0 or 0 < t`."""


_Normal = Inequality | _Both | _Either


class _Leaf(NamedTuple):
    used: frozenset[_Normal]
    multipliers: dict[Inequality, int]


class _Fork(NamedTuple):
    used: frozenset[_Normal]
    clause: _Either
    sides: tuple[_Leaf | _Fork, ...]


def _conjuncts(p: _Normal) -> list[Inequality | _Either]:
    return [*_conjuncts(p.left), *_conjuncts(p.right)] if isinstance(p, _Both) else [p]


class _Refuter:
    def __init__(self, multiples: Sequence[Multiple]) -> None:
        self.tableau, self.multiples, self.nodes = Tableau(), multiples, 0
        self.gaps: dict[tuple[int, int], tuple[LeanFact, _Normal]] = {}

    def normal(self, p: LeanFormula, true: bool) -> _Normal:
        """Put the formula or its negation in normal form, exactly as `Form.normal` does."""
        atom = self.tableau.atom
        if p.head in ("True", "False"):
            return Inequality(-1, 0, int((p.head == "True") != true))
        if p.head == "¬":
            return self.normal(p.parts[0], not true)
        if p.parts:
            left, right = self.normal(p.parts[0], true != (p.head == "→")), self.normal(p.parts[1], true)
            return _Both(left, right) if (p.head == "∧") == true else _Either(left, right)
        gap = (p.sides[0].value - p.sides[1].value) * (-1 if ">" in p.head else 1)
        if p.head in ("=", "!="):
            if (p.head == "=") == true:
                return _Both(atom(gap), atom(gap * -1))
            return _Either(atom(gap + 1), atom(gap * -1 + 1))
        gap += int(p.head in ("<", ">"))
        return atom(gap if true else gap * -1 + 1)

    def holds(self, p: _Normal) -> bool:
        if isinstance(p, Inequality):
            return self.tableau.meets(p)
        if isinstance(p, _Both):
            return self.holds(p.left) and self.holds(p.right)
        return self.holds(p.left) or self.holds(p.right)

    def enter(self, p: _Normal) -> _Leaf | None:
        """Assume the inequalities of `p`. Return a leaf if they lead to a contradiction."""
        for part in _conjuncts(p):
            if isinstance(part, Inequality) and (multipliers := self.tableau.assume(part)):
                break
        else:
            multipliers = self.tableau.solve()
        return _Leaf(frozenset(multipliers), multipliers) if multipliers else None

    def open_cases(self, p: _Normal) -> int:
        if isinstance(p, _Either):
            return self.open_cases(p.left) + self.open_cases(p.right)
        saved = dict(self.tableau.bounds)
        closed = self.enter(p)
        self.tableau.bounds = saved
        return 0 if closed else 1 + any(isinstance(x, _Either) for x in _conjuncts(p))

    def broken_gaps(self) -> list[_Either]:
        """Return the facts that are broken because a multiple now lies between two whole periods."""
        found = []
        for number, multiple in enumerate(self.multiples):
            if (period := self.tableau.value(multiple.period.value)) > 0:
                k, rest = divmod(self.tableau.value(multiple.value.value), period)
                if rest and k in GAPS:
                    if (number, k) not in self.gaps:
                        fact = multiple.gap(k)
                        self.gaps[number, k] = fact, self.normal(fact.formula, True)
                    found += [x for x in _conjuncts(self.gaps[number, k][1]) if isinstance(x, _Either)]
        return found

    def choose(self, clauses: list[_Either]) -> _Either | None:
        """Of the clauses that the present values break, return one with the fewest cases left open."""
        best, least = None, 0
        for clause in [*self.broken_gaps(), *(x for x in clauses if not self.holds(x))]:
            cases = self.open_cases(clause)
            if not best or cases < least:
                best, least = clause, cases
            if least < 2:
                break
        return best

    def refute(self, p: _Normal, clauses: list[_Either], cuts: int) -> _Leaf | _Fork:
        saved = dict(self.tableau.bounds)
        self.nodes += 1
        try:
            if isinstance(p, _Either):
                return self.cases(p, clauses, cuts)
            if leaf := self.enter(p):
                return leaf
            clauses = clauses + [x for x in _conjuncts(p) if isinstance(x, _Either)]
            cut = self.tableau.cut()
            if not (cut and cut[0] == 0) and (clause := self.choose(clauses)):
                return self.cases(clause, [x for x in clauses if x is not clause], cuts)
            if not cut or cuts == _MAX_CUTS:
                raise _GiveUpError
            split = _Either(self.tableau.atom(cut[1]), self.tableau.atom(cut[1] * -1 + 1), cut[1])
            return self.cases(split, clauses, cuts + 1)
        finally:
            self.tableau.bounds = saved

    def cases(self, clause: _Either, clauses: list[_Either], cuts: int) -> _Leaf | _Fork:
        if self.nodes > _MAX_NODES:
            raise _GiveUpError
        sides, used = [], set[_Normal]([clause])
        for side in clause.left, clause.right:
            sides.append(tree := self.refute(side, clauses, cuts))
            if tree.used.isdisjoint(_conjuncts(side)):
                return tree
            used |= tree.used.difference(_conjuncts(side))
        return _Fork(frozenset(used), clause, tuple(sides))


def _encode(tree: _Leaf | _Fork, known: list[Inequality | _Either], cuts: dict[str, int]) -> list[int]:
    """Write the tree as `readCertificate` reads it."""
    if isinstance(tree, _Leaf):
        if max(tree.multipliers.values()) >= _BASE:
            raise _GiveUpError
        atoms = [x for x in reversed(known) if isinstance(x, Inequality)]
        return [3 * sum(c * _BASE ** atoms.index(x) for x, c in tree.multipliers.items())]
    clause, code = tree.clause, []
    for side, p in zip(tree.sides, [clause.left, clause.right], strict=True):
        code += _encode(side, known + _conjuncts(p), cuts)
    if clause.cut:
        return [*code, 3 * cuts.setdefault(expanded(clause.cut).lean, len(cuts)) + 2]
    return [*code, 3 * [x for x in reversed(known) if isinstance(x, _Either)].index(clause) + 1]


def certify(facts: Sequence[LeanFact], goal: LeanFormula, multiples: Sequence[Multiple] = ()) -> str | None:
    """Return a call of the tactic `certify` that proves the goal, or None if the search finds none."""
    refuter, cuts = _Refuter(multiples), dict[str, int]()
    whole = denial = refuter.normal(goal, False)
    given = [(fact, refuter.normal(fact.formula, True)) for fact in facts]
    for _, p in reversed(given):
        whole = _Both(p, whole)
    try:
        tree = refuter.refute(whole, [], 0)
        used = [(fact, p) for fact, p in [*given, *refuter.gaps.values()] if tree.used & {*_conjuncts(p)}]
        code = _encode(tree, [x for _, p in used for x in _conjuncts(p)] + _conjuncts(denial), cuts)
    except _GiveUpError:
        return None
    return f"certify [{', '.join(x.proof for x, _ in used)}] [{', '.join(cuts)}] {' '.join(map(hex, code))}"
