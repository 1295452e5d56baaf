"""This module names each product, quotient, `mod`, `if` and entry, and shows linear facts about it."""

from collections.abc import Mapping, Sequence

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.polynomials import polynomial

from .context import LeanScope
from .identities import FEW, Algebra
from .ingredients import LeanEntry, LeanIngredient, drawn, own_facts
from .logic import (
    LeanFact,
    LeanFormula,
    LeanTerm,
    all_of,
    any_of,
    at_most,
    denominator,
    equal,
    expanded,
    implies,
    negate,
    relation,
    term,
    within,
)
from .multiples import Multiple
from .products import NamedProduct
from .results import LeanStep

Names = Mapping[str, LeanTerm]
"""The values of the indices and arguments, by their names in the file."""


def choice_cases(holds: LeanFormula, r: LeanTerm, then: LeanTerm, otherwise: LeanTerm) -> LeanFormula:
    return any_of(all_of(holds, equal(r, then)), all_of(negate(holds), equal(r, otherwise)))


class Namer(Algebra):
    def __init__(self, file: t.File) -> None:
        super().__init__(len(file.parameters))
        self.file = file
        self.ingredients: list[LeanIngredient] = []
        self._step = LeanStep("value", (file.given.line,))
        """The step to which a fact about the present expression belongs."""
        self._periods: list[LeanTerm] = []

    def terms(self, nodes: Sequence[t.Expression], names: Names, scope: LeanScope) -> tuple[LeanTerm, ...]:
        return tuple(self.value(node, names, scope) for node in nodes)

    def passed(self, call: t.Call | t.Use, to: t.Let | t.EdgeSet, names: Names, scope: LeanScope) -> Names:
        values = self.terms(call.arguments, names, scope)
        return {name.name: value for name, value in zip(to.arguments, values, strict=True)}

    def value(self, node: t.Expression, names: Names, scope: LeanScope) -> LeanTerm:
        self._step = LeanStep("value", (node.line,))
        match node:
            case t.Number(number):
                return term(number)
            case t.Name(name) if name in names:
                return names[name]
            case t.Name(name) if name in self.file.lets:
                return self.value(self.file.lets[name].value, {}, scope)
            case t.Name(name):
                return self.parameters[self.file.parameters.index(name)]
            case t.Call(name):
                let = self.file.lets[name]
                return self.value(let.value, self.passed(node, let, names, scope), scope)
            case t.Negation(inner):
                return -self.value(inner, names, scope)
            case t.Operation(operator, left, right):
                a, b = self.terms([left, right], names, scope)
                return a + b if operator == "+" else a - b if operator == "-" else self.product(a, b, scope)
            case t.Quotient(inner, divisor):
                return self.quotient(self.value(inner, names, scope), divisor, scope)
            case t.Reduction(inner, interval):
                value, low, high = self.terms([inner, interval.low, interval.high], names, scope)
                return self._reduced(value, low, high, scope)
            case t.TableEntry(table, indices):
                number, position = self.file.tables[table]
                return self.entry(self.ingredients[number], self.terms(indices, names, scope), scope)[
                    position
                ]
            case t.Choice(condition, then, otherwise):
                holds = self.condition(condition, names, scope)
                a, b = self.terms([then, otherwise], names, scope)
                return self.choice(holds, a, b, scope)

    def condition(self, node: t.Condition, names: Names, scope: LeanScope) -> LeanFormula:
        match node:
            case t.Relation(head, left, right):
                return relation(self.value(left, names, scope), head, self.value(right, names, scope))
            case t.Parity(inner, odd):
                return equal(self.parity(self.value(inner, names, scope), scope)[0], int(odd))
            case t.Junction(operator, parts):
                join = all_of if operator == "and" else any_of
                return join(*(self.condition(x, names, scope) for x in parts))

    def choice(self, holds: LeanFormula, then: LeanTerm, otherwise: LeanTerm, scope: LeanScope) -> LeanTerm:
        scope, text = (
            self.home(scope, holds, then, otherwise),
            f"(if {holds} then {then} else {otherwise} : Int)",
        )
        if (text,) not in scope.known:
            r, is_r = self.let(text, scope)
            self.have(choice_cases(holds, r, then, otherwise), f"choice_cases {is_r}", scope)
            self.branches[r.lean], scope.known[text,] = holds, (r,)
        return scope.known[text,][0]

    def product(self, a: LeanTerm, b: LeanTerm, scope: LeanScope) -> LeanTerm:
        """Name a product, and write it as a sum of named monomials, so that equal products are seen to be."""
        if a.lean.isdigit() or b.lean.isdigit():
            return a * b
        scope, key = self.home(scope, a, b), ("*", a.lean, b.lean)
        if key not in scope.known:
            p = self._named_product(a, b, scope)
            value, total = self.resolved(p.value, scope)[0], polynomial(0)
            scale = denominator(value)
            if list(value.terms.values()) == [1]:
                scope.known.setdefault(next(iter(value.terms)), (p,))
            for monomial, c in sorted(value.terms.items()):
                total += self._monomial(monomial, scope).value * int(c * scale)
            left, right = term(scale) * p, expanded(total)
            if (left - right).value.terms and (proof := self.identity(self._step, left, right, scope)):
                self.have(equal(left, right), proof, scope)
        return scope.known[key][0]

    def _monomial(self, variables: tuple[str, ...], scope: LeanScope) -> LeanTerm:
        if len(variables) < 2:
            return term(variables[0] if variables else 1)
        scope = self.home(scope, *map(term, variables))
        if variables not in scope.known:
            rest = self._monomial(variables[:-1], scope)
            scope.known[variables] = (self._named_product(rest, term(variables[-1]), scope),)
        return scope.known[variables][0]

    def _named_product(self, a: LeanTerm, b: LeanTerm, scope: LeanScope) -> LeanTerm:
        p = self.let(str(a * b), scope)[0]
        product = NamedProduct(self.remember(f"IsProduct {p} {a} {b}", "⟨rfl⟩", scope), p, a, b)
        scope.products += (product,)
        scope.known["*", a.lean, b.lean] = (p,)
        for way in product.both_ways:
            if values := self.adviser.examples(self.formulas(scope), [way.left], FEW):
                cases = [(k, way.where_left_is(k)) for (k,) in values]
                goal = any_of(*(equal(way.left, k, p, term(k) * way.right) for k, _ in cases))
                self.have(goal, self.show(self._step, goal, scope, *(x for _, x in cases)), scope)
                break
        return p

    def quotient(self, value: LeanTerm, divisor: int, scope: LeanScope) -> LeanTerm:
        scope, key = self.home(scope, value), ("/", value.lean, str(divisor))
        if key not in scope.known:
            q, is_q = self.let(f"{value} / {divisor}", scope)
            scope.known[key], whole = (q,), term(divisor) * q
            rounds = all_of(at_most(whole, value), relation(value, "<", whole + divisor))
            floor, exact = LeanFact(f"quotient_range {is_q} (by decide)", rounds), equal(whole, value)
            proof = self.attempt(self._step, exact, scope, floor)
            if not proof and (parities := self.parities(value, scope)):
                proof = self.attempt(self._step, exact, scope, *parities, floor)
                for fact in [] if proof else parities:
                    self.have(fact.formula, fact.proof, scope)
            if not proof:
                self.branches[q.lean] = exact
            self.have(exact if proof else rounds, proof or floor.proof, scope)
        return scope.known[key][0]

    def parity(self, value: LeanTerm, scope: LeanScope) -> tuple[LeanTerm, ...]:
        """Name the remainder and the quotient of a division by 2."""
        scope, key = self.home(scope, value), ("%", value.lean)
        if key not in scope.known:
            (r, is_r), (q, is_q) = self.let(f"{value} % 2", scope), self.let(f"{value} / 2", scope)
            formula = all_of(equal(value, term(2) * q + r), within(0, r, 1))
            self.have(formula, f"parity_range {is_r} {is_q}", scope)
            scope.known[key] = r, q
        return scope.known[key]

    def parities(self, value: LeanTerm, scope: LeanScope) -> list[LeanFact]:
        """If the value has a product, say that each product is even just when one of its factors is."""
        products, facts = [x for block in self.scopes(scope) for x in block.products], []
        if any(x.name.lean in value.variables for x in products):
            for proof, p, a, b in products:
                (_, q), (r, _), (s, _) = (self.parity(x, scope) for x in (p, a, b))
                given = f"(k := {q}) (r := {r}) (s := {s}) rfl rfl rfl"
                even = implies(any_of(equal(r, 0), equal(s, 0)), equal(p, term(2) * q))
                odd = implies(equal(r, 1, s, 1), equal(p, term(2) * q + 1))
                facts += [LeanFact(f"{proof}.even {given}", even), LeanFact(f"{proof}.odd {given}", odd)]
        return facts

    def _reduced(self, value: LeanTerm, low: LeanTerm, high: LeanTerm, scope: LeanScope) -> LeanTerm:
        scope, text = self.home(scope, value, low, high), f"reduce {value} {low} {high}"
        if (text,) in scope.known:
            return scope.known[text,][0]
        (r, is_r), length = self.let(text, scope), high - low + 1
        scope.known[text,], period = (r,), self._period(length, scope)
        same = self.show(self._step, equal(length, period), scope)
        if period.lean.isdigit():
            q, is_q = self.let(f"({value} - {low}) / {period}", scope)
            self.have(equal(r, value - period * q), f"reduce_constant {is_r} {is_q} {same}", scope)
            self.branches[r.lean] = equal(r, low)
        else:
            name = self.remember(f"({period} : Int) ∣ {value - r}", f"reduce_dvd {is_r} {same}", scope)
            self._list_periods(r, is_r, value, low, high, scope)
            scope.remainders[r.lean] = Multiple(name, period, value - r)
        if nonempty := self.attempt(self._step, at_most(low, high), scope):
            self.have(within(low, r, high), f"reduce_range {is_r} {nonempty}", scope)
        else:
            self.have(implies(at_most(low, high), within(low, r, high)), f"reduce_range {is_r}", scope)
        return r

    def _period(self, length: LeanTerm, scope: LeanScope) -> LeanTerm:
        """Return one way to write all the periods that are equal to this one."""
        known = self.formulas(scope)
        if (values := self.adviser.examples(known, [length], 1)) and values[0][0] > 0:
            return term(values[0][0])
        for period in self._periods:
            if self.adviser.example([*known, negate(equal(length, period))]) is None:
                return period
        period = expanded(length.value)
        if self.home(scope, period) is self.top:
            self._periods.append(period)
        return period

    def _list_periods(
        self, r: LeanTerm, is_r: str, value: LeanTerm, low: LeanTerm, high: LeanTerm, scope: LeanScope
    ) -> None:
        """If a `mod` subtracts one of a few multiples of its period, say which."""
        length, known, options = high - low + 1, self.formulas(scope), dict[int, LeanTerm]()
        while (found := self.adviser.example(known, [value - low, length])) is not None:
            if found[1] < 1 or len(options) == FEW:
                return
            k = found[0] // found[1]
            options[k] = value - term(k) * length
            known.append(negate(within(low, options[k], high)))
        if options:
            lemmas = [
                LeanFact(f"reduce_at {is_r} {term(k)}", implies(within(low, x, high), equal(r, x)))
                for k, x in sorted(options.items())
            ]
            goal = any_of(*(equal(r, expanded(options[k].value)) for k in sorted(options)))
            self.have(goal, self.show(self._step, goal, scope, *lemmas), scope)

    def entry(
        self, ingredient: LeanIngredient, at: Sequence[LeanTerm], scope: LeanScope
    ) -> Sequence[LeanTerm]:
        """Name the values of all the tables of an ingredient at these indices."""
        indices = " ".join(map(str, at))
        if (key := (ingredient.name, indices)) not in scope.known:
            inside = all_of(*(within(1, x, last) for x, last in zip(at, ingredient.extents, strict=True)))
            proof = self.attempt(self._step, inside, scope)
            values = scope.known[key] = tuple(self.let(f"{x} {indices}", scope)[0] for x in ingredient.tables)
            grid = ingredient.source == "grid"
            head = "CellAt {} {}".format(*ingredient.extents) if grid else f"{ingredient.name}.At"
            kind, rest = f"{head} {indices} {' '.join(map(str, values))}", ", rfl" * len(values)
            if proof:
                name = self.remember(kind, f"⟨{proof}{rest}⟩", scope)
            else:
                name = self.remember(f"({inside}) → {kind}", f"fun inside => ⟨inside{rest}⟩", scope)
            entry = LeanEntry(ingredient, name, tuple(at), values, None if proof else inside)
            scope.entries += (entry,)
            for fact in own_facts(entry):
                self.have(fact.formula, fact.proof, scope)
            if ingredient.starting:
                self._compare_with_first_factor(entry, ingredient.starting, scope)
        return scope.known[key]

    def first_pair(self, start: t.Starting, w: LeanTerm, scope: LeanScope) -> tuple[LeanTerm, ...]:
        return self.terms([start.first, start.second], {start.index.name: w}, scope)

    def _compare_with_first_factor(self, entry: LeanEntry, start: t.Starting, scope: LeanScope) -> None:
        ingredient, (i, w), (u, v) = entry.ingredient, entry.indices, entry.values
        last = ingredient.extents[1]
        place = self.let(f"place {last} {' '.join(ingredient.tables)} {u}", scope)[0]
        lemma = f"{{}}.start {ingredient.name}_start {ingredient.name}_even {place}"
        inside = drawn(f"({lemma} _ _ rfl rfl rfl).1", within(1, place, last), entry)
        self.have(inside.formula, inside.proof, scope)
        p, q = self.first_pair(start, place, scope)
        formula = all_of(
            any_of(equal(u, p), equal(u, q)),
            implies(equal(u, p, v, q), equal(i, 1)),
            implies(equal(i, 1), equal(w, place, u, p, v, q)),
        )
        fact = drawn(f"({lemma} {p} {q} rfl rfl rfl).2", formula, entry)
        self.have(fact.formula, fact.proof, scope)

    def assume_given(self, proofs: Sequence[str]) -> LeanFormula:
        """Add the conjuncts of the file's hypothesis, which have these proofs. Return the whole of it."""
        parts = []
        for node, proof in zip(t.conjuncts(self.file.given.hypothesis), proofs, strict=True):
            parts.append(self.condition(node, {}, self.top))
            self.have(parts[-1], proof, self.top)
        return all_of(*parts)
