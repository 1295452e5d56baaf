"""This module asks z3 which facts a step needs, and which values a term can have. Nothing rests on z3."""

from collections.abc import Sequence
from fractions import Fraction

import z3

from onefactor.checkers.formulas.polynomials import Polynomial, polynomial

from .logic import (
    VARIABLE,
    LeanFact,
    LeanFormula,
    LeanTerm,
    all_of,
    denominator,
    equal,
    expanded,
    negate,
    term,
)

_STEPS = 5_000_000
"""The limit on z3's effort for one question."""


def vanishes(value: Polynomial) -> LeanFormula:
    return equal(expanded(value * denominator(value)), 0)


class Adviser:
    def __init__(self) -> None:
        self._context = z3.Context()
        self._z3 = z3.SimpleSolver(ctx=self._context)
        self._z3.set(rlimit=_STEPS)
        self._z3.set("core.minimize", True)
        self._declared: set[str] = set()
        self._switches: list[z3.BoolRef] = []

    def _push(self, text: str) -> None:
        new = set(VARIABLE.findall(text)) - self._declared
        self._declared |= new
        if new:
            sorts = (f"(declare-const {x} {'Bool' if x[0] == 's' else 'Int'})" for x in sorted(new))
            self._z3.from_string("".join(sorts))
        self._z3.push()
        self._z3.from_string(f"(assert (and true {text}))")

    def _check(self, switches: int) -> int:
        """Do as `Solver.check`, which would spend most of its time on testing the sorts of the switches."""
        array = (z3.Ast * switches)(*(x.ast for x in self._switches[:switches]))
        return int(z3.Z3_solver_check_assumptions(self._context.ref(), self._z3.solver, switches, array))

    def core(self, facts: Sequence[LeanFact], goal: LeanFormula) -> list[LeanFact] | None:
        """Return some of the facts from which the goal follows, or None if z3 does not see that it does."""
        self._switches += [z3.Bool(f"s{k}", self._context) for k in range(len(self._switches), len(facts))]
        switched = (f"(=> s{k} {fact.formula.smt})" for k, fact in enumerate(facts))
        self._push(" ".join([f"(not {goal.smt})", *switched]))
        try:
            if self._check(len(facts)) != z3.Z3_L_FALSE:
                return None
            return [facts[k] for k in sorted(int(x.decl().name()[1:]) for x in self._z3.unsat_core())]
        finally:
            self._z3.pop()

    def example(self, formulas: Sequence[LeanFormula], terms: Sequence[LeanTerm] = ()) -> list[int] | None:
        """Return values that the terms can have where the formulas hold, if z3 finds any."""
        named = [f"(= u{k} {x.value.smt()})" for k, x in enumerate(terms)]
        self._push(" ".join([*(x.smt for x in formulas), *named]))
        try:
            if self._check(0) != z3.Z3_L_TRUE:
                return None
            model = self._z3.model()
            return [model.eval(z3.Int(f"u{k}", self._context), True).as_long() for k in range(len(terms))]
        finally:
            self._z3.pop()

    def examples(
        self, formulas: Sequence[LeanFormula], terms: Sequence[LeanTerm], limit: int
    ) -> list[list[int]] | None:
        """Return all the values that the terms can have together, or None if there are more than `limit`."""
        found: list[list[int]] = []
        known = list(formulas)
        while (values := self.example(known, terms)) is not None:
            if len(found) == limit:
                return None
            found.append(values)
            known.append(negate(all_of(*map(equal, terms, values))))
        return sorted(found)

    def equations(self, formulas: Sequence[LeanFormula], variables: Sequence[str]) -> dict[str, Polynomial]:
        """Return each variable that the formulas fix as a linear function of the free ones before it.

        This is Karr's method. It starts with the equations of one solution, and each solution that breaks
        them removes one equation.
        """
        terms = [term(x) for x in variables]
        if (point := self.example(formulas, terms)) is None:
            return {}
        fixed = {x: polynomial(value) for x, value in zip(variables, point, strict=True)}
        while fixed:
            broken = negate(all_of(*(vanishes(value - x) for x, value in fixed.items())))
            if (point := self.example([*formulas, broken], terms)) is None:
                break
            at = dict(zip(variables, point, strict=True))
            errors = {
                x: at[x] - sum(c * at[m[0]] if m else c for m, c in value.terms.items())
                for x, value in fixed.items()
            }
            freed = next(x for x in fixed if errors[x])
            error = polynomial(freed) - fixed.pop(freed)
            for x in fixed:
                fixed[x] += error * Polynomial([((), Fraction(errors[x], errors[freed]))])
        return fixed
