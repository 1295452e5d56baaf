"""This module proves identities between polynomials, such as the sizes of the classes.

Linear arithmetic fixes some variables in terms of the others, perhaps after a split into cases. With these
equations and the definitions of the products, `grind` has only to multiply out.
"""

from collections.abc import Iterator, Sequence
from itertools import count

from onefactor.checkers.formulas.polynomials import Polynomial

from .context import LeanScope, Premises, Reasoner, by, grind
from .hints import vanishes
from .logic import VARIABLE, LeanFact, LeanFormula, LeanTerm, equal, negate, term
from .results import LeanStep

_MAX_CASES = 200
FEW = 8
"""A term with at most this many values may be taken value by value."""


class Algebra(Reasoner):
    def __init__(self, parameters: int) -> None:
        super().__init__()
        self.parameters = [term(f"p{k}") for k in range(parameters)]
        self.branches: dict[str, LeanFormula] = {}
        """The condition on which the formula for a variable depends, where there is one."""

    def _behind(self, variables: set[str]) -> list[str]:
        """Return the variables, the parameters and all that their definitions use, oldest first."""
        found, waiting = {x.lean for x in self.parameters}, list(variables)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                waiting += VARIABLE.findall(self.values.get(name, ""))
        return sorted(found, key=lambda x: ("pdv".index(x[0]), int(x[1:])))

    def _counting(self, scope: LeanScope) -> list[LeanFact]:
        return [fact for block in self.scopes(scope) for fact in block.counting.values()]

    def resolved(
        self, value: Polynomial, scope: LeanScope, case: Sequence[LeanFact] = (), keep: Sequence[str] = ()
    ) -> tuple[Polynomial, list[LeanFact | LeanFormula]]:
        """Write a value in as few and as early variables as possible, but leave those in `keep`.

        The list has the definitions of products, and the linear equations, that were used.
        """
        products = {x.name.lean: x for block in self.scopes(scope) for x in block.products}
        variables = self._behind(value.variables)
        facts = [*self.formulas(scope), *(x.formula for x in [*self._counting(scope), *case])]
        fixed = self.adviser.equations(facts, variables) if value.variables else {}
        used: list[LeanFact | LeanFormula] = []
        for x in reversed(variables):
            if x in value.variables and x not in keep:
                if x in products:
                    value = value.at(x, products[x].left.value * products[x].right.value)
                    used.append(products[x].definition)
                elif x in fixed:
                    value = value.at(x, fixed[x])
                    used.append(vanishes(fixed[x] - x))
        return value, used

    def _splits(self, value: Polynomial, known: list[LeanFormula]) -> Iterator[LeanFormula]:
        variables = self._behind(value.variables)
        yield from (self.branches[x] for x in variables if x in self.branches)
        for x in map(term, variables):
            if values := self.adviser.examples(known, [x], FEW):
                yield equal(x, values[0][0])

    def identity(self, step: LeanStep, left: LeanTerm, right: LeanTerm, scope: LeanScope) -> str | None:
        """Return a proof that two terms are equal, if one is found."""
        goal, counting, cases = equal(left, right), self._counting(scope), count()

        def prove(case: list[LeanFact]) -> str | None:
            rest, used = self.resolved((left - right).value, scope, case)
            if not rest.terms:
                facts = [
                    x if isinstance(x, LeanFact) else LeanFact(self.show(step, x, scope, *counting, *case), x)
                    for x in used
                ]
                return by(step, grind(facts), goal)
            known = [*self.formulas(scope), *(x.formula for x in [*counting, *case])]
            for split in self._splits((left - right).value, known):
                sides = split, negate(split)
                if all(self.adviser.example([*known, x]) is not None for x in sides):
                    name, proofs = f"case_{len(case)}", []
                    for side in sides:
                        if next(cases) > _MAX_CASES or not (proof := prove([*case, LeanFact(name, side)])):
                            return None
                        proofs.append(f"(fun ({name} : {side}) => {proof})")
                    return f"(Classical.byCases (q := {goal}) {' '.join(proofs)})"
            return None

        return prove([])

    def equality(self, step: LeanStep, left: LeanTerm, right: LeanTerm, scope: LeanScope) -> str:
        if proof := self.identity(step, left, right, scope):
            return proof
        goal, premises = equal(left, right), Premises(*self.scopes(scope))
        return by(step, self.last_resort(step, goal, premises, *self._counting(scope)), goal)
