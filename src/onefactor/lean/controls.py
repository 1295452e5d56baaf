"""Negative controls: four false proofs, judged by the same code as the real ones.

Starting Lean takes seconds, so they share one project. It holds a tiny theory five times over, each in a
namespace of its own: once unaltered, and once with each fault.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial

from onefactor.checkers.lean import sources
from onefactor.checkers.lean.replay import Replay
from onefactor.core.errors import OnefactorError
from onefactor.lean.builds import replay_once
from onefactor.lean.toolchain import Toolchain

_DEFINITIONS = "def double (n : Nat) : Nat := n + n\ndef Even (n : Nat) : Prop := ∃ k, n = double k\n"
_STATEMENT = "theorem claim (n : Nat) : Even (n + n)"
_PROOF = "⟨n, by simp [double]⟩"


@dataclass(frozen=True)
class Alteration:
    """The library has `new` where the unaltered theory has `old`."""

    namespace: str
    old: str
    new: str
    reason: str


FAULTS = {
    "lean-sorry": Alteration("Sorry", _PROOF, "sorry", "the proof uses sorry"),
    "lean-added-axiom": Alteration(
        "Axiom",
        f"{_STATEMENT} := {_PROOF}",
        f"axiom cheat : False\n{_STATEMENT} := cheat.elim",
        "the proof uses the axiom OneFactor.Axiom.cheat",
    ),
    "lean-weakened-statement": Alteration(
        "Weakened", "claim (n : Nat)", "claim (n : Nat) (_ : n < 9)", "the statement is not the challenge's"
    ),
    "lean-changed-definition": Alteration(
        "Changed",
        ":= n + n",
        ":= 0 + n + n",
        "the definition of OneFactor.Changed.double is not the challenge's",
    ),
}
UNALTERED = Alteration("Unaltered", "", "", "")


def project(faults: list[Alteration]) -> sources.Files:
    """With the real project's settings. The statement of each fault is `<namespace>.claim`."""

    def within(fault: Alteration, text: str) -> str:
        return f"namespace OneFactor.{fault.namespace}\n{text}\nend OneFactor.{fault.namespace}\n"

    stated = [within(fault, f"{_DEFINITIONS}{_STATEMENT} := sorry") for fault in faults]
    theory = f"{_DEFINITIONS}{_STATEMENT} := {_PROOF}"
    proved = [within(fault, theory.replace(fault.old, fault.new)) for fault in faults]
    shipped = sources.read()
    return {
        "lakefile.toml": shipped["lakefile.toml"],
        "lean-toolchain": shipped["lean-toolchain"],
        "Challenge.lean": "".join(stated).encode(),
        "OneFactor.lean": "".join(proved).encode(),
    }


@lru_cache(maxsize=1)  # toolchains compare by identity, so each `find_toolchain()` leads to a new replay
def _replayed(toolchain: Toolchain) -> Replay:
    return replay_once(toolchain, project([UNALTERED, *FAULTS.values()]), {}, lambda line: None)[0]


def _control(fault: Alteration, toolchain: Toolchain) -> str | None:
    """Why the false proof was rejected, or None if it was accepted."""
    result = _replayed(toolchain)
    if unaltered := result.why_not(f"{UNALTERED.namespace}.claim"):
        raise OnefactorError(f"the Lean controls could not be judged: a true proof is rejected: {unaltered}")
    reason = result.why_not(f"{fault.namespace}.claim")
    if reason not in (None, fault.reason):
        raise OnefactorError(f"a Lean control is rejected for another reason than its fault: {reason}")
    return reason


CONTROLS: Mapping[str, Callable[[Toolchain], str | None]] = {
    name: partial(_control, fault) for name, fault in FAULTS.items()
}
