"""A claim's statement is proved in Lean, and the proof is replayed by Lean's kernel in this run."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Self

from onefactor.evidence.formulas_in_lean import code_exhibit, derived_in_lean
from onefactor.model.claims import Catalogue, Check, Claim, Control
from onefactor.model.evidence import About, Certificate, Exhibit
from onefactor.model.outcome import Outcome, certified

if TYPE_CHECKING:
    from onefactor.lean import Toolchain

_CONTROLS = {
    "lean-sorry": "A Lean proof is left as a sorry.",
    "lean-added-axiom": "A Lean proof uses an axiom of its own.",
    "lean-weakened-statement": "A Lean theorem is weaker than the challenge's statement.",
    "lean-changed-definition": "A Lean theorem is about another definition than the challenge's.",
    "lean-forged-primitive": "A Lean proof of False redefines a function that the kernel computes by name.",
}
DERIVED = (
    *("theorem_1_3", "theorem_1_4", "theorem_3_1", "theorem_3_2"),
    *("lemma_4_1", "lemma_4_4", "lemma_4_5", "lemma_4_6"),
    *("proposition_4_7", "proposition_4_8", "proposition_4_9", "proposition_4_10"),
    "existence",
)
"""The theorems of the challenge that Lean also derives from the formulas of the claim of the same name."""


@dataclass(frozen=True, kw_only=True)
class LeanProof(Check):
    """The witness is the text of the statements, so that tidier proofs do not fail a stored set."""

    theorems: tuple[str, ...]
    """The names of the statements in `proofs/Challenge.lean`."""
    about: About = "statement"
    part_of: str = "lean"
    since: int = 2

    type = "lean"
    label = "The statement, proved in Lean (checked only with --lean)"
    trusts = (
        "Lean's kernel, and that the definitions and statements in Challenge.lean say what the paper does."
    )
    evidence = "proved"
    whole = True
    suffix = "lean"
    confirmed = "by Lean's kernel"
    option = "lean"

    def companions(self, claim: Claim) -> Iterable[Check]:
        own = claim.id.replace("-", "_").replace(".", "_")
        return [derived_in_lean(own)] if own in DERIVED else []

    @classmethod
    def perform_together(cls, checks: Sequence[Self], notice: Callable[[str], None]) -> list[Outcome]:
        """A proof that does not go through says nothing against its statement, so that is an `error`."""
        from onefactor import lean

        _toolchain.cache_clear()
        toolchain = _toolchain()
        if not checks:
            return []
        replay = lean.replay(toolchain, notice)
        return [check.judged(replay.why_not) for check in checks]

    def judged(self, why_not: Callable[[str], str | None]) -> Outcome:
        """Return the outcome, given the gate's verdict on each theorem. The controls end here too."""
        if causes := [f"{name}: {why}" for name in self.theorems if (why := why_not(name))]:
            return Outcome("error", f"Lean does not confirm {'; '.join(causes)}.")
        return self.presumed()

    def presumed(self) -> Outcome:
        from onefactor.lean import sources_digest, statement_text, toolchain

        checked = {"object": "lean-theorems", "result": "proved", "theorems": list(self.theorems)}
        origin = {"sources": sources_digest(), "toolchain": toolchain.needed_version()}
        return certified(statement_text(self.theorems), {**checked, **origin})

    def facts(self, certificate: Certificate) -> Certificate:
        return replace(certificate, checked={**certificate.checked, "sources": "", "toolchain": ""})

    @classmethod
    def kind_exhibit(cls) -> Exhibit:
        from onefactor.lean import challenge_text

        return code_exhibit("proofs/Challenge.lean", challenge_text())

    @classmethod
    def controls(cls) -> Iterable[Control]:
        return [
            Control(name, "lean", says, partial(_control, name), 3 if name == "lean-forged-primitive" else 2)
            for name, says in _CONTROLS.items()
        ]


def in_lean(*theorems: str) -> LeanProof:
    them = "them" if theorems[1:] else "it"
    says = f"Lean proves {', '.join(theorems)}, exactly as proofs/Challenge.lean states {them}."
    return LeanProof("lean", "statement", says, theorems=theorems)


@lru_cache(maxsize=1)
def _toolchain() -> "Toolchain":
    """The controls of one run share it, and with it one replay."""
    from onefactor.lean import find_toolchain

    return find_toolchain()


def _control(name: str, _: Catalogue) -> Outcome:
    from onefactor.lean import CONTROLS

    outcome = in_lean("existence").judged(lambda theorem: CONTROLS[name](_toolchain()))
    return Outcome("passed" if outcome.status == "passed" else "failed")
