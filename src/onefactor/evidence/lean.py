"""A claim's statement is proved in Lean, and the proof is replayed by Lean's kernel in this run."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Self

from onefactor.model.claims import Catalogue, Check, Control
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


@dataclass(frozen=True, kw_only=True)
class LeanProof(Check):
    """Its witness is the text of the statements, so that tidier proofs do not fail a stored set."""

    theorems: tuple[str, ...]
    """Their names in `proofs/Challenge.lean`."""
    about: About = "statement"
    part_of: str = "lean"
    since: int = 2

    type = "lean"
    label = "The statement, proved in Lean (replayed only with --lean)"
    trusts = (
        "Lean's kernel, and that the definitions and statements in Challenge.lean say what the paper does."
    )
    evidence = "proved"
    whole = True
    suffix = "lean"
    confirmed = "by Lean's kernel"
    option = "lean"

    @classmethod
    def perform_together(cls, checks: Sequence[Self], notice: Callable[[str], None]) -> list[Outcome]:
        """A proof that does not go through says nothing against its statement, so that is an `error`."""
        from onefactor import lean

        _toolchain.cache_clear()
        replay, outcomes = lean.replay(_toolchain(), notice), []
        for check in checks:
            causes = [f"{name}: {why}" for name in check.theorems if (why := replay.why_not(name))]
            refused = Outcome("error", f"Lean does not confirm {'; '.join(causes)}.")
            outcomes.append(refused if causes else check._certified(replay.digest, replay.version))
        return outcomes

    def presumed(self) -> Outcome:
        from onefactor.lean import sources_digest, toolchain

        return self._certified(sources_digest(), toolchain.needed_version())

    def _certified(self, sources: str, version: str) -> Outcome:
        from onefactor.lean import statement_text

        checked = {"object": "lean-theorems", "result": "proved", "theorems": list(self.theorems)}
        return certified(statement_text(self.theorems), {**checked, "sources": sources, "toolchain": version})

    def facts(self, certificate: Certificate) -> Certificate:
        return replace(certificate, checked={**certificate.checked, "sources": "", "toolchain": ""})

    @classmethod
    def kind_exhibit(cls) -> Exhibit:
        from onefactor.lean import challenge_text

        lines = [(len(line) - len(line.lstrip()), line.strip()) for line in challenge_text().splitlines()]
        return Exhibit("proofs/Challenge.lean", "code", lines)

    @classmethod
    def controls(cls) -> Iterable[Control]:
        return [
            Control(name, "lean", says, partial(_control, name), 3 if name == "lean-forged-primitive" else 2)
            for name, says in _CONTROLS.items()
        ]


def in_lean(*theorems: str) -> LeanProof:
    says = (
        f"Lean proves {', '.join(theorems)}, exactly as the challenge has {'them' if theorems[1:] else 'it'}."
    )
    return LeanProof("lean", "statement", says, theorems=theorems)


@lru_cache(maxsize=1)
def _toolchain() -> "Toolchain":
    """The controls of one run share it, and with it one replay."""
    from onefactor.lean import find_toolchain

    return find_toolchain()


def _control(name: str, _: Catalogue) -> Outcome:
    from onefactor.lean import CONTROLS

    return Outcome("failed" if CONTROLS[name](_toolchain()) else "passed")
