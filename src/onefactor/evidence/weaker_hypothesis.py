"""A construction is proved under a weaker hypothesis than the paper gives it, which backs a remark."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from onefactor.checkers.arithmetic.terms import Formula, all_of, even, odd
from onefactor.evidence.formulas import Formulas
from onefactor.model.claims import Catalogue, Check, Claim, Control, variant
from onefactor.model.evidence import Parameters
from onefactor.model.outcome import Outcome


@dataclass(frozen=True, kw_only=True)
class _WithOtherHypothesis(Formulas):
    given: str

    @property
    def text(self) -> str:
        return re.sub("(?m)^given .*", self.given, super().text)


@dataclass(frozen=True, kw_only=True)
class WeakerHypothesis(Check):
    """A shipped file is proved with another `given` line, and shown to cover the cases in `when`."""

    file: str
    given: str
    when: Formula
    since: int = 3

    type = "weaker-hypothesis"
    label = "The construction under a weaker hypothesis, proved for all parameters from its formulas"
    trusts = "Our prover of formulas and z3, for the remarks that a hypothesis can be weakened."
    evidence = "proved"
    fails_as = "remark"
    seconds = Formulas.seconds

    def trusts_given(self, proofs: Collection[str]) -> str:
        """Name this use of the prover only if Lean has replaced the others."""
        return self.trusts if "formulas-in-lean" in proofs else Formulas.trusts

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        check = _WithOtherHypothesis(
            self.id, self.place, self.says, file=self.file, given=self.given, when=self.when
        )
        outcome = check.perform(catalogue, claim, parameters)
        return Outcome("passed", cases=1) if outcome.status == "passed" else outcome

    @classmethod
    def controls(cls) -> Iterable[Control]:
        run = variant(
            "proposition-4.7",
            "without-g-3",
            given="given n, g with n odd, g even, g >= 6, n >= 2g-3",
            when=lambda n, g: all_of(odd(n), even(g), g >= 6, n >= 2 * g - 3),
        )
        says = "The hypothesis of Proposition 4.7 is weakened to $n ≥ 2g-3$."
        yield Control("weaker-hypothesis", "formulas", says, run, since=3)
