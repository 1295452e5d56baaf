"""This check proves that a hypothesis can be met, and that it implies a conclusion for all integers."""

from collections.abc import Iterable
from dataclasses import dataclass

from onefactor.checkers.arithmetic.terms import Formula, all_of, evaluate, even, half, odd
from onefactor.model.claims import Catalogue, Check, Claim, Control, undecided, variant
from onefactor.model.evidence import Parameters
from onefactor.model.outcome import Outcome, decided, in_words


@dataclass(frozen=True, kw_only=True)
class Implication(Check):
    hypothesis: Formula
    conclusion: Formula
    by_hand: Formula | None = None
    """A sentence, made from a counterexample's values, with which a reader can confirm it."""

    type = "implication"
    label = "Proved for all parameters (SymPy or z3)"
    trusts = "The solver z3, for the inequalities and the case splits."
    evidence = "proved"
    fails_as = "proof-gap"
    suffix = "smt2"
    seconds = 0.02

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        from onefactor.checkers.arithmetic.implications import counterexample, query

        text = query(f"{claim.id} {self.id}", self.hypothesis, self.conclusion)
        if (point := counterexample(self.hypothesis, self.conclusion)) is None:
            return decided(text, "smt-query", None)
        why = f" {evaluate(self.by_hand, point)}" if self.by_hand else ""
        return decided(text, "smt-query", point, f"The smallest such case is {in_words(point)}.{why}")

    @classmethod
    def controls(cls) -> Iterable[Control]:
        yield Control(
            "implication-19",
            "implication",
            "The hypothesis of Proposition 4.9 is weakened to $n ≥ 2g-2$.",
            variant(
                "proposition-4.9",
                "enough-crossing-factors",
                hypothesis=lambda n, g: all_of(g >= 2, even(g), n % 4 == 0, half(n) >= 2 * g - 2),
            ),
            since=1,
        )
        yield Control(
            "implication-20",
            "implication",
            "Theorem 4.11(2) is stated without its exceptions.",
            variant(
                "theorem-4.11", "part-2-all-results", hypothesis=lambda n, g: all_of(g >= 4, even(g), n > g)
            ),
            since=1,
        )
        yield Control(
            "implication-21",
            "implication",
            "The frame list for odd $gn$ is used with $n = g$.",
            variant(
                "detachment", "odd-gn-cycles", hypothesis=lambda n, g: all_of(g >= 3, n >= g, odd(n), odd(g))
            ),
            since=1,
        )
        yield Control(
            "implication-vacuous",
            "implication",
            "A case split is proved from a hypothesis that nothing meets.",
            undecided(variant("lemma-2.1", "cases", hypothesis=lambda n: n < n)),
            since=2,
        )
