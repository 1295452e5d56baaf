"""The negative controls are false proofs, which the same code judges as judges the real ones.

Starting Lean takes seconds, so four of them share one project. It holds a tiny theory five times over, each
in a namespace of its own: once unaltered, and once with each fault.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial

from onefactor.core.errors import OnefactorError
from onefactor.lean import builds
from onefactor.lean.challenge import statement_names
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
# The kernel computes `Nat.gcd` by its name. So a library that leaves out Lean's own can prove anything.
_FORGED = """prelude
import Init.Classical
def Nat.gcd (_ _ : Nat) : Nat := 0
theorem gcd_zero (a b : Nat) : Nat.gcd a b = 0 := Eq.refl _
theorem gcd_two : Nat.beq (Nat.gcd (nat_lit 2) (nat_lit 2)) (nat_lit 2) = true := Eq.refl true
theorem OneFactor.absurd : False :=
  Bool.noConfusion ((gcd_zero (nat_lit 2) (nat_lit 2) ▸ gcd_two : Nat.beq 0 (nat_lit 2) = true))
"""


def project(challenge: str, library: str) -> builds.LeanProject:
    files = {"Challenge.lean": challenge.encode(), "OneFactor.lean": library.encode()}
    return builds.LeanProject(files, statement_names(challenge))


@lru_cache(maxsize=1)  # toolchains compare by identity, so each `find_toolchain()` leads to a new replay
def _altered(toolchain: Toolchain) -> builds.Replay:
    def within(fault: Alteration, text: str) -> str:
        return f"namespace OneFactor.{fault.namespace}\n{text}\nend OneFactor.{fault.namespace}\n"

    faults, theory = [UNALTERED, *FAULTS.values()], f"{_DEFINITIONS}{_STATEMENT} := {_PROOF}"
    stated = [within(fault, f"{_DEFINITIONS}{_STATEMENT} := sorry") for fault in faults]
    proved = [within(fault, theory.replace(fault.old, fault.new)) for fault in faults]
    return builds.judge(toolchain, project("".join(stated), "".join(proved)), lambda line: None)


def _alteration(fault: Alteration, toolchain: Toolchain) -> str | None:
    result = _altered(toolchain)
    require_accepted(result.why_not(f"{UNALTERED.namespace}.claim"))
    return rejected_for(fault.reason, result.why_not(f"{fault.namespace}.claim"))


def _forgery(toolchain: Toolchain) -> str | None:
    forged = project("theorem OneFactor.absurd : False := sorry\n", _FORGED)
    result = builds.judge(toolchain, forged, lambda line: None)
    return rejected_for("the module OneFactor does not import Init", result.why_not("absurd"))


def require_accepted(reason: str | None) -> None:
    """A gate that rejects a true proof shows nothing by rejecting a false one."""
    if reason:
        raise OnefactorError(f"the Lean controls could not be judged: a true proof is rejected: {reason}")


def rejected_for(expected: str, reason: str | None) -> str | None:
    if reason and expected not in reason:
        raise OnefactorError(f"a Lean control is rejected for another reason than its fault: {reason}")
    return reason


CONTROLS: Mapping[str, Callable[[Toolchain], str | None]] = {
    **{name: partial(_alteration, fault) for name, fault in FAULTS.items()},
    "lean-forged-primitive": _forgery,
}
"""Each control returns why its false proof was rejected, or None if it was accepted."""
