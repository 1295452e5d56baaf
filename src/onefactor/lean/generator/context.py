"""This module keeps what is known at each point of a proof, and shows linear goals from it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from .certificates import certify
from .hints import Adviser
from .ingredients import LeanEntry, joint_facts
from .logic import VARIABLE, LeanFact, LeanFormula, LeanTerm, substituted, term
from .multiples import GAPS, Multiple, compared, differences
from .products import NamedProduct, product_facts
from .results import LeanStep


@dataclass
class LeanScope:
    """A block of the proof inherits variables and facts, and adds its own by `let` and `have`."""

    variables: tuple[str, ...] = ()
    facts: tuple[LeanFact, ...] = ()
    hypotheses: tuple[tuple[str, str], ...] = ()
    """The names and Lean types of the facts, and of what is known of entries, products and multiples."""
    entries: tuple[LeanEntry, ...] = ()
    products: tuple[NamedProduct, ...] = ()
    remainders: dict[str, Multiple] = field(default_factory=dict)
    """What was subtracted to get each variable that is the result of a `mod`."""
    counting: dict[str, LeanFact] = field(default_factory=dict)
    """The variables that are 1 where a line applies and 0 elsewhere. Only sizes use them."""
    known: dict[tuple[str, ...], tuple[LeanTerm, ...]] = field(default_factory=dict)
    """The variables of the expressions that already have one."""
    code: list[str] = field(default_factory=list)

    def fork(self) -> LeanScope:
        remainders, counting = dict(self.remainders), dict(self.counting)
        return replace(self, remainders=remainders, counting=counting, known=dict(self.known), code=[])

    def assume(self, name: str, formula: LeanFormula) -> None:
        self.facts += (LeanFact(name, formula),)
        self.hypotheses += ((name, str(formula)),)

    def around(self, body: str) -> str:
        return "(" + "".join(f"\n{line};" for line in self.code) + f"\n{body})"

    @property
    def second(self) -> LeanScope:
        """Return the facts of a second copy, for comparing two edges."""
        return LeanScope(
            facts=tuple(x.second for x in self.facts),
            entries=tuple(x.second for x in self.entries),
            products=tuple(x.second for x in self.products),
            remainders={term(x).second.lean: m.second for x, m in self.remainders.items()},
        )


class Premises:
    """These facts may be used at a point of the proof, or for a pair of edges."""

    def __init__(self, *scopes: LeanScope) -> None:
        self.products = [x for scope in scopes for x in scope.products]
        self.remainders = {x: m for scope in scopes for x, m in scope.remainders.items()}
        self.facts = [x for scope in scopes for x in scope.facts]
        self.facts += joint_facts(*(scope.entries for scope in scopes))

    def choices(self, about: LeanFormula) -> Iterator[list[LeanFact]]:
        """Give the usual facts first, and then those that few files need as well."""
        yield self.facts
        if self.products or self.remainders:
            multiples = list(self.remainders.values())
            multiples += [*differences(multiples), *compared(about, self.remainders)]
            yield [*self.facts, *product_facts(self.products), *(x.gap(k) for x in multiples for k in GAPS)]


class Reasoner:
    """This class names variables and facts, and proves goals of linear arithmetic."""

    def __init__(self) -> None:
        self.adviser, self.top = Adviser(), LeanScope()
        """The outermost block has what depends on the parameters alone."""
        self.values: dict[str, str] = {}
        """The Lean text for which each variable stands."""
        self.doubts: list[LeanStep] = []
        self.certified = True
        """Whether every step so far has a certificate, or is a plain identity."""
        self._numbers = count(1)
        self._lemmas: dict[str, str | None] = {}

    def fresh(self, letter: str) -> str:
        return f"{letter}{next(self._numbers)}"

    def scopes(self, scope: LeanScope) -> tuple[LeanScope, ...]:
        return (scope,) if scope is self.top else (self.top, scope)

    def home(self, scope: LeanScope, *parts: LeanTerm | LeanFormula) -> LeanScope:
        """Return the block in which to name an expression with these parts."""
        return scope if any(x[0] == "v" for part in parts for x in part.variables) else self.top

    def formulas(self, scope: LeanScope) -> list[LeanFormula]:
        return [fact.formula for block in self.scopes(scope) for fact in block.facts]

    def define(self, value: str, scope: LeanScope) -> tuple[LeanTerm, str]:
        """Return a new variable, and the proof that it has this value."""
        name = self.fresh("d" if scope is self.top else "v")
        self.values[name] = value
        scope.code.append(f"let {name} : Int := {value}")
        return term(name), f"(rfl : {name} = {value})"

    def let(self, value: str, scope: LeanScope) -> tuple[LeanTerm, str]:
        """Define a variable that the comparison of edges may use."""
        variable, proof = self.define(value, scope)
        scope.variables += (variable.lean,)
        return variable, proof

    def unfolded(self, text: LeanTerm | LeanFormula | str) -> str:
        """Write out every variable that has a definition."""
        names = set(VARIABLE.findall(str(text))) & self.values.keys()
        return substituted(str(text), {x: f"({self.unfolded(self.values[x])})" for x in names})

    def state(self, kind: object, proof: str, scope: LeanScope) -> str:
        """Add a `have` to the block, and return its name."""
        name = self.fresh("h" if scope is self.top else "f")
        typed = proof.startswith(f"(id (α := {kind})")
        scope.code.append(f"have {name}{'' if typed else f' : {kind}'} := {proof}")
        return name

    def remember(self, kind: str, proof: str, scope: LeanScope) -> str:
        """Add a hypothesis that is no formula, but from which lemmas draw formulas."""
        name = self.state(kind, proof, scope)
        scope.hypotheses += ((name, kind),)
        return name

    def have(self, formula: LeanFormula, proof: str, scope: LeanScope) -> None:
        scope.assume(self.state(formula, proof, scope), formula)

    def tactic(self, goal: LeanFormula, premises: Premises, *more: LeanFact) -> str | None:
        """Return a certificate for a linear goal, if one is found. The last of `more` guides the search."""
        about = more[-1].formula if more else goal
        for choice in premises.choices(about):
            facts = [*choice, *more]
            if (core := self.adviser.core(facts, goal)) is not None:
                # The search does better with all the bounds on the variables than with just enough of them.
                used = goal.variables.union(*(x.formula.variables for x in core))
                chosen = {x.proof for x in core}
                bounds = [x for x in facts if x.formula.is_conjunction and x.formula.variables <= used]
                multiples = [x for x in compared(about, premises.remainders) if x.value.variables <= used]
                wider = [*core, *(x for x in bounds if x.proof not in chosen)]
                found = certify(wider, goal, multiples) or certify(core, goal)
                self.certified &= found is not None
                return found or grind(core)
        return None

    def attempt(self, step: LeanStep, goal: LeanFormula, scope: LeanScope, *more: LeanFact) -> str | None:
        """Return a proof of a linear goal from the facts at hand, if they are enough."""
        if scope is not self.top and not more and self.home(scope, goal) is self.top:
            # Many lines ask the same of the parameters, so such a goal is shown once.
            if (text := str(goal)) not in self._lemmas:
                proof = self.attempt(step, goal, self.top)
                self._lemmas[text] = proof and self.state(goal, proof, self.top)
            if lemma := self._lemmas[text]:
                return lemma
        tactic = self.tactic(goal, Premises(*self.scopes(scope)), *more)
        return tactic and by(step, tactic, goal)

    def show(self, step: LeanStep, goal: LeanFormula, scope: LeanScope, *more: LeanFact) -> str:
        if proof := self.attempt(step, goal, scope, *more):
            return proof
        return by(step, self.last_resort(step, goal, Premises(*self.scopes(scope)), *more), goal)

    def last_resort(self, step: LeanStep, goal: LeanFormula, premises: Premises, *more: LeanFact) -> str:
        """Leave a goal to `grind`, which may also multiply out. It is a doubt unless z3 confirms it."""
        facts = [*premises.facts, *(x.definition for x in premises.products), *more]
        core = self.adviser.core(facts, goal) if premises.products or not goal.linear else None
        self.certified = False
        if core is None:
            self.doubts.append(step)
        return grind(facts if core is None else core)


def grind(facts: Sequence[LeanFact]) -> str:
    return f"only [{', '.join(x.proof for x in facts)}]; grind"


def by(step: LeanStep, tactic: str, goal: LeanFormula | None = None) -> str:
    """Put a tactic on a line of its own, so that the line of an error tells the step."""
    proof = f"\n  {step.mark} (by {tactic})"
    return f"(id (α := {goal}){proof})" if goal else proof
