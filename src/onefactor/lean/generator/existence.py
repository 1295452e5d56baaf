"""This module proves that a file's ingredients exist, and so that some case meets all its hypotheses."""

from onefactor.checkers.arithmetic.terms import prime_power
from onefactor.checkers.formulas import tree as t

from .context import LeanScope
from .expressions import Namer
from .logic import (
    LeanFormula,
    LeanTerm,
    all_of,
    any_of,
    at_most,
    conjunct,
    equal,
    implies,
    relation,
    term,
    within,
)
from .results import LeanStep, NoLeanProof
from .symbolic import table_names

_MODULES = {"orthogonal-squares": "Squares", "plane": "Planes", "OF": "Detached", "ODAR": "Detached"}
_ASSUMPTIONS = {"plane": "IsPrimePower {}", "OF": "OF {} {}", "ODAR": "∃ P, IsODAR {} {} P"}
"""What must be assumed of the orders of an ingredient, beside the hypothesis."""
_PLANE_ORDERS = [q for q in range(1000) if prime_power(q)]


def _prime_and_exponent(q: int) -> tuple[int, int]:
    p = next(p for p in range(2, q + 1) if q % p == 0)
    return p, next(k for k in range(1, q) if p**k == q)


class Existence(Namer):
    """The theorem `ingredients` gives tables for any parameters that meet the hypothesis."""

    def __init__(self, file: t.File) -> None:
        super().__init__(file)
        count = len(t.conjuncts(file.given.hypothesis))
        self._given = [conjunct("given", k, count) for k in range(count)]
        self.hypothesis = self.assume_given(self._given)
        self.orders = [self.terms(take.arguments, {}, self.top) for take in file.takes]

    @property
    def imports(self) -> list[str]:
        """List the modules of the library that these proofs need."""
        return sorted({_MODULES.get(take.source, "Exists") for take in self.file.takes})

    @property
    def assumed(self) -> list[tuple[str, tuple[LeanTerm, ...]]]:
        """List the sources and orders of the ingredients whose existence the theorem assumes."""
        pairs = zip(self.file.takes, self.orders, strict=True)
        return [(take.source, orders) for take, orders in pairs if take.source in _ASSUMPTIONS]

    def _starting(self, start: t.Starting, m: LeanTerm) -> tuple[str, str]:
        """Return the two functions that give the first factor, and the proofs that it is a one-factor."""
        step, last = LeanStep("starting", (start.line,)), self.quotient(m, 2, self.top)
        scope, indices, pairs, binders, proofs = LeanScope(), [], [], [], []
        for _ in range(2):
            w, inside = term(self.fresh("v")), self.fresh("f")
            scope.assume(inside, within(1, w, last))
            indices.append(w)
            binders.append(f"({inside} : {within(1, w, last)})")
            pairs.append(self.first_pair(start, w, scope))
            (a, b), (c, d) = pairs[0], pairs[-1]
            if len(pairs) == 1:
                goal = all_of(at_most(1, a), relation(a, "<", b), at_most(b, m))
            else:
                goal = implies(any_of(equal(a, c), equal(a, d), equal(b, d)), equal(*indices))
            proof = scope.around(self.show(step, goal, scope))
            proofs.append(f"(fun {' '.join([*map(str, indices), *binders])} => {proof})")
        return " ".join(f"(fun {indices[0]} => {self.unfolded(x)})" for x in pairs[0]), " ".join(proofs)

    def _exists(self, take: t.Take, orders: tuple[LeanTerm, ...], assumption: str) -> str:
        m, g = orders[0], orders[-1]

        def show(*goals: LeanFormula) -> str:
            parities = self.parities(m, self.top)
            return self.show(LeanStep("order", (take.line,)), all_of(*goals), self.top, *parities)

        match take.source:
            case "latin-square":
                return f"exists_latinSquare {m}"
            case "orthogonal-squares":
                allowed = show(at_most(1, m), relation(m, "!=", 2), relation(m, "!=", 6))
                return f"exists_orthogonalSquares {m} {allowed}"
            case "plane":
                return f"exists_plane {m} {assumption}"
            case "OF" | "ODAR":
                return f"exists_lists{take.source} {m} {g} {show(at_most(2, m), at_most(1, g))} {assumption}"
        near = take.source == "near-one-factorization"
        parity = show(equal(self.parity(m, self.top)[0], int(near)))
        if take.starting:
            functions, proofs = self._starting(take.starting, m)
            return f"exists_starting {m} {functions} {parity} {proofs}"
        return f"exists_{'nearOne' if near else 'one'}Factorization {m} {parity}"

    def _ingredients(self) -> str:
        tables, premises, steps, proofs = table_names(self.file), "", "", list(self._given)
        for k, (take, orders) in enumerate(zip(self.file.takes, self.orders, strict=True)):
            if take.source in _ASSUMPTIONS:
                numbers = (f"(Int.toNat {self.unfolded(x)})" for x in orders)
                premises += f" (assumed_{k} : {_ASSUMPTIONS[take.source].format(*numbers)})"
            source = f"({self._exists(take, orders, f'assumed_{k}')})"
            for table in take.tables:
                steps += f"Exists.elim {source} fun {tables[table.name]} take_{k} =>\n"
                source = f"take_{k}"
            proofs += [f"take_{k}.1", f"take_{k}.2"] if take.starting else [f"take_{k}"]
        parameters, names = " ".join(map(str, self.parameters)), " ".join(tables.values())
        goal = f"{f'∃ {names}, ' if names else ''}Hypotheses {parameters} {names}"
        proof = self.top.around(f"{steps}⟨{', '.join([*tables.values(), *proofs])}⟩") if names else "given"
        signature = f"({parameters} : Int) (given : {self.unfolded(self.hypothesis)}){premises}"
        return f"theorem ingredients {signature} :\n    {goal} := {proof}\n\n"

    def _case(self, step: LeanStep) -> list[int]:
        """Return small parameters at which the planes exist, followed by the planes' orders."""
        planes = [orders[0] for source, orders in self.assumed if source == "plane"]
        known = [*self.formulas(self.top), *(x.definition.formula for x in self.top.products)]
        known += [LeanFormula("∨", tuple(equal(q, order) for order in _PLANE_ORDERS)) for q in planes]
        small = [within(-20, x, 20) for x in self.parameters]
        for conditions in [*known, *small], known:
            if values := self.adviser.example(conditions, [*self.parameters, *planes]):
                return values
        raise NoLeanProof("no parameters were found that meet the hypothesis", step)

    def theorems(self) -> str:
        """Return the theorems `ingredients` and `has_case`."""
        step = LeanStep("case", (self.file.given.line,))
        values, count = self._case(step), len(self.parameters)
        parameters, planes = [str(term(x)) for x in values[:count]], iter(values[count:])
        decide = "(by decide +kernel)"
        assumed = [
            "(isPrimePower_of {} {} {})".format(*_prime_and_exponent(next(planes)), decide)
            if source == "plane"
            else f"(some_{source} {decide})"
            for source, _ in self.assumed
        ]
        tables = " ".join(["ingredients", *parameters, decide, *assumed])
        case = f"theorem has_case : SomeCase := ⟨{', '.join(parameters)}, {tables}⟩"
        return f"{step.mark}\n{self._ingredients()}{step.mark}\n{case}\n\n"
