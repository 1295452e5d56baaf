"""This check proves that two expressions are equal for all integers that meet a hypothesis."""

from collections.abc import Iterable
from dataclasses import dataclass

from onefactor.checkers.arithmetic.terms import Formula, all_of, evaluate, half, odd, pairs_of
from onefactor.model.claims import Catalogue, Check, Claim, Control, undecided, variant
from onefactor.model.evidence import Parameters
from onefactor.model.outcome import Outcome, decided, in_words


@dataclass(frozen=True, kw_only=True)
class Identity(Check):
    hypothesis: Formula
    left: Formula
    right: Formula

    type = "identity"
    label = "Proved for all parameters (SymPy or z3)"
    trusts = "The computer algebra system SymPy, for the counts."
    evidence = "proved"
    fails_as = "wrong-count"
    suffix = "txt"
    seconds = 0.02

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        from onefactor.checkers.arithmetic.identities import counterexample, statement

        sides = (self.hypothesis, self.left, self.right)
        text, point = statement(f"{claim.id} {self.id}", *sides), counterexample(*sides)
        if point is None:
            return decided(text, "identity", None)
        found, printed = evaluate(self.left, point), evaluate(self.right, point)
        message = f"At {in_words(point)} there are {found}, and the formula gives {printed}."
        return decided(text, "identity", point, message)

    @classmethod
    def controls(cls) -> Iterable[Control]:
        yield Control(
            "identity-17",
            "identity",
            "Proposition 4.8 is given one class too many.",
            variant("proposition-4.8", "classes", right=lambda n, g: g * (n - 1) + 1),
            since=1,
        )
        yield Control(
            "identity-18",
            "identity",
            "A count of detachment is used for the wrong parity.",
            variant("detachment", "odd-n-pairs", hypothesis=lambda n, g: all_of(g >= 2, n > g, odd(n))),
            since=1,
        )
        yield Control(
            "identity-one-residue",
            "identity",
            "A count is wrong only for $n ≡ 3$ modulo 4 and odd $g$.",
            variant(
                "lemma-2.1",
                "odar-classes",
                left=lambda n, g: g * g * pairs_of(n) + half(n % 4) * (n % 2) * (g % 2),
            ),
            since=2,
        )
        yield Control(
            "identity-vacuous",
            "identity",
            "A count is proved from a hypothesis that nothing meets.",
            undecided(variant("lemma-2.1", "odar-classes", hypothesis=lambda n: n < n)),
            since=2,
        )
